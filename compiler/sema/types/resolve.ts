/** From written types to semantic types. `resolution.ts` explains the stages. */
import type { DeclContext, ProtocolDecl, TypeDecl } from '../../ast/decls';
import { encodeInteger } from '../../ast/integer-arguments';
import { none } from '../../ast/node';
import {
  type CompositionTypeRepr,
  type TupleTypeRepr,
  type TypeRepr,
  type WrapperTypeRepr,
  withoutTypeParentheses,
} from '../../ast/type-reprs';
import {
  type ExistentialConstraint,
  type NominalType,
  type Type,
  TypeFlags,
  errorType,
  existentialMetatypeType,
  existentialType,
  metatypeType,
  tupleType,
} from '../../ast/types';
import { type Message, diagnose, withHeldDiagnostics } from '../../basic/diagnostics';
import { unreachable } from '../../basic/errors';
import type { Location } from '../../basic/source';
import { isMarkerProtocol, protocolInherits } from '../decls/protocols';
import { mapOutOfContext } from '../generics/substitute';
import { arrayOf, dictionaryOf, isKnown, knownProtocol, knownType, optionalOf } from '../known';
import { errors as packErrors } from '../packs/diagnostics';
import { resolvePackElement, resolvePackTuple } from '../packs/resolve';
import { applyTypeDecl, selfTypeAt } from './apply-decl';
import { checkSpelledWithAny } from './bare-protocols';
import { checkCopyable, checkGenericArguments } from './check-arguments';
import { errors } from './diagnostics';
import { resolveAttributedType, resolveFunctionType } from './function-types';
import { resolveNamedType } from './named-types';
import {
  type Resolution,
  type TypeOpener,
  atStage,
  bodyResolution,
  declarationResolution,
  placeholderOpener,
  structuralResolution,
} from './resolution';

export type { TypeOpener };

/** The interface type that `repr` denotes in a declaration. */
export function resolveType(repr: TypeRepr, context: DeclContext): Type {
  return mapOutOfContext(resolveDeclaredType(repr, declarationResolution(context)));
}

/** The contextual type that `repr` denotes in a body. Without `opener`, nothing may be left out. */
export function resolveTypeInBody(repr: TypeRepr, context: DeclContext, opener?: TypeOpener): Type {
  return resolveDeclaredType(repr, bodyResolution(context, opener));
}

/**
 * The contextual type that an expression denotes by naming `decl`, as a member of `base` or, without
 * one, unqualified. `written` holds the explicit generic arguments.
 */
export function typeOfTypeDecl(
  decl: TypeDecl,
  base: Type | undefined,
  written: readonly Type[] | undefined,
  location: Location,
  context: DeclContext,
  opener?: TypeOpener,
): Type {
  return applyTypeDecl(decl, base, written, location, bodyResolution(context, opener));
}

/** What `Self` denotes in a body. */
export function resolveSelfType(location: Location, context: DeclContext): Type {
  return selfTypeAt(location, bodyResolution(context));
}

/** Whether `repr` leaves something to inference: a `_`, or the arguments of a generic type. */
export function isOpenTypeRepr(repr: TypeRepr, context: DeclContext): boolean {
  const resolution = structuralResolution(context);
  resolution.opener = placeholderOpener;
  const { result } = withHeldDiagnostics(() => resolveDeclaredType(repr, resolution));
  return (result.flags & TypeFlags.Placeholder) !== 0;
}

/** Resolves the whole type of a variable, parameter or result, where `T!` may stand. */
export function resolveDeclaredType(repr: TypeRepr, resolution: Resolution): Type {
  if (repr.kind !== 'implicitlyUnwrappedType') return resolveRepr(repr, resolution);
  return optionalOf(resolveRepr(repr.base, resolution));
}

/** Reports `message`, and stands for the type that could not be resolved. */
export function invalidType(location: Location, message: Message): Type {
  diagnose(location, message);
  return errorType;
}

