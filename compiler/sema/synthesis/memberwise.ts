/** The memberwise initializer of a struct. */
import { hasModifier } from '../../ast/attributes';
import { findAccessor, isStaticDecl } from '../../ast/decl-queries';
import type { InitDecl, ParamDecl, StructDecl, VarDecl } from '../../ast/decls';
import { implicitHeader, makeInit, makeParam, resolvedTypeRepr } from '../../ast/make-decls';
import { none } from '../../ast/node';
import type { TypedExpr } from '../../ast/typed/exprs';
import type { TypedStmt } from '../../ast/typed/stmts';
import { type NominalType, type Type, functionType, optionalPayload } from '../../ast/types';
import { perCompilation } from '../../basic/compilation';
import {
  assignExpr,
  errorExpr,
  expressionStmt,
  noneExpr,
  thunkExpr,
  variableExpr,
} from '../apply/build';
import { initialValueOf } from '../body/bindings';
import { writtenBuilderOf } from '../body/custom-attributes';
import { checkExpression } from '../body/expressions';
import { typeOfVariable } from '../body/variables';
import { interfaceTypeOf, isImplicitlyUnwrapped } from '../decls/interface-type';
import { hasInitialValue, storageOf } from '../decls/storage';
import { optionalOf } from '../known';
import { accessLevelOf } from '../lookup/access';
import { callTerm, referenceTerm } from '../solver/terms';
import { setSynthesizedBody } from './bodies';
import { hasAccessorDefault, namesInitializedBy } from './init-accessors';
import { inlineAccessor } from './inline-accessor';
import { lowestAccess, parameterRepr, setSynthesizedDefault } from './parameters';
import {
  type WrapperExpansion,
  defersWrappedValue,
  isInitializedByValue,
  wrapValue,
  wrapperExpansionOf,
} from './property-wrappers';
import { selfExpr } from './statements';

/** One parameter, and how it initializes a stored property. */
interface Field {
  /** The property as it is written. */
  readonly declared: VarDecl;
  readonly stored: VarDecl;
  readonly type: Type;
  readonly isAutoclosure?: true;
  readonly makeDefault: (() => TypedExpr) | undefined;
  /** Makes the stored value, unless the argument is that already. */
  readonly adapt: ((param: ParamDecl, init: InitDecl) => TypedExpr) | undefined;
}

const givenProperties = perCompilation(() => new Map<InitDecl, readonly VarDecl[]>());

/** The stored properties that `init` sets from its arguments in place of their initial values. */
export function propertiesGivenTo(init: InitDecl): readonly VarDecl[] {
  return givenProperties().get(init) ?? none;
}

/** The property that each parameter is stored in, if `init` is memberwise and has no body. */
export function memberwisePropertiesOf(init: InitDecl): readonly VarDecl[] | undefined {
  return init.body ? undefined : givenProperties().get(init);
}

/** The memberwise initializer, unless it would have no parameters. */
export function memberwiseInitializer(decl: StructDecl): InitDecl | undefined {
  const properties = decl.members.filter(
    (member): member is VarDecl => member.kind === 'var' && !isStaticDecl(member),
  );
  const covered = properties.flatMap(namesInitializedBy);
  const all = properties.flatMap((property) =>
    covered.includes(property.name) ? none : (fieldOf(property) ?? none),
  );
  const hasBody = all.some(({ adapt, stored }) => adapt ?? findAccessor(stored, 'init'));
  const fields = hasBody ? all.filter(({ stored }) => !hasModifier(stored, 'lazy')) : all;
  if (fields.length === 0) return undefined;
  const access = lowestAccess(
    'internal',
    fields.map(({ declared }) => accessLevelOf(declared)),
  );
  const init = makeInit(implicitHeader(decl, decl.location, [access]));
  init.params = fields.map((field) => parameterFor(field, init));
  givenProperties().set(
    init,
    fields.map(({ stored }) => stored),
  );
  if (hasBody) {
    setSynthesizedBody(init, () => fields.map((field, i) => store(field, init.params[i], init)));
  }
  return init;
}

