/**
 * Property wrappers (SE-0258). `@W var x = v` stands for a stored `_x = W(wrappedValue: v)`, a
 * computed `x` that goes through `_x.wrappedValue`, and a computed `$x` for `_x.projectedValue`.
 * Expanding gives `x` its accessors, so whatever asks how a variable is stored asks here first.
 */
import {
  type Attribute,
  type CustomAttribute,
  type ModifierName,
  hasAttribute,
} from '../../ast/attributes';
import { isLocalDecl, isStaticDecl, writtenTypeOf } from '../../ast/decl-queries';
import type { AccessorDecl, DeclContext, InitDecl, ValueDecl, VarDecl } from '../../ast/decls';
import type { Argument, Expr } from '../../ast/expressions';
import { implicitHeader, makeBoundVar, resolvedTypeRepr } from '../../ast/make-decls';
import type { ModuleDecl } from '../../ast/module';
import { isSourceModule } from '../../ast/source-module';
import { matchChildren } from '../../ast/type-transform';
import type { TypedExpr } from '../../ast/typed/exprs';
import { type NominalType, type Type, TypeFlags, typeVariable } from '../../ast/types';
import { diagnose } from '../../basic/diagnostics';
import { storedRequest } from '../../basic/request';
import { typeInRole } from '../body/custom-attributes';
import { errors } from '../body/diagnostics';
import { checkTerm } from '../body/expressions';
import { typeOfVariable } from '../body/variables';
import { typeOfMember } from '../decls/context-arguments';
import { isInstanceMember } from '../decls/self';
import { genericSignatureOf } from '../decls/signature';
import { mapIntoContext, mapOutOfContext, transformType } from '../generics/substitute';
import { isKnown } from '../known';
import { accessLevelOf } from '../lookup/access';
import { lookupMember } from '../lookup/members';
import { precheckArguments } from '../solver/precheck';
import { type Term, callTerm, termArgument, typeTerm } from '../solver/terms';
import { resolveTypeInBody } from '../types/resolve';
import { wrappedLocalOf } from './wrapped-parameters';
import { forwardTo } from './wrapper-accessors';

interface Wrapper {
  readonly attribute: CustomAttribute;
  /** With placeholders for the generic arguments that are not written. */
  readonly type: NominalType;
  readonly wrappedValue: VarDecl;
}

export interface WrapperExpansion {
  /** Outermost first. */
  readonly wrappers: readonly Wrapper[];
  readonly backing: VarDecl;
  readonly projection: VarDecl | undefined;
  /** The written `willSet` and `didSet`, which the setter runs. */
  readonly observers: readonly AccessorDecl[];
}

/** What `variable` expands to, if it has a property wrapper. */
export function wrapperExpansionOf(variable: VarDecl): WrapperExpansion | undefined {
  return variable.attributes.some(({ custom }) => custom) ? expand(variable) : undefined;
}

/** The variable `_x` or `$x` that is called `name`, among the expansions of what `find` gives for `x`. */
export function wrapperVariablesNamed(
  name: string,
  find: (name: string) => readonly ValueDecl[],
): VarDecl[] {
  if (name[0] !== '_' && name[0] !== '$') return [];
  return find(name.slice(1)).flatMap((decl) => {
    const variable = decl.kind === 'param' ? wrappedLocalOf(decl) : decl;
    const expansion = variable?.kind === 'var' ? wrapperExpansionOf(variable) : undefined;
    return (name[0] === '_' ? expansion?.backing : expansion?.projection) ?? [];
  });
}

const expand = storedRequest(
  'wrapperExpansion',
  (variable: VarDecl): WrapperExpansion | undefined => {
    const wrappers = variable.attributes.flatMap((each) => wrapperOf(each, variable) ?? []);
    if (wrappers.length === 0 || !canBeWrapped(variable, wrappers)) return undefined;
    const observers = variable.accessors;
    const backing = makeBacking(variable, wrappers);
    forwardTo(
      variable,
      backing,
      wrappers.map(({ wrappedValue }) => wrappedValue),
    );
    const projectedValue = propertyOf(wrappers[0].type, 'projectedValue', variable);
    if (!projectedValue) return { wrappers, backing, projection: undefined, observers };
    const header = implicitHeader(
      variable.parent,
      variable.location,
      modifiersLike(variable, accessLevelOf(variable)),
    );
    const projection = makeBoundVar(header, 'var', `$${variable.name}`, undefined, undefined);
    forwardTo(projection, backing, [projectedValue]);
    return { wrappers, backing, projection, observers };
  },
  () => undefined,
);

