/** The order in which overloads are tried, and the choice between solutions of the same score. */
import { memberContextOf, moduleOf } from '../../ast/decl-queries';
import type { ValueDecl } from '../../ast/decls';
import type { Type } from '../../ast/types';
import { interfaceTypeOf } from '../decls/interface-type';
import { allInheritedProtocolsOf } from '../decls/protocols';
import { genericSignatureOf } from '../decls/signature';
import { protocolContextOf, protocolOfRequirement } from '../lookup/context';
import { libraryName } from '../lookup/imports';
import { hasOwnGenericParams } from './callables';
import {
  type Candidate,
  type OverloadConstraint,
  type Use,
  isApplication,
  resultOfUse,
} from './constraints';
import { conversionCost } from './conversions';
import { type Viable, isOperatorUse } from './filter';
import { ambiguity } from './fixes';
import { Penalty, isRoutine } from './score';
import { type Partial, forEachEntry } from './search';
import { preferenceBetween } from './specificity';
import { isGround } from './system';
import type { Term } from './terms';

/** A candidate with the best solution that it leads to. */
export interface Contender extends Viable {
  readonly partial: Partial;
}

export function isGeneric(decl: ValueDecl): boolean {
  return genericSignatureOf(decl).params.length > 0;
}

export function isInLibrary(decl: ValueDecl): boolean {
  return moduleOf(decl).name === libraryName;
}

/** A guess at how far down `decl` ranks, which is cheaper than comparing it with all others. */
function tierOf(decl: ValueDecl): number {
  const protocol = protocolContextOf(decl);
  const place = protocol
    ? protocolOfRequirement(decl)
      ? 1
      : 2
    : !memberContextOf(decl) && isGeneric(decl)
      ? 3
      : 0;
  const refinement =
    (protocol ? allInheritedProtocolsOf(protocol).size : 0) +
    genericSignatureOf(decl).requirements.length;
  return ((hasOwnGenericParams(decl) ? 4 : 0) + place) * 100 - refinement;
}

/** Where an operand could be anything, it is taken to have the type of the other one. */
export function mixesTypes(decl: ValueDecl): boolean {
  const type = interfaceTypeOf(decl);
  return (
    decl.kind === 'func' &&
    decl.isOperator &&
    type.kind === 'function' &&
    type.params[0].type !== type.params.at(-1)!.type
  );
}

/** `viable`, likeliest winner first. */
export function inSearchOrder(viable: readonly Viable[], kind: 'operator' | 'function'): Viable[] {
  const goesFirst = ({ candidate, estimate }: Viable): boolean =>
    kind === 'operator' && !isGeneric(candidate.decl) && estimate < Penalty.FunctionConversion;
  return viable.toSorted(
    (a, b) =>
      +goesFirst(b) - +goesFirst(a) ||
      a.estimate - b.estimate ||
      tierOf(a.candidate.decl) - tierOf(b.candidate.decl) ||
      +mixesTypes(a.candidate.decl) - +mixesTypes(b.candidate.decl),
  );
}

/** With more concrete candidates than this left, nothing is known of an operator's operands. */
const manyConcreteCandidates = 4;

/**
 * The generic candidates of an operator that is chosen blindly. Choosing one would settle no type,
 * and leave the next operator just as blind, so together they are one alternative: to wait.
 */
export function postponableAmong(
  viable: readonly Viable[],
  { use }: OverloadConstraint,
): Candidate[] {
  if (!isOperatorUse(use)) return [];
  const generic = viable.map(({ candidate }) => candidate).filter(({ decl }) => isGeneric(decl));
  return viable.length - generic.length > manyConcreteCandidates ? generic : [];
}

