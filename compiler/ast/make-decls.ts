/**
 * Factories for declarations, which give every node of a kind the same shape. Each returns a bare
 * declaration for its caller (the parser, or Sema when it synthesizes one) to fill in before
 * anything else sees it.
 */
import type { Location } from '../basic/source';
import type { Attribute, Modifier, ModifierName } from './attributes';
import { isTypeContext } from './decl-queries';
import type * as decls from './decls';
import type { ClosureExpr, Expr } from './expressions';
import { nextId, none } from './node';
import { type Pattern, variablesOf } from './patterns';
import { noEffects, type TypeRepr } from './type-reprs';
import type { Type } from './types';

/** What all declarations start from. */
export interface DeclHeader {
  parent: decls.DeclContext;
  start: Location;
  location: Location;
  attributes: readonly Attribute[];
  modifiers: readonly Modifier[];
  isImplicit: boolean;
}

/** The header of a synthesized declaration, whose diagnostics point at `location`. */
export function implicitHeader(
  parent: decls.DeclContext,
  location: Location,
  modifierNames: readonly ModifierName[] = none,
): DeclHeader {
  const modifiers = modifierNames.map((name) => ({ name, detail: undefined, location }));
  return { parent, start: location, location, attributes: none, modifiers, isImplicit: true };
}

type OwnFields<Node> = Omit<Node, keyof decls.NamedDeclBase | 'kind'>;

/** A declaration of any kind, from its header and the fields that are particular to it. */
export function makeDecl<Kind extends decls.Decl['kind']>(
  kind: Kind,
  header: DeclHeader,
  name: string,
  fields: OwnFields<Extract<decls.Decl, { kind: Kind }>>,
): Extract<decls.Decl, { kind: Kind }> {
  const base: decls.NamedDeclBase & { kind: Kind } = {
    kind,
    id: nextId(),
    parent: header.parent,
    start: header.start,
    end: header.location,
    location: header.location,
    attributes: header.attributes,
    modifiers: header.modifiers,
    isImplicit: header.isImplicit,
    stored: undefined,
    name,
    discriminator: 0,
  };
  return Object.assign(base, fields) as unknown as Extract<decls.Decl, { kind: Kind }>;
}

export function resolvedTypeRepr(type: Type, location: Location = 0): TypeRepr {
  return { kind: 'resolved', start: location, end: location, type };
}

export function makeParam(
  header: DeclHeader,
  label: string | undefined,
  name: string,
  type: TypeRepr | undefined,
): decls.ParamDecl {
  return makeDecl('param', header, name, {
    role: 'ordinary',
    label,
    type,
    specifier: undefined,
    forbidsCopies: false,
    isVariadic: false,
    defaultValue: undefined,
    defaultContext: undefined,
  });
}

/** A parameter like `param` for another function, without its default value. */
export function copyParam(param: decls.ParamDecl, parent: decls.DeclContext): decls.ParamDecl {
  const { start, location, attributes, modifiers } = param;
  const header = { parent, start, location, attributes, modifiers, isImplicit: true };
  const copy = makeParam(header, param.label, param.name, param.type);
  copy.specifier = param.specifier;
  copy.forbidsCopies = param.forbidsCopies;
  copy.isVariadic = param.isVariadic;
  return copy;
}

export function makeSelfParam(parent: decls.DeclContext, location: Location): decls.ParamDecl {
  const param = makeParam(implicitHeader(parent, location), undefined, 'self', undefined);
  param.role = 'self';
  return param;
}

function withSelf<Node extends decls.FunctionDecl>(decl: Node, context: decls.DeclContext): Node {
  if (isTypeContext(context)) decl.selfParam = makeSelfParam(decl, decl.location);
  return decl;
}

/** A function without parameters or body, but with `self` if it is a member. */
export function makeFunc(header: DeclHeader, name: string): decls.FuncDecl {
  const decl = makeDecl('func', header, name, {
    params: none,
    selfParam: undefined,
    effects: noEffects,
    body: undefined,
    genericParams: none,
    whereClause: none,
    isOperator: false,
    resultType: undefined,
  });
  return withSelf(decl, header.parent);
}

export function makeInit(header: DeclHeader): decls.InitDecl {
  const decl = makeDecl('init', header, 'init', {
    params: none,
    selfParam: undefined,
    effects: noEffects,
    body: undefined,
    genericParams: none,
    whereClause: none,
    failability: 'none',
  });
  return withSelf(decl, header.parent);
}

export function makeDeinit(header: DeclHeader): decls.DeinitDecl {
  const decl = makeDecl('deinit', header, 'deinit', {
    params: none,
    selfParam: undefined,
    effects: noEffects,
    body: undefined,
  });
  return withSelf(decl, header.parent);
}