function propertyOf(type: Type, name: string, user: VarDecl): VarDecl | undefined {
  return lookupMember(type, name, user.parent).find(
    (member): member is VarDecl => member.kind === 'var' && isInstanceMember(member),
  );
}

function wrapperOf(attribute: Attribute, variable: VarDecl): Wrapper | undefined {
  const type = typeInRole(attribute, variable, 'propertyWrapper');
  if (type?.kind !== 'nominal' || !attribute.custom) return undefined;
  const wrappedValue = propertyOf(type, 'wrappedValue', variable);
  return wrappedValue && { attribute: attribute.custom, type, wrappedValue };
}

/** Declares the storage and the projection of each global `@TaskLocal` variable of `module`. */
export function expandWrappedGlobals(module: ModuleDecl): void {
  if (!isSourceModule(module)) return;
  for (const decl of module.files.flatMap(({ decls }) => decls)) {
    const expansion = decl.kind === 'var' ? wrapperExpansionOf(decl) : undefined;
    if (!expansion) continue;
    module.contents.addSynthesizedGlobal(expansion.backing);
    if (expansion.projection) module.contents.addSynthesizedGlobal(expansion.projection);
  }
}

function canBeWrapped(variable: VarDecl, wrappers: readonly Wrapper[]): boolean {
  // In Swift it is a macro, and so free of the limits of wrappers.
  const isTaskLocal = wrappers.every(({ type }) => isKnown(type.decl, 'TaskLocal'));
  const { location, parent, accessors, entry } = variable;
  const kinds = accessors.map(({ accessorKind }) => accessorKind);
  const unwrappable = variable.modifiers.find(({ name }) =>
    ['weak', 'unowned', 'lazy'].includes(name),
  );
  let refused: string | undefined;
  if (variable.isLet) refused = "a 'let'";
  else if (parent.kind === 'sourceFile' && !isTaskLocal) refused = 'a global variable';
  else if (parent.kind === 'protocol') refused = 'a protocol requirement';
  else if (unwrappable) refused = `a '${unwrappable.name}' variable`;
  else if (kinds.includes('get')) refused = 'a computed property';
  else if (entry?.variables.length !== 1) refused = 'a pattern of several variables';
  else if (isInstanceMember(variable) && parent.kind !== 'struct' && parent.kind !== 'class') {
    refused = `an instance property of an ${parent.kind}`;
  }
  const attribute = variable.attributes.find(({ custom }) => custom);
  if (refused) diagnose(attribute?.start ?? location, errors.cannotWrap(refused));
  return !refused;
}

function modifiersLike(variable: VarDecl, access: ModifierName): ModifierName[] {
  if (isLocalDecl(variable)) return [];
  return isStaticDecl(variable) ? [access, 'static'] : [access];
}

/** `wrapper`'s type with the generic arguments that follow from the type of the value it wraps. */
function typeWrapping({ type, wrappedValue }: Wrapper, wrapped: Type): Type {
  const found: Type[] = [];
  const open = transformType(type, TypeFlags.Placeholder, (part) =>
    part.kind === 'placeholder' ? typeVariable(found.push(part) - 1) : undefined,
  );
  const bind = (declared: Type, actual: Type): boolean => {
    if (declared.kind !== 'typeVariable') return matchChildren(declared, actual, bind);
    if (found[declared.index].kind === 'placeholder') found[declared.index] = actual;
    return true;
  };
  bind(typeOfMember(open, wrappedValue), wrapped);
  return transformType(open, TypeFlags.TypeVariable, (part) =>
    part.kind === 'typeVariable' ? found[part.index] : undefined,
  );
}

function makeBacking(variable: VarDecl, wrappers: readonly Wrapper[]): VarDecl {
  const { parent, location, entry } = variable;
  const written = writtenTypeOf(variable);
  const type =
    written &&
    wrappers.reduceRight(
      (inner, each) => typeWrapping(each, inner),
      resolveTypeInBody(written, parent),
    );
  const isKnown = type && !(type.flags & TypeFlags.Placeholder);
  const header = implicitHeader(parent, location, modifiersLike(variable, 'private'));
  const annotation = isKnown ? resolvedTypeRepr(mapOutOfContext(type), location) : undefined;
  const initializer = backingInitializer(variable, wrappers);
  const backing = makeBoundVar(header, 'var', `_${variable.name}`, annotation, initializer);
  if (entry) backing.entry.context = entry.context;
  return backing;
}