/** Whether it is pointless to try `choice`, now that `contender` is known to work. */
export function isOutdone(choice: Viable, contender: Contender, use: Use): boolean {
  const { score } = contender.partial;
  const [decl, rival] = [choice.candidate.decl, contender.candidate.decl];

  const isOperator = isOperatorUse(use);
  // Fixes are looked for only where at least one is needed, so a single one cannot be bettered.
  const isLastResort = choice.candidate.penalty > contender.candidate.penalty + Penalty.Slight;
  if ((isOperator || isLastResort) && score >= Penalty.Fix && score < 2 * Penalty.Fix) return true;
  // A generic implementation of an operator counts only where no concrete one will do.
  if (
    isOperator &&
    !isGeneric(rival) &&
    isGeneric(decl) &&
    score % Penalty.Fix < Penalty.FunctionConversion
  )
    return true;
  // The library's generic operators do what its more specific ones do, and at no less a cost.
  const isAlike =
    isRoutine(score) || (score < Penalty.Fix && isInLibrary(decl) && isInLibrary(rival));
  const cannotScoreLess =
    score <= choice.estimate ||
    (isOperator && isGeneric(decl) && isAlike && contender.estimate <= choice.estimate);
  return cannotScoreLess && preferenceBetween(rival, decl) > 0;
}

function choicesIn(partial: Partial): Map<Term, ValueDecl> {
  const choices = new Map<Term, ValueDecl>();
  forEachEntry(partial, (entry) => {
    if (entry.kind === 'choice' && entry.value.kind === 'decl')
      choices.set(entry.key, entry.value.decl);
  });
  return choices;
}

/** The type that `partial` gives to the variable `type`, if it says all of it at once. */
function groundTypeIn(partial: Partial, type: Type): Type | undefined {
  const entry = partial.entries.find(({ kind, key }) => kind === 'binding' && key === type);
  return entry?.kind === 'binding' && isGround(entry.value) ? entry.value : undefined;
}

/** Positive if `a` is the better solution, by the overloads in which the two differ. */
function compareContenders(a: Contender, b: Contender, use: Use): number {
  const others = choicesIn(b.partial);
  let balance = 0;
  for (const [term, decl] of choicesIn(a.partial)) {
    const other = others.get(term);
    // The choice that the others follow from weighs most.
    if (other && other !== decl)
      balance += preferenceBetween(decl, other) * (term === use.term ? 1.5 : 1);
  }
  balance ||= +mixesTypes(b.candidate.decl) - +mixesTypes(a.candidate.decl);
  if (balance !== 0) return balance;
  const [first, second] = [a, b].map(({ partial }) => groundTypeIn(partial, resultOfUse(use)));
  if (!first || !second || first === second) return 0;
  return (
    +(conversionCost(first, second) !== undefined) - +(conversionCost(second, first) !== undefined)
  );
}

/** The best of solutions with the same score. If none is best, one that is marked as ambiguous. */
export function bestOf(contenders: readonly Contender[], use: Use): Partial | undefined {
  if (contenders.length < 2) return contenders[0]?.partial;
  const unbeaten = contenders.filter(
    (one) => !contenders.some((other) => other !== one && compareContenders(other, one, use) > 0),
  );
  const finalists = unbeaten.length > 0 ? unbeaten : contenders;
  const { partial } = finalists[0];
  // The library's overloads of an operator agree wherever more than one applies.
  const isOpenChoice =
    !isApplication(use.target) &&
    finalists.filter(({ candidate }) => !isGeneric(candidate.decl)).length > manyConcreteCandidates;
  const agree =
    isOperatorUse(use) &&
    !isOpenChoice &&
    finalists.every(({ candidate }) => isInLibrary(candidate.decl));
  // One property of the conforming type meets all requirements for it.
  const areOneProperty = finalists.every(
    ({ candidate: { decl } }) =>
      decl.kind === 'var' &&
      protocolOfRequirement(decl) &&
      interfaceTypeOf(decl) === interfaceTypeOf(finalists[0].candidate.decl),
  );
  if (finalists.length === 1 || ((agree || areOneProperty) && partial.score < Penalty.Fix))
    return partial;
  const entry = { kind: 'ambiguity', key: use.term, value: ambiguity(use, finalists) } as const;
  return { score: partial.score, entries: [entry], children: [partial] };
}
