/** What the outermost shape of a type says about the conversions that it can take part in. */
import { type NominalType, type Type, isLibraryType, optionalPayload } from '../../ast/types';
import { superclassOfType } from '../decls/classes';
import { casesOf } from '../decls/members';
import { isClassBound } from '../generics/existentials';
import { archetypeRequiresClass } from '../generics/queries';

export interface PointerShape {
  /** Absent for a raw pointer. */
  readonly pointee: Type | undefined;
  readonly isMutable: boolean;
}

/** The name of `type` if it is a top-level type of the standard library. */
export function libraryNameOf(type: Type): string | undefined {
  if (type.kind !== 'nominal') return undefined;
  const { name } = type.decl;
  return isLibraryType(type, name) ? name : undefined;
}

export function pointerShapeOf(type: Type): PointerShape | undefined {
  switch (libraryNameOf(type)) {
    case 'UnsafePointer':
      return { pointee: (type as NominalType).args[0], isMutable: false };
    case 'UnsafeMutablePointer':
      return { pointee: (type as NominalType).args[0], isMutable: true };
    case 'UnsafeRawPointer':
      return { pointee: undefined, isMutable: false };
    case 'UnsafeMutableRawPointer':
      return { pointee: undefined, isMutable: true };
    default:
      return undefined;
  }
}

/** Whether `type` is an array, set or dictionary, which convert as their elements do. */
export function isCovariantCollection(type: Type): boolean {
  const name = libraryNameOf(type);
  return name === 'Array' || name === 'Set' || name === 'Dictionary';
}

/** Whether nothing converts to the resolved type `type` but that type itself. */
export function isLeaf(type: Type): boolean {
  switch (type.kind) {
    case 'nominal':
      if (type.decl.kind === 'class') return false;
      switch (libraryNameOf(type)) {
        case 'Array':
        case 'Set':
        case 'Dictionary':
          return type.args.every(isLeaf);
        case 'Optional':
        case 'AnyHashable':
        case 'UnsafePointer':
        case 'UnsafeMutablePointer':
        case 'UnsafeRawPointer':
        case 'UnsafeMutableRawPointer':
          return false;
        default:
          return true;
      }
    case 'archetype':
      return true;
    case 'metatype':
      return isLeaf(type.instance);
    default:
      return false;
  }
}

/** Whether `type` is `Never`, or another enum without cases. */
export function isUninhabited(type: Type): boolean {
  return type.kind === 'nominal' && type.decl.kind === 'enum' && casesOf(type.decl).length === 0;
}

/** Whether the values of `type` are references to objects of one static type. */
export function isClassType(type: Type): boolean {
  switch (type.kind) {
    case 'nominal':
      return type.decl.kind === 'class';
    case 'dynamicSelf':
      return true;
    case 'archetype':
      return archetypeRequiresClass(type);
    default:
      return false;
  }
}

/** Whether `type` converts to `AnyObject`. */
export function isObjectType(type: Type): boolean {
  return type.kind === 'existential' ? isClassBound(type) : isClassType(type);
}

/** The classes that `type` converts to, nearest first, without itself. */
export function superclassesOf(type: Type): Type[] {
  const chain: Type[] = [];
  let current = type.kind === 'dynamicSelf' ? type.base : superclassOfType(type);
  for (; current && !chain.includes(current); current = superclassOfType(current))
    chain.push(current);
  return chain;
}

/** A resolved type without any of the optionals around it. */
export function withoutOptionals(type: Type): Type {
  for (let payload = optionalPayload(type); payload; payload = optionalPayload(type))
    type = payload;
  return type;
}

export function optionalDepthOf(type: Type): number {
  const payload = optionalPayload(type);
  return payload ? 1 + optionalDepthOf(payload) : 0;
}

export function isMetatype(
  type: Type,
): type is Type & { kind: 'metatype' | 'existentialMetatype' } {
  return type.kind === 'metatype' || type.kind === 'existentialMetatype';
}

export function isExistential(type: Type): boolean {
  return type.kind === 'existential' || type.kind === 'existentialMetatype';
}
