/**
 * The search for the best solution.
 *
 * After each guess and all that follows from it, the constraints that are left fall into components
 * that share no variable. Each is solved by itself, and yields the decisions of its best solution.
 * Since those depend on nothing but the component, they can be remembered: when several guesses lead
 * to the same remaining problem, as the overloads early in a long chain do, it is solved once. That
 * turns what would be exponential into a walk over the distinct subproblems.
 */
import { moduleOf } from '../../ast/decl-queries';
import { type TypeVariable, typeListKey, typeVariable } from '../../ast/types';
import { libraryName } from '../lookup/imports';
import { type Constraint, typesOf } from './constraints';
import { type Viable, isOperatorUse } from './filter';
import { fixUninferred } from './fixes';
import { chooseCandidate, rejectUse } from './overloads';
import { type Contender, bestOf, inSearchOrder, isOutdone, postponableAmong } from './ranking';
import { Penalty } from './score';
import { propagate } from './simplify';
import { type Step, nextStep } from './steps';
import type { Checkpoint, Entry, Suspended, System } from './system';
import { traceGuess } from './trace';

/** The solution of a component: its own decisions, and the solutions of what they left over. */
export interface Partial {
  readonly score: number;
  readonly entries: readonly Entry[];
  readonly children: readonly Partial[];
}

interface Component {
  readonly constraints: readonly Suspended[];
  readonly variables: readonly TypeVariable[];
}

/** The best solution of a component, or that it has none within `limit`. */
interface Memory {
  readonly best: Partial | undefined;
  readonly limit: number;
}

/** Thrown when the search has taken more steps than any real expression needs. */
export class StepLimitExceeded extends Error {}

/** Remembering costs time too, so it starts only after this many guesses have been retracted. */
const guessesBeforeRemembering = 12;

export function forEachEntry(partial: Partial, visit: (entry: Entry) => void): void {
  const stack = [partial];
  for (let next = stack.pop(); next; next = stack.pop()) {
    for (const entry of next.entries) visit(entry);
    for (let i = next.children.length - 1; i >= 0; i--) stack.push(next.children[i]);
  }
}

export class Search {
  private readonly memories = new Map<string, Memory>();
  private steps = 0;
  private depth = 0;
  private retractions = 0;
  /**
   * The `aim` is the `best` solution, the `first` that is found, or the best that may be
   * `incomplete` in that it leaves variables without a type.
   */
  constructor(
    private readonly system: System,
    private readonly aim: 'best' | 'first' | 'incomplete',
    private readonly stepLimit = Infinity,
  ) {}

  /** The best solution of all that has been added to the system. */
  run(): Partial | undefined {
    const start = { log: 0, suspended: 0, retired: 0, variables: 0, score: 0 };
    return this.finish({ constraints: [], variables: [] }, start, Infinity);
  }

  /** The best solution of `component` in which `guess` is made, if its score is within `limit`. */
  private attempt(component: Component, limit: number, guess: () => void): Partial | undefined {
    if (++this.steps > this.stepLimit) throw new StepLimitExceeded();
    const checkpoint = this.system.checkpoint();
    guess();
    propagate(this.system);
    if (this.aim !== 'incomplete') traceGuess(this.system, checkpoint, this.depth);
    this.depth++;
    const partial = this.finish(component, checkpoint, limit);
    this.depth--;
    this.system.rollBack(checkpoint);
    return partial;
  }

  private finish(component: Component, checkpoint: Checkpoint, limit: number): Partial | undefined {
    const { system } = this;
    if (!propagate(system) || !this.accountForUnconstrained(component, checkpoint))
      return undefined;
    let score = system.score - checkpoint.score;
    if (score > limit) return undefined;
    const constraints = component.constraints.concat(system.suspended.slice(checkpoint.suspended));
    const children: Partial[] = [];
    for (const part of this.split(constraints)) {
      const child = this.solveComponent(part, limit - score);
      if (!child) return undefined;
      score += child.score;
      children.push(child);
    }
    return { score, entries: system.log.slice(checkpoint.log), children };
  }

  /** Fails, or makes a fix, if a variable has no type and nothing that could still give it one. */
  private accountForUnconstrained(component: Component, checkpoint: Checkpoint): boolean {
    const { system } = this;
    if (this.aim === 'incomplete') return true;
    const check = (variable: TypeVariable): void => {
      const { binding, watchers } = system.stateOf(variable);
      if (!binding && !watchers.some(({ isActive }) => isActive)) fixUninferred(system, [variable]);
    };
    component.variables.forEach(check);
    for (let index = checkpoint.variables; index < system.variables.length; index++)
      check(typeVariable(index));
    return !system.hasFailed;
  }

  private split(constraints: readonly Suspended[]): Component[] {
    const { system } = this;
    const mark = system.freshMark();
    const components: Component[] = [];
    for (const seed of constraints) {
      if (!seed.isActive || seed.mark === mark) continue;
      seed.mark = mark;
      const component = { constraints: [seed], variables: [] as TypeVariable[] };
      for (const { variables } of component.constraints) {
        for (const variable of variables) {
          const state = system.stateOf(variable);
          if (state.mark === mark) continue;
          state.mark = mark;
          component.variables.push(variable);
          for (const watcher of state.watchers) {
            if (!watcher.isActive || watcher.mark === mark) continue;
            watcher.mark = mark;
            component.constraints.push(watcher);
          }
        }
      }
      components.push(component);
    }
    return components;
  }

