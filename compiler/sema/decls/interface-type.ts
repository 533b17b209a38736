/** The types of declarations. */
import { isLocalDecl, isTypeDecl, writtenTypeOf } from '../../ast/decl-queries';
import type {
  AccessorDecl,
  EnumCaseDecl,
  FuncDecl,
  InitDecl,
  MacroDecl,
  ParamDecl,
  SubscriptDecl,
  TypeAliasDecl,
  TypeContext,
  TypeDecl,
  ValueDecl,
  VarDecl,
} from '../../ast/decls';
import { type Pattern, variablesOf } from '../../ast/patterns';
import { type TypeRepr, noEffects } from '../../ast/type-reprs';
import {
  type FunctionParam,
  type Type,
  errorType,
  existentialType,
  functionParam,
  functionType,
  memberType,
  nominalType,
  placeholderType,
  protocolSelfType,
  tupleType,
  voidType,
  withTraits,
} from '../../ast/types';
import { diagnose } from '../../basic/diagnostics';
import { request, storedRequest } from '../../basic/request';
import { inferredTypeOf } from '../body/variables';
import { reduce } from '../generics/queries';
import { mapOutOfContext, substitute } from '../generics/substitute';
import { arrayOf, knownType, optionalOf } from '../known';
import { nominalOf } from '../lookup/context';
import { asValuePack } from '../packs/elements';
import { resolveParam, resolveThrownType } from '../types/function-types';
import {
  type Resolution,
  atStage,
  declarationResolution,
  structuralResolution,
} from '../types/resolution';
import { isOpenTypeRepr, resolveDeclaredType, resolveWithBareProtocols } from '../types/resolve';
import { circularAlias, genericTypeAliasedBy } from '../types/structural';
import { errors } from './diagnostics';
import {
  opaqueParamTypesOf,
  opaqueReprsIn,
  parameterListOf,
  typeOfGenericParam,
} from './generic-params';
import { opaqueResultsOf } from './opaque';
import { typeOfSelfParam } from './self';
import { genericSignatureOf } from './signature';

type CallableDecl = FuncDecl | InitDecl | SubscriptDecl | EnumCaseDecl | MacroDecl;

const underlyingTypeOf = storedRequest(
  'underlyingType',
  (alias: TypeAliasDecl): Type => {
    const generic = genericTypeAliasedBy(alias);
    if (generic) {
      const parameters = parameterListOf(generic);
      const open = parameters.params.map(() => placeholderType);
      return substitute(declaredTypeOf(generic), parameters, open);
    }
    return mapOutOfContext(
      resolveWithBareProtocols(alias.underlyingType, declarationResolution(alias)),
    );
  },
  circularAlias,
);

/** The interface type that `decl` declares. For a protocol that is its existential. */
export function declaredTypeOf(decl: TypeDecl): Type {
  switch (decl.kind) {
    case 'protocol':
      return existentialType([decl]);
    case 'typeAlias':
      return underlyingTypeOf(decl);
    case 'genericParam':
      return typeOfGenericParam(decl);
    case 'associatedType':
      return reduce(genericSignatureOf(decl), memberType(protocolSelfType, decl));
    default:
      return nominalType(decl, parameterListOf(decl).params);
  }
}

/** The interface type of an instance's `self`: the parameter `Self` in a protocol. */
export function selfTypeOf(context: TypeContext): Type {
  const nominal = nominalOf(context);
  if (!nominal) return errorType;
  return nominal.kind === 'protocol' ? protocolSelfType : declaredTypeOf(nominal);
}

function selfTypeAround(decl: InitDecl | EnumCaseDecl, resolution: Resolution): Type {
  const { parent } = decl;
  return 'members' in parent ? atStage(resolution, selfTypeOf(parent)) : errorType;
}

function resolveParamDecl(param: ParamDecl, resolution: Resolution): FunctionParam {
  const { type, specifier, isVariadic } = param;
  if (!type) return functionParam(errorType);
  const resolved = asValuePack(resolveParam({ type, specifier, isVariadic }, resolution));
  const isStored = param.parent.kind === 'enumCase' && resolved.type.kind === 'function';
  return isStored
    ? functionParam(withTraits(resolved.type, { isNoEscape: false }), resolved)
    : resolved;
}