function initializersOf({ type }: Wrapper, user: VarDecl): InitDecl[] {
  return lookupMember(type, 'init', user.parent).filter((member) => member.kind === 'init');
}

/** The label of the wrapped value among the arguments of an initializer. `initialValue` is its old name. */
function valueLabelOf(wrapper: Wrapper, user: VarDecl): string {
  const labels = initializersOf(wrapper, user).map(({ params }) => params[0]?.label);
  return labels.includes('initialValue') && !labels.includes('wrappedValue')
    ? 'initialValue'
    : 'wrappedValue';
}

/** Whether the wrappers of `variable` can be made from a value of its own type. */
export function isInitializedByValue(variable: VarDecl, wrappers: readonly Wrapper[]): boolean {
  if (variable.entry?.initializer) return true;
  return wrappers.every((wrapper) => {
    const valueLabel = valueLabelOf(wrapper, variable);
    return (
      !wrapper.attribute.args?.some(({ label }) => label === valueLabel) &&
      initializersOf(wrapper, variable).some(({ params }) => params[0]?.label === valueLabel) &&
      !isSelfSufficient(wrapper, variable)
    );
  });
}

/** Whether the innermost wrapper of `variable` takes the wrapped value as an autoclosure. */
export function defersWrappedValue(variable: VarDecl, { wrappers }: WrapperExpansion): boolean {
  return initializersOf(wrappers[wrappers.length - 1], variable).some(
    ({ params: [first] }) =>
      first?.label === 'wrappedValue' &&
      first.type?.kind === 'attributedType' &&
      hasAttribute(first.type, 'autoclosure'),
  );
}

/** Whether the attribute's own arguments, if any, are all that some initializer needs. */
function isSelfSufficient(wrapper: Wrapper, variable: VarDecl): boolean {
  const labels = (wrapper.attribute.args ?? []).map(({ label }) => label);
  return initializersOf(wrapper, variable).some(({ params }) =>
    params.every((param) => param.defaultValue ?? labels.includes(param.label)),
  );
}

function backingInitializer(variable: VarDecl, wrappers: readonly Wrapper[]): Expr | undefined {
  const { location } = variable;
  const range = { start: location, end: location };
  const construct = ({ attribute }: Wrapper, first: Argument[]): Expr => {
    const { type, args = [] } = attribute;
    const callee: Expr = { kind: 'typeExpr', start: type.start, end: type.end, type };
    return { kind: 'call', ...range, callee, args: [...first, ...args], closeLocation: location };
  };
  const type = writtenTypeOf(variable);
  let value = variable.entry?.initializer;
  if (!value && !isInitializedByValue(variable, wrappers)) {
    const [outermost] = wrappers;
    const isComplete = outermost.attribute.args ?? isSelfSufficient(outermost, variable);
    return isComplete ? construct(outermost, []) : undefined;
  }
  if (type?.kind === 'optionalType') value ??= { kind: 'nilLiteral', ...range };
  if (!value) return undefined;
  if (type) {
    const { start, end } = value;
    value = { kind: 'cast', start, end, location: start, castKind: 'as', operand: value, type };
  }
  return wrappers.reduceRight(
    (inner, wrapper) =>
      construct(wrapper, [
        { label: valueLabelOf(wrapper, variable), location, value: inner, isTrailing: false },
      ]),
    value,
  );
}

/** The backing storage that wraps `value`, as code in `context` makes it. */
export function wrapValue(
  expansion: WrapperExpansion,
  value: Term,
  context: DeclContext,
): TypedExpr {
  const inContext = (type: Type): Type => mapIntoContext(genericSignatureOf(context), type);
  const wrapped = expansion.wrappers.reduceRight((inner, wrapper): Term => {
    const { attribute, type } = wrapper;
    const args = [
      termArgument(inner, valueLabelOf(wrapper, expansion.backing)),
      ...precheckArguments(attribute.args ?? [], expansion.backing.entry?.context ?? context),
    ];
    return callTerm(typeTerm(inContext(type), value, 'bare'), args, value);
  }, value);
  return checkTerm(wrapped, context, inContext(typeOfVariable(expansion.backing)), 'initializer');
}