export function resolveRepr(repr: TypeRepr, resolution: Resolution): Type {
  switch (repr.kind) {
    case 'namedType':
      return checkSpelledWithAny(repr, resolveNamedType(repr, resolution), resolution);
    case 'tupleType':
      return repr.elements.some(({ type }) => type.kind === 'packExpansionType')
        ? resolvePackTuple(repr, resolution)
        : resolveTuple(repr, resolution);
    case 'functionType':
      return resolveFunctionType(repr, resolution);
    case 'attributedType':
      return resolveAttributedType(repr, resolution);
    case 'arrayType':
      return checked(arrayOf(resolveRepr(repr.element, resolution)), repr, resolution);
    case 'dictionaryType':
      return checked(
        dictionaryOf(resolveRepr(repr.key, resolution), resolveRepr(repr.value, resolution)),
        repr,
        resolution,
      );
    case 'optionalType':
      return optionalOf(resolveRepr(repr.base, resolution));
    case 'implicitlyUnwrappedType':
      diagnose(repr.end - 1, errors.implicitlyUnwrappedNotAllowed()).fixIt(
        repr.end - 1,
        repr.end,
        '?',
      );
      return optionalOf(resolveRepr(repr.base, resolution));
    case 'metatypeType':
    case 'protocolMetatypeType':
      return metatypeOf(resolveRepr(repr.base, resolution), repr, resolution);
    case 'existentialType':
      return resolveExistential(repr, resolution);
    case 'compositionType':
      return resolveBareComposition(repr, resolution);
    case 'opaqueType': {
      const type = resolution.opaqueTypes?.get(repr);
      return type ? atStage(resolution, type) : invalidType(repr.start, errors.opaqueNotAllowed());
    }
    case 'placeholderType':
      return (
        resolution.opener?.placeholder(repr.start) ??
        invalidType(repr.start, errors.placeholderNotAllowed())
      );
    case 'inverseType':
      return resolveInverse(repr, resolution);
    case 'packExpansionType':
      return invalidType(repr.start, packErrors.misplacedTypeExpansion());
    case 'packElementType':
      return resolvePackElement(repr, resolution);
    case 'integerType':
      return encodeInteger(repr.value, knownType);
    case 'missingType':
      return errorType;
    case 'resolved':
      return atStage(resolution, repr.type);
    default:
      return unreachable(repr);
  }
}

function checked(type: NominalType, repr: TypeRepr, resolution: Resolution): Type {
  checkGenericArguments(type.decl, type.args, repr.start, resolution);
  return type;
}

const conformanceAttributes = ['unchecked', 'retroactive', 'preconcurrency', 'unsafe'];

/** Resolves `repr` in a position where a protocol needs no `any`. */
export function resolveWithBareProtocols(written: TypeRepr, resolution: Resolution): Type {
  const repr = withoutTypeParentheses(written);
  switch (repr.kind) {
    case 'namedType':
      return resolveNamedType(repr, resolution);
    case 'metatypeType':
      return metatypeOf(resolveWithBareProtocols(repr.base, resolution), repr, resolution);
    case 'compositionType':
      return resolveComposition(repr.members, resolution);
    case 'attributedType':
      if (!repr.attributes.every(({ name }) => conformanceAttributes.includes(name)))
        return resolveRepr(repr, resolution);
      return resolveWithBareProtocols(repr.base, resolution);
    default:
      return resolveRepr(written, resolution);
  }
}

function resolveTuple({ elements, start }: TupleTypeRepr, resolution: Resolution): Type {
  const types = elements.map(({ type }) => resolveRepr(type, resolution));
  const labels = elements.map(({ label }) => (label === undefined || label === '_' ? '' : label));
  if (types.length === 1) {
    if (labels[0]) diagnose(start + 1, errors.labelledSingleTuple());
    return types[0];
  }
  if (labels.some((label, index) => label !== '' && labels.indexOf(label) < index)) {
    return invalidType(start, errors.duplicateTupleLabel());
  }
  types.forEach((type, index) =>
    checkCopyable(type, elements[index].type.start, resolution, errors.noncopyableElement),
  );
  return tupleType(types, labels);
}

function isExistentialOrItsMetatype(type: Type): boolean {
  return type.kind === 'existential' || type.kind === 'existentialMetatype';
}

/** Whether `repr` is a parameter or an associated type, whatever a requirement or witness makes of it. */
function namesTypeParameter(repr: TypeRepr, { context, signature }: Resolution): boolean {
  if (!signature || repr.kind !== 'namedType') return false;
  const { kind } = resolveNamedType(repr, structuralResolution(context));
  return kind === 'genericParam' || kind === 'member';
}

