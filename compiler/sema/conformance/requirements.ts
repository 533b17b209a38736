/** Whether generic arguments meet requirements. What is erroneous or not yet known passes. */
import type { GenericSignature, Requirement } from '../../ast/generics';
import { type Type, TypeFlags } from '../../ast/types';
import { upcastTo } from '../decls/classes';
import { archetypeRequiresClass } from '../generics/queries';
import { removeDynamicSelf, substituteRequirement } from '../generics/substitute';
import { representativesOf } from '../packs/elements';
import { conformsTo } from './lookup';

const undecided =
  TypeFlags.Error | TypeFlags.TypeVariable | TypeFlags.Placeholder | TypeFlags.Parameter;

/** Whether `type` meets `T: AnyObject`: each of its values is a single reference. */
export function isClassReference(type: Type): boolean {
  switch (type.kind) {
    case 'nominal':
      return type.decl.kind === 'class';
    case 'archetype':
      return archetypeRequiresClass(type);
    case 'existential':
      return type.isAnyObject && type.protocols.length === 0;
    default:
      return type.kind === 'dynamicSelf';
  }
}

/** Whether a requirement on contextual types holds. */
export function holds(requirement: Requirement): boolean {
  const { subject } = requirement;
  if (subject.kind === 'pack' && requirement.kind !== 'sameType') {
    return representativesOf(subject).every((each) => holds({ ...requirement, subject: each }));
  }
  if (requirement.kind === 'conformance') return conformsTo(subject, requirement.protocol);
  if (requirement.kind === 'class') {
    return (
      isClassReference(subject) || (subject.kind !== 'nominal' && (subject.flags & undecided) !== 0)
    );
  }
  const { other } = requirement;
  if (subject === other || (subject.flags | other.flags) & undecided) return true;
  if (requirement.kind === 'sameType')
    return removeDynamicSelf(subject) === removeDynamicSelf(other);
  if (other.kind !== 'nominal' || other.decl.kind !== 'class') return false;
  return subject.kind !== 'existential' && upcastTo(subject, other.decl) === other;
}

/** The first of `requirements`, as written in `signature`, that `args` do not meet. */
export function firstUnsatisfied(
  requirements: readonly Requirement[],
  signature: GenericSignature,
  args: readonly Type[],
): Requirement | undefined {
  for (const requirement of requirements) {
    if (!holds(substituteRequirement(requirement, signature, args))) return requirement;
  }
  return undefined;
}

export function satisfiesSignature(signature: GenericSignature, args: readonly Type[]): boolean {
  return firstUnsatisfied(signature.requirements, signature, args) === undefined;
}
