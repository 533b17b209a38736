/**
 * Types as SIL sees them. A *lowered* type has no dynamic `Self`, and no opaque result type but
 * those that an interface hides, so it shows its own representation.
 */
import { findAttribute } from '../ast/attributes';
import type { EnumDecl, NominalDecl, VarDecl } from '../ast/decls';
import type { GenericSignature } from '../ast/generics';
import {
  type ArchetypeType,
  type NominalType,
  type Type,
  TypeFlags,
  type WrapperType,
  boxType,
  wrapperType,
} from '../ast/types';
import { internalError } from '../basic/errors';
import { request, storedRequest } from '../basic/request';
import { type OpaqueOwner, underlyingTypesOf } from '../sema/body/opaque';
import { copyabilityOf } from '../sema/decls/copyability';
import { interfaceTypeOf, payloadTypeOf as declaredPayloadOf } from '../sema/decls/interface-type';
import { casesOf, isIndirectCase, storedPropertiesOf } from '../sema/decls/members';
import { genericSignatureOf } from '../sema/decls/signature';
import { storageOf } from '../sema/decls/storage';
import { mapIntoContext, substitute, transformType } from '../sema/generics/substitute';
import { knownType } from '../sema/known';
import { hidesUnderlyingTypes, opaqueOwnerOf } from './opaque';
import { hasHiddenLayout } from './resilience';

const needsLowering = TypeFlags.OpaqueArchetype | TypeFlags.DynamicSelf;

export function lowerType(type: Type): Type {
  return type.flags & needsLowering ? lowered(type) : type;
}

const lowered = request('lowered type', (type: Type): Type =>
  transformType(type, needsLowering, (part) => {
    if (part.kind === 'dynamicSelf') return lowerType(part.base);
    if (part.kind !== 'archetype' || part.environment.kind !== 'opaque') return undefined;
    const owner = opaqueOwnerOf(part);
    return hidesUnderlyingTypes(owner) ? undefined : lowerType(underlyingTypeOf(part, owner));
  }),
);

function underlyingTypeOf(opaque: ArchetypeType, decl: OpaqueOwner): Type {
  const { signature, outerArgs } = opaque.environment;
  const outer = genericSignatureOf(decl);
  const underlying = underlyingTypesOf(decl).map((type) => substitute(type, outer, outerArgs));
  return substitute(opaque.interfaceType, signature, [...outerArgs, ...underlying]);
}

/** What the descriptor of `decl`'s opaque results lists: lowered types in its generic signature. */
export function describedUnderlyingTypesOf(decl: OpaqueOwner): Type[] {
  const signature = genericSignatureOf(decl);
  return underlyingTypesOf(decl).map((type) => lowerType(mapIntoContext(signature, type)));
}

/** Substitutes and then lowers, since an associated type may turn out to be opaque. */
export function substituteLowered(
  type: Type,
  signature: GenericSignature,
  args: readonly Type[],
): Type {
  return lowerType(substitute(type, signature, args));
}

/** What an address, a box or reference storage holds. */
export function objectTypeOf(type: Type): Type {
  return (type as WrapperType).object ?? internalError(`a ${type.kind} type holds no object`);
}

export type Scalar =
  | { readonly kind: 'integer'; readonly bits: number; readonly isSigned: boolean }
  | { readonly kind: 'float'; readonly bits: number }
  | { readonly kind: 'bool' | 'pointer' | 'object' | 'taggedObject' };

const scalarOfDecl = storedRequest('scalar', (decl: NominalDecl): Scalar | undefined => {
  const name = findAttribute(decl, '_scalar')?.arguments[0];
  if (name === undefined) return undefined;
  const sized = /^(int|uint|float)(\d+)$/.exec(name);
  if (sized) {
    const bits = Number(sized[2]);
    return sized[1] === 'float'
      ? { kind: 'float', bits }
      : { kind: 'integer', bits, isSigned: sized[1] === 'int' };
  }
  if (name === 'bool' || name === 'pointer' || name === 'object' || name === 'taggedObject')
    return { kind: name };
  return internalError(`'${name}' is no kind of scalar`);
});

