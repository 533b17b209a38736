/** The conversions of arguments to pointers. */
import { type Type, isLibraryType } from '../../ast/types';
import { arrayElementOf, knownType } from '../known';
import type { Locator } from './constraints';
import { Penalty } from './score';
import { type PointerShape, libraryNameOf, pointerShapeOf } from './shapes';
import type { System } from './system';
import { tryUnify } from './unify';

/** Converts `from` to the pointer type `to`, which has the given shape, if their shapes allow it. */
export function tryConvertToPointer(
  system: System,
  from: Type,
  to: Type,
  shape: PointerShape,
  locator: Locator,
): boolean {
  const { pointee, isMutable } = shape;
  const pointsTo = (type: Type): boolean => !pointee || tryUnify(system, type, pointee);
  if (from.kind === 'inout' && from.object.kind === 'typeVariable') {
    system.suspend({ kind: 'convert', from, to, mode: 'argument', locator });
    return true;
  }
  // Between pointers that would both do, a typed one is better than a raw one.
  system.score += pointee ? Penalty.Slight : 2 * Penalty.Slight;
  if (from.kind === 'inout') {
    const element = arrayElementOf(from.object);
    return pointsTo(element && from.object !== pointee ? element : from.object);
  }
  const source = pointerShapeOf(from);
  if (source)
    return (
      (source.isMutable || !isMutable) && (source.pointee ? pointsTo(source.pointee) : !pointee)
    );
  if (isMutable) return false;
  const element = arrayElementOf(from);
  if (element) return pointsTo(element);
  if (!isLibraryType(from, 'String')) return false;
  return !pointee || libraryNameOf(pointee) === 'UInt8' || pointsTo(knownType('Int8'));
}
