/**
 * The way out when a search takes too long. The calls inside the term are solved one at a time, from
 * the inside out, and each then counts as a value of its type. That takes linear time, and either
 * solves the whole or ends at a small part that is wrong.
 *
 * A part may have taken a type that the rest cannot use, as `max(1, 2)` takes `Int`. So where
 * something fails with the types of its parts given, it gets a brief second try without them.
 */
import type { Type } from '../../ast/types';
import { type Attempt, Effort, type Problem, attempt } from './attempts';
import { Decisions } from './decisions';
import { hasError } from './system';
import { type Term, forEachSubterm } from './terms';

/** The last attempt, and the problem that it was made on. It is the whole, unless it has failed. */
export interface Ending {
  readonly problem: Problem;
  readonly result: Attempt;
}

class Pieces {
  private readonly types = new Map<Term, Type>();
  private readonly solutions = new Map<Term, Decisions>();

  constructor(private readonly whole: Problem) {}

  run(): Ending {
    const ending = this.solveInside(this.whole.term) ?? this.solve(this.whole);
    const { result } = ending;
    if (result instanceof Decisions)
      for (const part of this.solutions.values()) result.absorb(part);
    return ending;
  }

  private solve(problem: Problem): Ending {
    const narrowed = { ...problem, given: this.types };
    const result = attempt(narrowed, Effort.Usual);
    const retried = result === 'failed' && attempt(problem, Effort.Brief);
    if (!(retried instanceof Decisions)) return { problem: narrowed, result };
    this.forgetInside(problem.term);
    return { problem, result: retried };
  }

  /** Solves the calls inside `term`. Answers the first that is wrong whatever its context. */
  private solveInside(term: Term): Ending | undefined {
    for (const part of partsOf(term)) {
      const failure = this.solveInside(part) ?? this.solvePart(part);
      if (failure) return failure;
    }
    return undefined;
  }

  private solvePart(term: Term): Ending | undefined {
    if (term.kind !== 'call' && term.kind !== 'ternary') return undefined;
    const { goal, known } = this.whole;
    const alone = { context: goal.context, purpose: 'none', type: undefined } as const;
    const ending = this.solve({ term, goal: alone, known, given: undefined });
    const { result, problem } = ending;
    if (result === 'failed') return isWrongInAnyContext(problem) ? ending : undefined;
    if (result instanceof Decisions && result.ambiguities.length === 0 && !hasError(result.type)) {
      this.types.set(term, result.type);
      this.solutions.set(term, result);
    }
    return undefined;
  }

  private forgetInside(term: Term): void {
    forEachSubterm(term, (part) => {
      this.types.delete(part);
      this.solutions.delete(part);
      this.forgetInside(part);
    });
  }
}

/** Whether more is wrong with the term than that some type cannot be inferred. */
function isWrongInAnyContext(problem: Problem): boolean {
  const fixed = attempt(problem, Effort.Usual, 'fewestFixes');
  return fixed instanceof Decisions && fixed.fixes.some(({ cost }) => cost >= 1);
}

/** The subterms that mean something by themselves. */
function partsOf(term: Term): Term[] {
  const parts: Term[] = [];
  switch (term.kind) {
    case 'assign':
      return [term.value];
    case 'closure':
    case 'keyPath':
    case 'implicitChain':
    case 'expansion':
      return parts;
    default:
      forEachSubterm(term, (part) => parts.push(part));
      return parts;
  }
}

export function solvePiecewise(problem: Problem): Ending {
  return new Pieces(problem).run();
}