/** The machine type that a `@_scalar` struct stands for. */
export function scalarOf(type: Type): Scalar | undefined {
  return type.kind === 'nominal' && type.decl.kind === 'struct'
    ? scalarOfDecl(type.decl)
    : undefined;
}

/** What the memory of a stored variable holds, given the type of its value. */
export function storageTypeOf(variable: VarDecl, valueType: Type): Type {
  const { kind, ownership } = storageOf(variable);
  if (kind === 'lazy') return knownType('Optional', valueType);
  return ownership === 'strong' ? valueType : wrapperType(ownership, valueType);
}

/** The storage types of the stored properties that a struct or class itself declares. */
export const propertyTypesOf = request('property types', (type: Type): readonly Type[] => {
  if (type.kind !== 'nominal') return internalError(`a ${type.kind} type has no stored properties`);
  const signature = genericSignatureOf(type.decl);
  return storedPropertiesOf(type.decl).map((property) =>
    storageTypeOf(property, substituteLowered(interfaceTypeOf(property), signature, type.args)),
  );
});

/** The types of the elements of a tuple, or of the stored properties of a struct. */
export function fieldTypesOf(type: Type): readonly Type[] {
  return type.kind === 'tuple' ? type.elements : propertyTypesOf(type);
}

/** Whether `type` is a tuple, or a struct that is made of its fields. */
export function isAggregate(type: Type): boolean {
  return (
    type.kind === 'tuple' ||
    (type.kind === 'nominal' &&
      type.decl.kind === 'struct' &&
      !scalarOf(type) &&
      !hasHiddenLayout(type))
  );
}

/** For each case of an enum, the type of its payload, which is a box for an `indirect` one. */
export const payloadTypesOf = request(
  'payload types',
  (type: Type): readonly (Type | undefined)[] => {
    const { decl, args } = type as NominalType;
    const signature = genericSignatureOf(decl);
    return casesOf(decl as EnumDecl).map((element) => {
      const declared = declaredPayloadOf(element);
      const payload = declared && substituteLowered(declared, signature, args);
      return payload && isIndirectCase(element) ? boxType(payload) : payload;
    });
  },
);

export function payloadTypeOf(type: Type, index: number): Type | undefined {
  return payloadTypesOf(type)[index];
}

/** The positions of Optional's cases. */
export const OptionalCase = { None: 0, Some: 1 } as const;

const declaresDeinit = storedRequest('declares deinit', (decl: NominalDecl): boolean =>
  decl.members.some(({ kind }) => kind === 'deinit'),
);

/** Whether `type` is a noncopyable struct or enum with a `deinit`, so that destroying its parts is not enough. */
export function hasDeinit(type: Type): boolean {
  return type.kind === 'nominal' && type.decl.kind !== 'class' && declaresDeinit(type.decl);
}

/** Whether copying and destroying a value of `type` is known to need no work. */
export function isTrivial(type: Type): boolean {
  switch (type.kind) {
    case 'address':
    case 'metatype':
    case 'existentialMetatype':
    case 'unmanaged':
    case 'token':
      return true;
    case 'function':
      return type.convention === 'c';
    case 'nominal':
    case 'tuple':
      return hasTrivialParts(type);
    default:
      return false;
  }
}

const hasTrivialParts = request(
  'triviality',
  (type: Type): boolean => {
    const scalar = scalarOf(type);
    if (scalar) return scalar.kind !== 'object' && scalar.kind !== 'taggedObject';
    if (
      type.kind === 'nominal' &&
      (type.decl.kind === 'class' || copyabilityOf(type.decl) === 'never')
    )
      return false;
    if (hasHiddenLayout(type)) return false;
    if (isAggregate(type)) return fieldTypesOf(type).every(isTrivial);
    return payloadTypesOf(type).every((payload) => !payload || isTrivial(payload));
  },
  // A type that contains itself has been diagnosed.
  () => false,
);

/** Whether no value of `type` can exist. */
export function isUninhabited(type: Type): boolean {
  if (type.kind === 'tuple') return type.elements.some(isUninhabited);
  return (
    type.kind === 'nominal' &&
    type.decl.kind === 'enum' &&
    !hasHiddenLayout(type) &&
    payloadTypesOf(type).length === 0
  );
}