/** The context that the accessors of `storage` have as their parent. */
export function accessorParentOf(storage: decls.StorageDecl): decls.DeclContext {
  return storage.kind === 'subscript' ? storage : storage.parent;
}

/** An accessor with all its parameters, not yet among `storage.accessors`. */
export function makeAccessor(
  header: DeclHeader,
  accessorKind: decls.AccessorKind,
  storage: decls.StorageDecl,
): decls.AccessorDecl {
  const decl = makeDecl('accessor', header, storage.name, {
    params: none,
    selfParam: undefined,
    effects: noEffects,
    body: undefined,
    accessorKind,
    storage,
    valueParam: undefined,
  });
  const params = storage.kind === 'subscript' ? storage.params.map((p) => copyParam(p, decl)) : [];
  const valueName = valueParamNames[accessorKind];
  if (valueName) {
    const valueHeader = implicitHeader(decl, header.location);
    decl.valueParam = makeParam(valueHeader, undefined, valueName, undefined);
    decl.valueParam.role = 'accessorValue';
    params.unshift(decl.valueParam);
  }
  decl.params = params;
  return withSelf(decl, storage.parent);
}

const valueParamNames: Partial<Record<decls.AccessorKind, string>> = {
  set: 'newValue',
  willSet: 'newValue',
  init: 'newValue',
  didSet: 'oldValue',
};

export function makeGenericParam(
  header: DeclHeader,
  name: string,
  index: number,
): decls.GenericParamDecl {
  return makeDecl('genericParam', header, name, {
    index,
    inherited: none,
    isPack: false,
    isValue: false,
  });
}

export function makeTypeAlias(
  header: DeclHeader,
  name: string,
  underlyingType: TypeRepr,
): decls.TypeAliasDecl {
  return makeDecl('typeAlias', header, name, {
    genericParams: none,
    whereClause: none,
    underlyingType,
  });
}

export type Introducer = 'let' | 'var';

/** A variable that belongs to no binding. */
export function makeVar(header: DeclHeader, introducer: Introducer, name: string): decls.VarDecl {
  const isLet = introducer === 'let';
  return makeDecl('var', header, name, { isLet, entry: undefined, accessors: none });
}

export function makeVariablePattern(variable: decls.VarDecl): Pattern {
  return { kind: 'variablePattern', start: variable.location, end: variable.end, variable };
}

/** A binding without entries. */
export function makeBinding(header: DeclHeader, introducer: Introducer): decls.BindingDecl {
  return makeDecl('binding', header, '', { isLet: introducer === 'let', entries: none });
}

/** Adds an entry without an initializer to `binding`, and links the pattern's variables to it. */
export function addBindingEntry(binding: decls.BindingDecl, pattern: Pattern): decls.BindingEntry {
  const entry: decls.BindingEntry = {
    kind: 'bindingEntry',
    id: nextId(),
    start: pattern.start,
    end: pattern.end,
    binding,
    pattern,
    initializer: undefined,
    context: binding.parent,
    variables: variablesOf(pattern),
    stored: undefined,
  };
  for (const variable of entry.variables) variable.entry = entry;
  binding.entries = [...binding.entries, entry];
  return entry;
}

/** `let name: type = initializer`: a variable with a binding of its own, as `variable.entry`. */
export function makeBoundVar(
  header: DeclHeader,
  introducer: Introducer,
  name: string,
  type: TypeRepr | undefined,
  initializer: Expr | undefined,
): decls.VarDecl & { entry: decls.BindingEntry } {
  const variable = makeVar(header, introducer, name);
  let pattern = makeVariablePattern(variable);
  if (type) pattern = { kind: 'typedPattern', start: pattern.start, end: type.end, pattern, type };
  const entry = addBindingEntry(makeBinding(header, introducer), pattern);
  entry.initializer = initializer;
  return Object.assign(variable, { entry });
}

export function makeInitializerContext(
  parent: decls.DeclContext,
  owner: decls.BindingEntry | decls.ParamDecl,
): decls.InitializerContext {
  return { kind: 'initializer', id: nextId(), parent, owner, selfParam: undefined };
}

/** A closure without parameters or statements. */
export function makeClosure(parent: decls.DeclContext, start: Location): ClosureExpr {
  return {
    kind: 'closure',
    id: nextId(),
    start,
    end: start,
    parent,
    discriminator: 0,
    attributes: none,
    captures: none,
    params: none,
    hasParameterList: false,
    effects: noEffects,
    resultType: undefined,
    body: { kind: 'block', start, end: start, statements: none },
  };
}
