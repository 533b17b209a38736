/**
 * Key path literals. One that is used as a function is a closure. Any other is an instance of the
 * library's most capable class that its components allow, made from closures that read and write
 * through them. Subscript arguments are evaluated once, when the key path is formed.
 */
import { fullNameOf, moduleOf } from '../../ast/decl-queries';
import type { DeclContext, VarDecl } from '../../ast/decls';
import { printType } from '../../ast/print-type';
import type { TypedExpr, TypedLet } from '../../ast/typed/exprs';
import {
  type FunctionParam,
  type Type,
  TypeFlags,
  functionParam,
  functionType,
  voidType,
} from '../../ast/types';
import { diagnose } from '../../basic/diagnostics';
import { isMutable } from '../body/mutability';
import { conformsTo } from '../conformance/lookup';
import { isFinal, upcastTo } from '../decls/classes';
import { storageOf } from '../decls/storage';
import { knownFunction, knownProtocol, knownType, optionalOf } from '../known';
import type { KeyPathTerm } from '../solver/terms';
import {
  arrayExpr,
  assignExpr,
  errorExpr,
  inoutExpr,
  letExpr,
  makeTemporary,
  noneExpr,
  someExpr,
  thunkExpr,
  valueTypeOfParam,
  variableExpr,
} from './build';
import { coerce } from './coerce';
import { errors } from './diagnostics';
import { callExpr, callLibraryFunction } from './library-calls';
import { stringLiteral } from './literals';
import { type Applier, applyAs } from './terms';

interface Path {
  /** The access, applied to `root`. */
  readonly access: TypedExpr;
  readonly root: TypedExpr;
  /** The subscript arguments, which `access` reads from these temporaries. */
  readonly indices: readonly { readonly variable: VarDecl; readonly value: TypedExpr }[];
}

export function applyKeyPath(applier: Applier, term: KeyPathTerm): TypedExpr {
  const { context } = applier;
  const { location } = term;
  const type = applier.solution.typeOf(term);
  const [rootType, valueType] =
    type.kind === 'function'
      ? [valueTypeOfParam(type.params[0]), type.result]
      : 'args' in type
        ? type.args
        : [];
  if (!rootType || !valueType) return errorExpr(location);
  const root = variableExpr(makeTemporary('let', '$root', rootType, location, context), location);
  const access = applyAs({ ...applier, keyPathRoot: root }, term.path, valueType);
  if (access.type.flags & TypeFlags.Error) return access;
  if (!startsAt(access, root)) {
    diagnose(term.path.location, errors.keyPathToFunction());
    return errorExpr(location);
  }
  const path = withIndicesHoisted(access, root, context);
  const value =
    type.kind === 'function'
      ? thunkExpr(type, location, context, ([argument]) => applyTo(path, argument))
      : keyPathObject(path, type, context);
  return path.indices.reduceRight((body, each) => letExpr(each.variable, each.value, body), value);
}

/** Whether `expr` is a chain of storage accesses and conversions that begins with `root`. */
function startsAt(expr: TypedExpr, root: TypedExpr): boolean {
  if (expr === root) return true;
  const inner = innerOf(expr);
  return inner !== undefined && startsAt(inner, root);
}

/** The value that `link` is applied to. Some conversions are calls, or go through a temporary. */
function innerOf(link: TypedExpr): TypedExpr | undefined {
  if ('base' in link) return link.base;
  if ('operand' in link) return link.operand;
  if (link.kind === 'call') return link.arguments[0];
  return link.kind === 'let' && !isBoundMethod(link) ? link.value : undefined;
}

function isBoundMethod({ value, body }: TypedLet): boolean {
  return body.kind === 'closure' && value.type.kind !== 'function';
}

/** `expr` rebuilt by `change` from the root outward, along the chain of bases. */
function mapChain(expr: TypedExpr, change: (link: TypedExpr) => TypedExpr): TypedExpr {
  if ('base' in expr) return change({ ...expr, base: mapChain(expr.base, change) });
  if ('operand' in expr) return change({ ...expr, operand: mapChain(expr.operand, change) });
  if (expr.kind === 'call')
    return change({ ...expr, arguments: [mapChain(expr.arguments[0], change)] });
  return change(expr.kind === 'let' ? { ...expr, value: mapChain(expr.value, change) } : expr);
}

function applyTo({ access, root }: Path, argument: TypedExpr): TypedExpr {
  return mapChain(access, (link) => (link === root ? argument : link));
}

