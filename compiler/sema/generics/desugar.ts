import type { Requirement } from '../../ast/generics';
import { matchChildren } from '../../ast/type-transform';
import { type Type, TypeFlags, isTypeParameter, withTraits } from '../../ast/types';
import { conditionalRequirementsOf, lookupConformance } from '../conformance/lookup';
import { knownType } from '../known';
import type { ConflictHandler } from './machine';
import { substituteRequirement } from './substitute';

/**
 * Equivalent requirements whose subjects are all type parameters: `[T] == [Int]` gives `T == Int`, and
 * `[T]: Hashable` gives `T: Hashable`. What is said of a concrete type alone is left out.
 */
export function desugarRequirements(
  requirements: readonly Requirement[],
  onConflict?: ConflictHandler,
): Requirement[] {
  const result: Requirement[] = [];

  function equate(subject: Type, other: Type): boolean {
    if (subject === other || (subject.flags | other.flags) & TypeFlags.Error) return true;
    if (isTypeParameter(subject)) result.push({ kind: 'sameType', subject, other });
    else if (isTypeParameter(other))
      result.push({ kind: 'sameType', subject: other, other: subject });
    else return matchParts(subject, other, equate);
    return true;
  }

  function add(requirement: Requirement): void {
    const { subject } = requirement;
    if (requirement.kind === 'sameType') {
      if (!equate(subject, requirement.other)) onConflict?.(subject, requirement.other);
    } else if (isTypeParameter(subject)) {
      result.push(requirement);
    } else if (requirement.kind === 'conformance' && subject.flags & TypeFlags.Parameter) {
      const conformance = lookupConformance(subject, requirement.protocol);
      if (conformance?.kind !== 'concrete') return;
      for (const condition of conditionalRequirementsOf(conformance.root)) {
        add(substituteRequirement(condition, conformance.root.signature, conformance.args));
      }
    }
  }

  requirements.forEach(add);
  return result;
}

/** Like `matchChildren`, but a function that cannot throw counts as throwing `Never`. */
export function matchParts(a: Type, b: Type, match: (a: Type, b: Type) => boolean): boolean {
  if (a.kind !== 'function' || b.kind !== 'function' || !a.thrown === !b.thrown)
    return matchChildren(a, b, match);
  const silent = { thrown: undefined };
  return (
    match((a.thrown ?? b.thrown)!, knownType('Never')) &&
    matchChildren(withTraits(a, silent), withTraits(b, silent), match)
  );
}
