/** One run of the solver on a term, with a limit on its guesses. */
import type { VariableDecl } from '../../ast/decls';
import { type Type } from '../../ast/types';
import { generateForGoal } from './goals';
import { Search, StepLimitExceeded } from './search';
import { propagate } from './simplify';
import type { Goal } from './solution';
import { System } from './system';
import type { Term } from './terms';
import { traceSystem } from './trace';

import { Decisions } from './decisions';

/** The types of the variables that are still being inferred around a term. */
export type KnownTypes = ReadonlyMap<VariableDecl, Type> | undefined;

export interface Problem {
  readonly term: Term;
  readonly goal: Goal;
  readonly known: KnownTypes;
  /** The types of subterms that have been solved already. */
  readonly given: ReadonlyMap<Term, Type> | undefined;
}

export type Attempt = Decisions | 'failed' | 'poisoned' | 'tooLong';

/** The guesses that a run may make, beyond one for every few characters of its term. */
export const Effort = { Brief: 200, Usual: 800, Utmost: 12_000 } as const;
const charactersPerGuess = 2;

/** Searches for the best solution, or with fixes for the one that needs the least fixing. */
export function attempt(
  { term, goal, known, given }: Problem,
  effort: number,
  aim: 'solution' | 'fewestFixes' | 'anyFixes' = 'solution',
): Attempt {
  const system = new System();
  system.allowsFixes = aim !== 'solution';
  system.givenTypes = given;
  known?.forEach((type, variable) => system.variableTypes.set(variable, type));
  const type = generateForGoal(system, term, goal);
  propagate(system);
  traceSystem(system, term);
  if (system.isPoisoned) return 'poisoned';
  const stepLimit = effort + (term.end - term.start) / charactersPerGuess;
  try {
    const partial = new Search(system, aim === 'anyFixes' ? 'first' : 'best', stepLimit).run();
    if (system.isPoisoned) return 'poisoned';
    return partial ? new Decisions(system, partial, type) : 'failed';
  } catch (thrown) {
    if (thrown instanceof StepLimitExceeded) return system.isPoisoned ? 'poisoned' : 'tooLong';
    throw thrown;
  }
}
