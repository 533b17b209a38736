/** Chooses the declaration that witnesses a requirement. */

import { memberContextOf, paramsOf } from '../../ast/decl-queries';
import type { TypeContext, ValueDecl } from '../../ast/decls';
import type { GenericSignature } from '../../ast/generics';
import type { Type } from '../../ast/types';
import { pairCache, storedRequest } from '../../basic/request';
import { isUnavailable } from '../attributes/availability';
import { isFinal } from '../decls/classes';
import { ownParameterCount } from '../decls/generic-params';
import { type ValueRequirement, protocolInherits } from '../decls/protocols';
import { isStatic } from '../decls/self';
import { genericSignatureOf } from '../decls/signature';
import { contextArgsOf, mapOutOfContext } from '../generics/substitute';
import { isAccessible } from '../lookup/access';
import { owningNominalOf, protocolContextOf } from '../lookup/context';
import { witnessCandidatesNamed } from '../lookup/members';
import { lookupGlobalOperatorFunctions } from '../lookup/operators';
import { withoutShadowed } from '../lookup/shadowing';
import { derivedWitnessOf } from './derived';
import { declaredImplementers } from './implements';
import type { RootConformance } from './lookup';
import {
  type WitnessGoal,
  type WitnessMatch,
  goalForSubclasses,
  matchByType,
  matchWitness,
  witnessGoal,
} from './match-witness';
import { satisfiesSignature } from './requirements';

export interface Witness {
  /** A function, initializer, property or subscript, or an enum case for a static requirement. */
  readonly decl: ValueDecl;
  /**
   * The root's signature, and one level deeper the requirement's own parameters. For a default
   * implementation in a class that may have subclasses, a last parameter is the conforming type.
   */
  readonly signature: GenericSignature;
  /** For the requirement's signature, as interface types of `signature`. */
  readonly requirementArgs: readonly Type[];
  /** For the signature of `decl`, as interface types of `signature`. */
  readonly args: readonly Type[];
}

/** Every written declaration with the requirement's name that the conformance can see. */
export function candidatesFor({ root, requirement }: WitnessGoal): readonly ValueDecl[] {
  const members = witnessCandidatesNamed(root.nominal, requirement.name).filter(
    (decl) => decl.parent === root.nominal || isAccessible(decl, root.context),
  );
  if (requirement.kind !== 'func' || !requirement.isOperator) return members;
  return [...members, ...lookupGlobalOperatorFunctions(requirement.name, root.context)];
}

/** Lower is better: the type's own members, then protocol extensions, then generic operators. */
function tierOf(decl: ValueDecl): number {
  if (isUnavailable(decl)) return 3;
  if (protocolContextOf(decl)) return 1;
  return memberContextOf(decl) || ownParameterCount(decl) === 0 ? 0 : 2;
}

/** Whether `other` can be used wherever `decl` can. */
function isCoveredBy(decl: ValueDecl, other: ValueDecl): boolean {
  const signature = genericSignatureOf(decl);
  const general = genericSignatureOf(other);
  if (signature.params.length !== general.params.length) return false;
  return satisfiesSignature(general, contextArgsOf(signature));
}

function compareSpecificity(a: ValueDecl, b: ValueDecl): number {
  const first = protocolContextOf(a);
  const second = protocolContextOf(b);
  if (!first && owningNominalOf(a) !== owningNominalOf(b)) return 0;
  const byConstraints = Number(isCoveredBy(b, a)) - Number(isCoveredBy(a, b));
  if (byConstraints !== 0 || !first || !second) return byConstraints;
  return Number(protocolInherits(second, first)) - Number(protocolInherits(first, second));
}

/** Negative if `a` is the better witness. */
function compareMatches(a: WitnessMatch, b: WitnessMatch): number {
  return (
    tierOf(a.decl) - tierOf(b.decl) ||
    ownParameterCount(a.decl) - ownParameterCount(b.decl) ||
    compareSpecificity(a.decl, b.decl) ||
    Number(b.isExact) - Number(a.isExact)
  );
}

/** The written declarations that witness the goal and that no other one beats. */
export function bestMatchesFor(goal: WitnessGoal): readonly WitnessMatch[] {
  const { root, requirement } = goal;
  const declared = declaredImplementers(root, requirement)
    .filter((decl) => decl.kind === requirement.kind && isStatic(decl) === isStatic(requirement))
    .filter((decl) => paramsOf(decl).length === paramsOf(requirement).length)
    .map((decl) => matchByType(decl, goal))
    .filter((match) => typeof match !== 'string');
  const named = candidatesFor(goal)
    .map((decl) => matchWitness(decl, goal))
    .filter((match) => typeof match !== 'string');
  const matches = declared.some(({ decl }) => !protocolContextOf(decl))
    ? declared
    : [...declared, ...named];
  if (matches.length < 2) return matches;
  const visible = withoutShadowed(matches.map(({ decl }) => decl));
  const contenders = matches.filter(({ decl }) => visible.includes(decl));
  const best = contenders.filter(
    (match) => !contenders.some((other) => compareMatches(other, match) < 0),
  );
  return best.length > 0 ? best : contenders;
}

export interface WitnessChoice {
  readonly goal: WitnessGoal;
  /** Exactly one, unless the program is in error. */
  readonly matches: readonly WitnessMatch[];
}

export const chooseWitness = pairCache(
  (root: RootConformance, requirement: ValueRequirement): WitnessChoice => {
    const goal = witnessGoal(root, requirement);
    const derived = derivedWitnessOf(root, requirement);
    const match = derived && matchWitness(derived, goal);
    return { goal, matches: typeof match === 'object' ? [match] : bestMatchesFor(goal) };
  },
);

/**
 * The witnesses that literals and `for` loops call, which nearly every program asks for. A binary module
 * keeps these few, so that its clients need not load and rank every overload.
 */
const languageWitnessesOf = storedRequest(
  'languageWitnesses',
  (_context: TypeContext) => new Map<ValueRequirement, Witness | undefined>(),
);

function isCalledByLanguage({ name, parent }: ValueRequirement): boolean {
  return (
    name === 'makeIterator' ||
    name === 'next' ||
    ('name' in parent && parent.name.includes('ExpressibleBy'))
  );
}

/** What implements `requirement` for the root's type. `undefined` only after an error. */
export function witnessOf(
  root: RootConformance,
  requirement: ValueRequirement,
): Witness | undefined {
  if (!isCalledByLanguage(requirement)) return findWitness(root, requirement);
  const known = languageWitnessesOf(root.context);
  if (!known.has(requirement)) known.set(requirement, findWitness(root, requirement));
  return known.get(requirement);
}

function findWitness(root: RootConformance, requirement: ValueRequirement): Witness | undefined {
  const {
    goal,
    matches: [match],
  } = chooseWitness(root, requirement);
  if (!match) return undefined;
  if (root.nominal.kind === 'class' && !isFinal(root.nominal) && protocolContextOf(match.decl)) {
    // A default implementation must see the subclass as its `Self`, unless it is tied to the class itself.
    const general = goalForSubclasses(goal);
    const generalMatch = matchWitness(match.decl, general);
    if (typeof generalMatch === 'object') return toWitness(general, generalMatch);
  }
  return toWitness(goal, match);
}

function toWitness(goal: WitnessGoal, { decl, args }: WitnessMatch): Witness {
  return {
    decl,
    signature: goal.signature,
    requirementArgs: goal.args.map(mapOutOfContext),
    args: args.map(mapOutOfContext),
  };
}
