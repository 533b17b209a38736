import { containsType } from '../../ast/type-transform';
import type { Type } from '../../ast/types';
import { libraryNameOf } from './shapes';

/** Whether `type` mentions a generic parameter for which `test` holds. */
export function mentionsParameter(type: Type, test: (param: Type) => boolean): boolean {
  return containsType(type, (part) => part.kind === 'genericParam' && test(part));
}

/**
 * Whether a part for which `test` holds is in a place of `type` where it could not be replaced by a
 * supertype. A parameter is such a place, but the parameter of a parameter is not.
 */
export function occursInvariantly(
  type: Type,
  test: (param: Type) => boolean,
  position: 'covariant' | 'contravariant' = 'covariant',
): boolean {
  const recur = (part: Type): boolean => occursInvariantly(part, test, position);
  const mentions = (part: Type): boolean => containsType(part, test);
  switch (type.kind) {
    case 'tuple':
      return type.elements.some(recur);
    case 'metatype':
      return recur(type.instance);
    case 'function': {
      const opposite = position === 'covariant' ? 'contravariant' : 'covariant';
      const isInParameter = type.params.some((param) =>
        param.ownership === 'inout'
          ? mentions(param.type)
          : occursInvariantly(param.type, test, opposite),
      );
      return isInParameter || recur(type.result);
    }
    case 'archetype':
    case 'genericParam':
    case 'member':
      return position === 'contravariant' && mentions(type);
    case 'nominal': {
      const name = libraryNameOf(type);
      if (name === 'Optional' || name === 'Array') return recur(type.args[0]);
      if (name === 'Dictionary') return mentions(type.args[0]) || recur(type.args[1]);
      return type.args.some(mentions);
    }
    default:
      return mentions(type);
  }
}