function resolveResult(decl: CallableDecl, resolution: Resolution): Type {
  if (decl.kind === 'enumCase') return selfTypeAround(decl, resolution);
  if (decl.kind === 'init') {
    const self = selfTypeAround(decl, resolution);
    return decl.failability === 'none' ? self : optionalOf(self);
  }
  return decl.resultType ? resolveOpaquely(decl, decl.resultType, resolution) : voidType;
}

/** Resolves the result or the annotation of `decl`, which may have `some` in it. */
function resolveOpaquely(decl: ValueDecl, repr: TypeRepr, resolution: Resolution): Type {
  const reprs = opaqueReprsIn(repr);
  if (reprs.length > 0) {
    // An opaque type is made from the generic signature, which the structural stage precedes.
    const types = resolution.signature ? opaqueResultsOf(decl) : reprs.map(() => placeholderType);
    resolution.opaqueTypes = new Map(types.map((type, index) => [reprs[index], type]));
  }
  return resolveDeclaredType(repr, resolution);
}

/** The type of `decl` at the stage of `resolution`. */
export function resolveCallable(decl: CallableDecl, resolution: Resolution): Type {
  resolution.opaqueTypes = opaqueParamTypesOf(decl);
  const params = decl.params.map((param) => resolveParamDecl(param, resolution));
  const result = resolveResult(decl, resolution);
  if (decl.kind === 'enumCase' && params.length === 0) return result;
  const effects = 'effects' in decl ? decl.effects : noEffects;
  const thrown = resolveThrownType(effects, resolution);
  return functionType(params, result, { thrown, isAsync: effects.isAsync });
}

/** The annotation that covers `variable`, and the tuple positions that lead from it to there. */
function annotationOf(variable: VarDecl): { repr: TypeRepr; path: number[] } | undefined {
  let pattern: Pattern | undefined = variable.entry?.pattern;
  let annotation: { repr: TypeRepr; path: number[] } | undefined;
  while (pattern?.kind === 'typedPattern' || pattern?.kind === 'tuplePattern') {
    if (pattern.kind === 'typedPattern') {
      annotation = { repr: pattern.type, path: [] };
      pattern = pattern.pattern;
    } else {
      const index: number = pattern.elements.findIndex((element) =>
        variablesOf(element.pattern).includes(variable),
      );
      annotation?.path.push(index);
      pattern = pattern.elements[index]?.pattern;
    }
  }
  return annotation;
}

function resolveAnnotation(variable: VarDecl, resolution: Resolution): Type {
  const annotation = annotationOf(variable);
  if (!annotation) return errorType;
  let type = resolveOpaquely(variable, annotation.repr, resolution);
  for (const index of annotation.path) {
    type = (type.kind === 'tuple' ? type.elements[index] : undefined) ?? errorType;
  }
  return type;
}

/** Whether the type of `variable` comes, in whole or in part, from its initial value or its use. */
export const hasInferredType = request('hasInferredType', (variable: VarDecl): boolean => {
  const annotation = annotationOf(variable);
  if (!annotation) return true;
  return (
    variable.entry?.initializer !== undefined && isOpenTypeRepr(annotation.repr, variable.parent)
  );
});

/** The type of `decl` at the structural stage. A variable must have a full annotation. */
export const structuralTypeOf = request('structuralType', (decl: CallableDecl | VarDecl): Type => {
  if (decl.kind === 'var') return resolveAnnotation(decl, structuralResolution(decl.parent));
  return resolveCallable(decl, structuralResolution(decl));
});