function metatypeOf(instance: Type, repr: WrapperTypeRepr, resolution: Resolution): Type {
  if (instance.kind === 'error') return instance;
  if (!isExistentialOrItsMetatype(instance)) {
    if (repr.kind === 'metatypeType') return metatypeType(instance);
    return invalidType(repr.start, errors.protocolMetatypeOfConcrete(instance));
  }
  // `(any P).Type` is the type of the existential itself; `P.Type` holds any conforming type.
  const isOfExistentialItself =
    repr.kind === 'protocolMetatypeType' ||
    withoutTypeParentheses(repr.base).kind === 'existentialType' ||
    namesTypeParameter(repr.base, resolution);
  return isOfExistentialItself ? metatypeType(instance) : existentialMetatypeType(instance);
}

function resolveInverse(repr: WrapperTypeRepr, resolution: Resolution): Type {
  const type = resolveWithBareProtocols(repr.base, resolution);
  const [protocol, other] = type.kind === 'existential' ? type.protocols : none;
  const name = ['Copyable', 'Escapable'].find(
    (each) => protocol && !other && isKnown(protocol, each),
  );
  if (name) return existentialType([knownProtocol(`_Non${name.toLowerCase()}`)]);
  return type.kind === 'error' || !resolution.signature
    ? errorType
    : invalidType(repr.start, errors.notSuppressible(type));
}

function resolveExistential(repr: WrapperTypeRepr, resolution: Resolution): Type {
  const type = resolveWithBareProtocols(repr.base, resolution);
  if (
    !isExistentialOrItsMetatype(type) &&
    !(type.flags & TypeFlags.Error) &&
    resolution.signature &&
    withoutTypeParentheses(repr.base).kind !== 'compositionType'
  ) {
    diagnose(repr.start, errors.anyOnConcreteType(type)).fixIt(repr.start, repr.base.start, '');
  }
  return type;
}

export function isClassType(type: Type): boolean {
  return type.kind === 'nominal' && type.decl.kind === 'class';
}

/** Resolves the right side of `T: ...` to an existential, a class type or the error type. */
export function resolveConstraint(repr: TypeRepr, resolution: Resolution): Type {
  const type = resolveWithBareProtocols(repr, resolution);
  if (type.kind === 'existential' || type.kind === 'error' || isClassType(type)) return type;
  // The contextual stage reports it, where the type can be printed.
  return resolution.signature ? invalidType(repr.start, errors.notAConstraint(type)) : errorType;
}

/** A composition that is used as a type without `any`, which some of its protocols may need. */
function resolveBareComposition({ members }: CompositionTypeRepr, resolution: Resolution): Type {
  const type = resolveComposition(members, resolution);
  if (type.kind !== 'existential') return type;
  for (const member of members) {
    const protocol =
      member.kind === 'namedType' && type.protocols.find(({ name }) => name === member.name);
    if (protocol)
      checkSpelledWithAny(member, existentialType([protocol]), resolution, members[0].start);
  }
  return type;
}

function resolveComposition(members: readonly TypeRepr[], resolution: Resolution): Type {
  const protocols: ProtocolDecl[] = [];
  const constraints: ExistentialConstraint[] = [];
  let superclass: Type | undefined;
  let isAnyObject = false;
  for (const member of members) {
    const type = resolveConstraint(member, resolution);
    if (type.kind === 'error') return type;
    const bound = type.kind === 'existential' ? type.superclass : type;
    if (bound && superclass && bound !== superclass) {
      return invalidType(member.start, errors.twoSuperclasses(superclass, bound));
    }
    superclass ??= bound;
    if (type.kind !== 'existential') continue;
    protocols.push(...type.protocols);
    constraints.push(...type.constraints);
    isAnyObject ||= type.isAnyObject;
  }
  // Marker protocols add nothing to the values of a class.
  if (superclass && protocols.every(isMarkerProtocol)) return superclass;
  const minimal = protocols.filter(
    (protocol) =>
      !protocols.some((other) => other !== protocol && protocolInherits(other, protocol)),
  );
  return existentialType(minimal, { superclass, isAnyObject, constraints });
}