function withIndicesHoisted(access: TypedExpr, root: TypedExpr, context: DeclContext): Path {
  const indices: { variable: VarDecl; value: TypedExpr }[] = [];
  const hoist = (value: TypedExpr): TypedExpr => {
    const variable = makeTemporary('let', '$index', value.type, value.location, context);
    indices.push({ variable, value });
    return variableExpr(variable, value.location);
  };
  const hoisted = mapChain(access, (link) =>
    link.kind === 'subscript' ? { ...link, indices: link.indices.map(hoist) } : link,
  );
  return { access: hoisted, root, indices };
}

/** What tells the components apart, and prints them. */
function componentNamesOf(access: TypedExpr): string[] {
  const names: string[] = [];
  mapChain(access, (link) => {
    if (link.kind === 'property') names.push(`.${link.member.decl.name}`);
    else if (link.kind === 'subscript') names.push(`.${fullNameOf(link.member.decl)}`);
    else if (link.kind === 'tupleElement') names.push(`.${link.index}`);
    else if (link.kind === 'forceUnwrap') names.push('!');
    else if (link.kind === 'bindOptional') names.push('?');
    return link;
  });
  return names;
}

function identityOf({ access, indices }: Path, context: DeclContext): TypedExpr[] {
  const { location } = access;
  const anyHashable = knownType('AnyHashable');
  const values = indices.map(({ variable, value }) => {
    if (conformsTo(value.type, knownProtocol('Hashable'))) {
      return coerce(variableExpr(variable, location), anyHashable, context);
    }
    diagnose(value.location, errors.keyPathIndexNotHashable(printType(value.type)));
    return errorExpr(location);
  });
  const text = stringLiteral(componentNamesOf(access).join(''), knownType('String'), location);
  return [text, arrayExpr(anyHashable, values, location)];
}

/** Whether `link` lies at a fixed place inside `root`, or inside the object that `root` refers to. */
function isInPlace(link: TypedExpr, root: TypedExpr): boolean {
  if (link === root) return true;
  if (link.kind === 'tupleElement') return isInPlace(link.operand, root);
  if (link.kind !== 'property') return false;
  const { decl } = link.member;
  const { kind, ownership } = storageOf(decl);
  if (kind !== 'stored' || ownership !== 'strong' || moduleOf(decl).options.isResilient)
    return false;
  return decl.parent.kind === 'class'
    ? isFinal(decl) && link.base === root
    : isInPlace(link.base, root);
}

/** A closure that gives the address of the value, so that it is changed without a copy; or `nil`. */
function addressOf(path: Path, context: DeclContext): TypedExpr {
  const { access, root } = path;
  const pointer = knownType('UnsafeMutablePointer', access.type);
  const type = functionType([functionParam(root.type, { ownership: 'inout' })], pointer);
  if (!isInPlace(access, root)) return noneExpr(optionalOf(type), access.location);
  return someExpr(
    thunkExpr(type, access.location, context, ([base]) => {
      const storage = inoutExpr(applyTo(path, base.kind === 'inout' ? base.operand : base));
      return callLibraryFunction('_keyPathAddress', [access.type], storage);
    }),
  );
}

function keyPathObject(path: Path, wanted: Type, context: DeclContext): TypedExpr {
  const { access, root } = path;
  const { location } = access;
  const getterType = functionType([functionParam(root.type)], access.type);
  const getter = thunkExpr(getterType, location, context, ([argument]) => applyTo(path, argument));
  const setter = (rootParam: FunctionParam): TypedExpr =>
    thunkExpr(
      functionType([rootParam, functionParam(access.type)], voidType),
      location,
      context,
      ([base, value]) =>
        assignExpr(applyTo(path, base.kind === 'inout' ? base.operand : base), value),
    );
  const make = (name: string, ...accessors: TypedExpr[]): TypedExpr => {
    const callee = { decl: knownFunction(name), args: [root.type, access.type] };
    return callExpr(callee, undefined, [...identityOf(path, context), ...accessors], location);
  };
  const mutableRoot = variableExpr(
    makeTemporary('var', '$root', root.type, location, context),
    location,
  );
  let object: TypedExpr;
  if (isMutable(access, context)) {
    object = make(
      '_makeReferenceWritableKeyPath',
      getter,
      setter(functionParam(root.type)),
      addressOf(path, context),
    );
  } else if (isMutable(applyTo(path, mutableRoot), context)) {
    object = make(
      '_makeWritableKeyPath',
      getter,
      setter(functionParam(root.type, { ownership: 'inout' })),
      addressOf(path, context),
    );
  } else {
    object = make('_makeKeyPath', getter);
  }
  if (
    wanted.kind === 'nominal' &&
    wanted.decl.kind === 'class' &&
    upcastTo(object.type, wanted.decl)
  ) {
    return coerce(object, wanted, context);
  }
  diagnose(location, errors.cannotConvert(printType(object.type), printType(wanted)));
  return errorExpr(location);
}