function fieldOf(declared: VarDecl): Field | undefined {
  const expansion = wrapperExpansionOf(declared);
  // Private state that needs no argument would only make the initializer private.
  if (expansion && hasInitialValue(expansion.backing) && accessLevelOf(declared) === 'private')
    return undefined;
  if (expansion && isInitializedByValue(declared, expansion.wrappers)) {
    const stored = expansion.backing;
    if (defersWrappedValue(declared, expansion)) return deferredField(declared, expansion);
    return {
      declared,
      stored,
      type: interfaceTypeOf(declared),
      makeDefault: hasInitialValue(stored) ? () => unwrappedInitialValueOf(declared) : undefined,
      adapt: (param, init) => wrapValue(expansion, referenceTerm([param], param.location), init),
    };
  }
  const stored = expansion?.backing ?? declared;
  const isFixed = stored.isLet && hasInitialValue(stored);
  const isInitializable = storageOf(stored).hasStorage || findAccessor(stored, 'init');
  if (!isInitializable || isFixed) return undefined;
  const type = interfaceTypeOf(stored);
  if (hasModifier(stored, 'lazy')) {
    // The argument is the storage itself, in which `nil` means that it is yet to be computed.
    const makeDefault = () => noneExpr(optionalOf(typeOfVariable(stored)), stored.location);
    return { declared, stored, type: optionalOf(type), makeDefault, adapt: undefined };
  }
  if (type.kind !== 'function' && writtenBuilderOf(declared)) {
    return {
      declared,
      stored,
      type: functionType(none, type, { isNoEscape: true }),
      makeDefault: undefined,
      adapt: callArgument,
    };
  }
  const { entry, location } = stored;
  const hasDefault =
    (hasInitialValue(stored) || hasAccessorDefault(stored)) && entry?.variables.length === 1;
  const makeDefault = hasDefault
    ? () => initialValueOf(entry).value ?? errorExpr(location)
    : undefined;
  return { declared, stored, type, makeDefault, adapt: undefined };
}

/** A wrapper that takes its value as an autoclosure gets the argument unevaluated. */
function deferredField(declared: VarDecl, expansion: WrapperExpansion): Field {
  const { location, entry } = declared;
  const makeDefault = () =>
    thunkExpr(functionType(none, typeOfVariable(declared)), location, entry!.context, () =>
      unwrappedInitialValueOf(declared),
    );
  return {
    declared,
    stored: expansion.backing,
    type: functionType(none, interfaceTypeOf(declared)),
    isAutoclosure: true,
    makeDefault: hasInitialValue(expansion.backing) ? makeDefault : undefined,
    adapt: (param, init) => {
      const callee = referenceTerm([param], param.location);
      return wrapValue(expansion, callTerm(callee, none, callee), init);
    },
  };
}

function unwrappedInitialValueOf(wrapped: VarDecl): TypedExpr {
  const { entry, location } = wrapped;
  const type = typeOfVariable(wrapped);
  if (!entry?.initializer) return noneExpr(type, location);
  return checkExpression(entry.initializer, entry.context, type, 'initializer');
}

function callArgument(param: ParamDecl): TypedExpr {
  const { location } = param;
  const callee = variableExpr(param, location);
  if (callee.type.kind !== 'function') return errorExpr(location);
  return { kind: 'callValue', type: callee.type.result, location, callee, arguments: none };
}

function parameterFor(
  { declared, type, isAutoclosure, makeDefault }: Field,
  init: InitDecl,
): ParamDecl {
  const { name, location } = declared;
  const range = { start: location, end: location };
  const param = makeParam(
    implicitHeader(init, location),
    name,
    name,
    parameterRepr(type, isAutoclosure ? ['autoclosure'] : none),
  );
  const payload = isImplicitlyUnwrapped(declared) && optionalPayload(type);
  if (payload)
    param.type = { kind: 'implicitlyUnwrappedType', ...range, base: resolvedTypeRepr(payload) };
  if (writtenBuilderOf(declared))
    param.attributes = declared.attributes.filter(({ custom }) => custom);
  if (makeDefault) {
    param.defaultValue = { kind: 'missing', ...range };
    setSynthesizedDefault(param, makeDefault);
  }
  return param;
}

function store({ stored, adapt }: Field, param: ParamDecl, init: InitDecl): TypedStmt {
  const { location } = param;
  const accessor = findAccessor(stored, 'init');
  if (accessor)
    return expressionStmt(inlineAccessor(accessor, variableExpr(param, location), init));
  const base = selfExpr(init);
  const target: TypedExpr = {
    kind: 'property',
    type: typeOfVariable(stored),
    location,
    base,
    member: { decl: stored, args: (base.type as NominalType).args },
    dispatch: 'normal',
  };
  return expressionStmt(assignExpr(target, adapt?.(param, init) ?? variableExpr(param, location)));
}