  private solveComponent(component: Component, limit: number): Partial | undefined {
    const { system } = this;
    if (system.allowsFixes && this.aim !== 'first') {
      system.allowsFixes = false;
      const flawless = this.solveComponent(component, limit);
      system.allowsFixes = true;
      if (flawless || limit < Penalty.Fix) return flawless;
    }
    const key = this.retractions > guessesBeforeRemembering ? this.keyOf(component) : undefined;
    const memory = key && this.memories.get(key);
    if (memory && memory.best) return memory.best.score <= limit ? memory.best : undefined;
    if (memory && limit <= memory.limit) return undefined;
    const best = this.take(nextStep(system, component.constraints), component, limit);
    if (key) this.memories.set(key, { best, limit });
    return best;
  }

  private keyOf({ constraints }: Component): string {
    const { system } = this;
    const parts = constraints.map(
      ({ constraint }) =>
        identityOf(constraint) +
        typeListKey(typesOf(constraint).map((type) => system.resolve(type))),
    );
    return `${+system.allowsFixes}${parts.sort().join(' ')}`;
  }

  private take(step: Step, component: Component, limit: number): Partial | undefined {
    const { system } = this;
    if (step.kind === 'overload') return this.chooseOverload(step, component, limit);
    if (step.kind === 'stuck') {
      if (this.aim === 'incomplete') return { score: 0, entries: [], children: [] };
      return this.attempt(component, limit, () =>
        fixUninferred(
          system,
          step.bounds.map(({ variable }) => variable),
        ),
      );
    }
    let best: Partial | undefined;
    if (this.aim === 'first') return this.takeFirst(step.alternatives, component);
    for (const guess of step.alternatives) {
      // A later guess is better only if it needs less fixing.
      best = this.attempt(component, best ? best.score - Penalty.Fix / 2 : limit, guess) ?? best;
      if (best && best.score < 2 * Penalty.Fix) break;
      this.retractions++;
    }
    if (!best || !step.rival || best.score < Penalty.NonDefaultLiteral) return best;
    return this.attempt(component, best.score - Penalty.NonDefaultLiteral / 2, step.rival) ?? best;
  }

  /** Goes on with the first of `guesses` that needs no fix at once, or else with the very first. */
  private takeFirst(guesses: readonly (() => void)[], component: Component): Partial | undefined {
    const { system } = this;
    const holds = (guess: () => void): boolean => {
      const checkpoint = system.checkpoint();
      guess();
      const isFlawless = propagate(system) && system.score - checkpoint.score < Penalty.Fix;
      system.rollBack(checkpoint);
      return isFlawless;
    };
    return this.attempt(component, Infinity, guesses.find(holds) ?? guesses[0]);
  }

  private chooseOverload(
    step: Step & { kind: 'overload' },
    component: Component,
    limit: number,
  ): Partial | undefined {
    const { system } = this;
    const { suspended, constraint, viable } = step;
    const { use } = constraint;
    if (viable.length === 0)
      return this.attempt(
        component,
        limit,
        () => (system.retire(suspended), rejectUse(system, constraint)),
      );
    const ordered = inSearchOrder(viable, isOperatorUse(use) ? 'operator' : 'function');
    if (this.aim === 'first') {
      const choosing =
        ({ candidate }: Viable) =>
        () => (system.retire(suspended), chooseCandidate(system, candidate, use));
      return this.takeFirst(ordered.map(choosing), component);
    }
    const generic = postponableAmong(viable, constraint);
    let contenders: Contender[] = [];
    for (const choice of ordered) {
      const bound = contenders[0]?.partial.score ?? limit;
      if (
        generic.includes(choice.candidate) ||
        choice.estimate > bound ||
        contenders.some((contender) => isOutdone(choice, contender, use))
      )
        continue;
      if (choice !== viable[0]) this.retractions++;
      const partial = this.attempt(component, bound, () => {
        system.retire(suspended);
        // The library's overloads never differ in nothing but what a closure returns.
        system.verifiesStatements =
          viable.length > 1 && moduleOf(choice.candidate.decl).name !== libraryName;
        chooseCandidate(system, choice.candidate, use);
        propagate(system);
        system.verifiesStatements = false;
      });
      if (!partial) continue;
      if (partial.score < bound) contenders = [];
      contenders.push({ ...choice, partial });
    }
    if (contenders.length > 0 || generic.length === 0) return bestOf(contenders, use);
    return this.attempt(component, limit, () => {
      system.retire(suspended);
      system.suspend({ kind: 'overload', candidates: generic, timing: 'afterOthers', use });
    });
  }
}

/** What tells `constraint` from others with the same types. */
function identityOf(constraint: Constraint): string {
  switch (constraint.kind) {
    case 'convert':
      return constraint.mode;
    case 'conforms':
      return `:${constraint.protocol.id}`;
    case 'associatedType':
      return `.${constraint.member.id}`;
    case 'member':
    case 'overload':
      return `${'timing' in constraint ? constraint.timing : ''}@${constraint.use.term.location}`;
    default:
      return 'term' in constraint
        ? `${constraint.kind}${constraint.term.location}`
        : constraint.kind;
  }
}
