/** Dropping and ranking the meanings of a name by what needs no argument types. */
import { isTypeDecl } from '../../ast/decl-queries';
import type { DeclContext } from '../../ast/decls';
import { closureIsAsync } from '../body/effects-syntax';
import { isMemberApplicable } from '../decls/context-arguments';

import { interfaceTypeOf } from '../decls/interface-type';
import { storageOf } from '../decls/storage';
import { removeDynamicSelf } from '../generics/substitute';
import { hasFeature } from '../options';
import { hasParameters, parameterShapesOf, signatureKeyOnBase } from './callables';
import { type Candidate, type Use, isApplication } from './constraints';
import { matchArguments, matchBackward } from './match-arguments';
import { isInLibrary } from './ranking';
import { Penalty } from './score';
import { preferenceBetween } from './specificity';
import { type System, hasError, isGround } from './system';

/** Whether the labels of the use's arguments suit `candidate`. */
export function matchesLabels(
  { decl, access, backwardMatch }: Candidate,
  { target }: Use,
): boolean {
  if (!isApplication(target) || !hasParameters(decl) || backwardMatch) return true;
  const { args } = target.term;
  if (access === 'unbound') return args.length === 1 && args[0].label === undefined;
  return matchArguments(parameterShapesOf(decl), args) !== undefined;
}

/** Drops the candidates that cannot be the best, whatever the types of the arguments. */
export function narrow(all: readonly Candidate[], use: Use): readonly Candidate[] {
  const labelled = keep(withBackwardMatches(all, use), (each) => matchesLabels(each, use));
  let candidates = keep(labelled, isApplicable);
  // `first` and `count` are properties unless they are called.
  if (!isApplication(use.target) && candidates.some(({ decl }) => decl.kind !== 'func'))
    candidates = keep(candidates, ({ decl }) => decl.kind !== 'func' || !isInLibrary(decl));
  if (candidates.length > 1 && candidates.some(isAsync))
    candidates = rankedByContext(candidates, use.context);
  return withoutHidden(candidates);
}

/** `candidates` narrowed again, if their base has become known since they were found. */
export function narrowByBase(
  system: System,
  candidates: readonly Candidate[],
): readonly Candidate[] {
  const { base } = candidates[0];
  if (!base || isGround(base)) return candidates;
  const known = system.resolve(base);
  if (!isGround(known) || hasError(known)) return candidates;
  const updated = candidates.map((each) => (each.base === base ? { ...each, base: known } : each));
  return withoutHidden(keep(updated, isApplicable));
}

/** The candidates that pass `test`, or all if none does, so that the error can be about one. */
function keep(
  candidates: readonly Candidate[],
  test: (candidate: Candidate) => boolean,
): readonly Candidate[] {
  if (candidates.length < 2) return candidates;
  const kept = candidates.filter(test);
  return kept.length > 0 ? kept : candidates;
}

function isApplicable({ decl, base }: Candidate): boolean {
  return !base || !isGround(base) || isMemberApplicable(removeDynamicSelf(base), decl);
}

function withoutHidden(candidates: readonly Candidate[]): readonly Candidate[] {
  return keep(candidates, (candidate) => !candidates.some((rival) => hides(rival, candidate)));
}

/** Before Swift 6 a trailing closure may also be for a later parameter, and is if both would do. */
function withBackwardMatches(all: readonly Candidate[], { target }: Use): readonly Candidate[] {
  if (!isApplication(target) || !target.term.args.at(-1)?.isTrailing) return all;
  if (hasFeature('ForwardTrailingClosures')) return all;
  return all.flatMap((candidate) => {
    const { decl, access, penalty } = candidate;
    const backwardMatch =
      hasParameters(decl) &&
      access !== 'unbound' &&
      matchBackward(parameterShapesOf(decl), target.term.args);
    if (!backwardMatch) return candidate;
    return [
      { ...candidate, backwardMatch },
      { ...candidate, penalty: penalty + 2 * Penalty.Slight },
    ];
  });
}

function takesAsyncFunction({ decl }: Candidate): boolean {
  const type = interfaceTypeOf(decl);
  return (
    type.kind === 'function' &&
    type.params.some((param) => param.type.kind === 'function' && param.type.isAsync)
  );
}

function isAsync({ decl }: Candidate): boolean {
  return 'effects' in decl && decl.effects.isAsync;
}

/** Asynchronous code prefers the `async` ones of `candidates`, and other code the others. */
function rankedByContext(candidates: readonly Candidate[], context: DeclContext): Candidate[] {
  const wantsAsync =
    context.kind === 'closure'
      ? closureIsAsync(context)
      : 'effects' in context && context.effects.isAsync;
  // The function that is passed decides, as between `map` and an asynchronous `map`.
  if (wantsAsync && candidates.every((each) => isAsync(each) === takesAsyncFunction(each)))
    return candidates.slice();
  return candidates.map((candidate) =>
    isAsync(candidate) === wantsAsync
      ? candidate
      : { ...candidate, penalty: candidate.penalty + Penalty.Disfavored },
  );
}

/** Whether `rival` does all that `candidate` does and is preferred to it. */
function hides(rival: Candidate, candidate: Candidate): boolean {
  const { base, decl } = candidate;
  if (rival === candidate || !base || rival.base !== base || !isGround(base) || isTypeDecl(decl))
    return false;
  if (
    rival.access !== candidate.access ||
    rival.penalty > candidate.penalty ||
    rival.decl.parent === decl.parent
  )
    return false;
  const type = removeDynamicSelf(base);
  return (
    signatureKeyOnBase(rival.decl, type) === signatureKeyOnBase(decl, type) &&
    preferenceBetween(rival.decl, decl) > 0
  );
}

export function isSettable({ decl }: Candidate): boolean {
  return (decl.kind === 'var' || decl.kind === 'subscript') && storageOf(decl).isSettable;
}

/** The target of an assignment is what can be set, if any such member suits. */
export function withSettersFirst(candidates: Candidate[]): Candidate[] {
  if (candidates.length < 2 || !candidates.some(isSettable)) return candidates;
  return candidates.map((candidate) =>
    isSettable(candidate)
      ? candidate
      : { ...candidate, penalty: candidate.penalty + Penalty.Disfavored },
  );
}