function typeOfAccessor(accessor: AccessorDecl): Type {
  const storageType = interfaceTypeOf(accessor.storage);
  const value = valueTypeOf(accessor.storage);
  const isSubscript = accessor.storage.kind === 'subscript' && storageType.kind === 'function';
  const indices = isSubscript ? storageType.params : [];
  const params = accessor.valueParam ? [functionParam(value), ...indices] : indices;
  const thrown = resolveThrownType(accessor.effects, declarationResolution(accessor));
  const traits = { thrown: thrown && mapOutOfContext(thrown), isAsync: accessor.effects.isAsync };
  switch (accessor.accessorKind) {
    case 'get':
      return functionType(params, value, traits);
    case 'unsafeAddress':
      return functionType(params, knownType('UnsafePointer', value), traits);
    case 'unsafeMutableAddress':
      return functionType(params, knownType('UnsafeMutablePointer', value), traits);
    default:
      return functionType(params, voidType, traits);
  }
}

/** What a variable holds, or what a subscript yields. */
export function valueTypeOf(storage: VarDecl | SubscriptDecl): Type {
  return storage.kind === 'var' ? interfaceTypeOf(storage) : resultTypeOf(storage);
}

function typeOfParam(param: ParamDecl): Type {
  if (param.role === 'self') return typeOfSelfParam(param);
  const owner = param.parent;
  const index = 'params' in owner ? owner.params.indexOf(param) : -1;
  if (owner.kind === 'closure' || !('params' in owner) || index < 0) {
    return param.type?.kind === 'resolved' && owner.kind !== 'closure'
      ? param.type.type
      : inferredTypeOf(param);
  }
  const type = interfaceTypeOf(owner);
  if (type.kind !== 'function') return errorType;
  const declared = type.params[index];
  return declared.isVariadic ? arrayOf(declared.type) : declared.type;
}

function computeInterfaceType(decl: Exclude<ValueDecl, TypeDecl | ParamDecl>): Type {
  switch (decl.kind) {
    case 'var':
      if (hasInferredType(decl)) return inferredTypeOf(decl);
      return mapOutOfContext(resolveAnnotation(decl, declarationResolution(decl.parent)));
    case 'accessor':
      return typeOfAccessor(decl);
    case 'deinit':
      return functionType([], voidType);
    default:
      return mapOutOfContext(resolveCallable(decl, declarationResolution(decl)));
  }
}

/** The memoized part of `interfaceTypeOf`. */
export const declarationTypeOf = storedRequest('interfaceType', computeInterfaceType, (decl) => {
  diagnose(decl.location, errors.circularType(decl.name));
  return errorType;
});

/**
 * The interface type of `decl`. That of a function, initializer, subscript or case with a payload is
 * a function type without `self`. That of a type declaration is the type that it declares.
 */
export function interfaceTypeOf(decl: ValueDecl): Type {
  if (decl.kind === 'param') return typeOfParam(decl);
  if (isTypeDecl(decl)) return declaredTypeOf(decl);
  // The solver may try a closure with several types, so what is inferred in one is not remembered.
  if (decl.kind === 'var' && isLocalDecl(decl) && hasInferredType(decl))
    return inferredTypeOf(decl);
  return declarationTypeOf(decl);
}

export function resultTypeOf(decl: FuncDecl | InitDecl | SubscriptDecl | AccessorDecl): Type {
  const type = interfaceTypeOf(decl);
  return type.kind === 'function' ? type.result : errorType;
}

/** The associated values of a case as one type: a tuple, unless there is only one. */
export function payloadTypeOf(decl: EnumCaseDecl): Type | undefined {
  if (decl.params.length === 0) return undefined;
  const types = decl.params.map(interfaceTypeOf);
  if (types.length === 1) return types[0];
  return tupleType(
    types,
    decl.params.map(({ label }) => label ?? ''),
  );
}

/** Whether the value or result of `decl` is declared as `T!`. */
export function isImplicitlyUnwrapped(decl: ValueDecl): boolean {
  switch (decl.kind) {
    case 'var':
      return writtenTypeOf(decl)?.kind === 'implicitlyUnwrappedType';
    case 'param':
      if (decl.role === 'accessorValue' && decl.parent.kind === 'accessor') {
        return isImplicitlyUnwrapped(decl.parent.storage);
      }
      return decl.type?.kind === 'implicitlyUnwrappedType';
    case 'func':
    case 'subscript':
      return decl.resultType?.kind === 'implicitlyUnwrappedType';
    case 'init':
      return decl.failability === 'implicitlyUnwrapped';
    default:
      return false;
  }
}
