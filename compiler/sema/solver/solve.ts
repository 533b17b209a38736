/**
 * The entry to the constraint solver.
 *
 * A term becomes constraints on type variables (`generate`), most of which are settled as they are
 * made (`simplify`, `conversions`, `members`, `filter`). The rest is a `search` in the order that
 * `steps` gives, with `ranking` between overloads. If that finds nothing, it all runs again with
 * `fixes` allowed, and the cheapest of those are the errors.
 */
import type { VariableDecl } from '../../ast/decls';
import { type ArchetypeType, type Type, errorType } from '../../ast/types';
import { compilation, perCompilation } from '../../basic/compilation';
import { diagnose } from '../../basic/diagnostics';
import { internalError } from '../../basic/errors';
import { checkSolved } from './check-solved';
import { errors } from './diagnostics';
import type { Fix } from './fixes';
import { generateForGoal } from './goals';
import { rejectsStatement } from './precheck';
import { reportFixes } from './report';
import { type Partial, Search, StepLimitExceeded, forEachEntry } from './search';
import { propagate } from './simplify';
import type { ArgumentMatch, Choice, Goal, Purpose, Solution } from './solution';
import { System, hasError } from './system';
import type { ApplyTerm, Term } from './terms';
import { traceSystem } from './trace';

export type Outcome =
  | { readonly kind: 'solved'; readonly solution: Decisions }
  /** It depends on something whose error has been reported. */
  | { readonly kind: 'poisoned' }
  | { readonly kind: 'failed'; readonly report: () => void };

/** The decisions of a solution, put back into its system so that types can be resolved. */
export class Decisions implements Solution {
  readonly fixes: Fix[] = [];
  readonly ambiguities: Fix[] = [];
  readonly warnings: (() => void)[] = [];
  readonly type: Type;
  private readonly types = new Map<Term, Type>();
  private readonly choices = new Map<Term, Choice>();
  private readonly matches = new Map<Term, ArgumentMatch>();
  private rewrites: Map<Term, Term> | undefined;
  private forced: Set<Term> | undefined;
  private opened: Map<Term, ArchetypeType> | undefined;

  constructor(
    readonly system: System,
    partial: Partial,
    type: Type,
  ) {
    forEachEntry(partial, (entry) => {
      if (entry.kind === 'binding') system.stateOf(entry.key).binding = entry.value;
      else if (entry.kind === 'type') this.types.set(entry.key, entry.value);
      else if (entry.kind === 'choice') this.choices.set(entry.key, entry.value);
      else if (entry.kind === 'match') this.matches.set(entry.key, entry.value);
      else if (entry.kind === 'rewrite') (this.rewrites ??= new Map()).set(entry.key, entry.value);
      else if (entry.kind === 'forced') (this.forced ??= new Set()).add(entry.key);
      else if (entry.kind === 'opened') (this.opened ??= new Map()).set(entry.key, entry.value);
      else if (entry.kind === 'warning') this.warnings.push(entry.value);
      else (entry.kind === 'fix' ? this.fixes : this.ambiguities).push(entry.value);
    });
    this.type = system.resolve(type);
  }

  /** The type of `term`, or the error type if the solution has none. */
  typeIfAny(term: Term): Type {
    return this.system.resolve(this.types.get(term) ?? errorType);
  }

  typeOf(term: Term): Type {
    return this.system.resolve(
      this.types.get(term) ?? internalError(`a '${term.kind}' term has no type`),
    );
  }

  choiceOf(term: Term): Choice | undefined {
    const choice = this.choices.get(term);
    if (choice?.kind !== 'decl' || choice.args.length === 0) return choice;
    const { decl, openedBase } = choice;
    return {
      kind: 'decl',
      decl,
      args: choice.args.map((type) => this.system.resolve(type)),
      openedBase,
    };
  }

  matchOf(term: ApplyTerm): ArgumentMatch {
    return this.matches.get(term) ?? internalError('a call has no match of its arguments');
  }

  rewriteOf(term: Term): Term | undefined {
    return this.rewrites?.get(term);
  }

  isForced(term: Term): boolean {
    return this.forced?.has(term) ?? false;
  }

  openedArgumentOf(argument: Term): ArchetypeType | undefined {
    return this.opened?.get(argument);
  }
}

type KnownTypes = ReadonlyMap<VariableDecl, Type> | undefined;

function decide(system: System, term: Term, goal: Goal, known: KnownTypes): Decisions | undefined {
  known?.forEach((type, variable) => system.variableTypes.set(variable, type));
  const type = generateForGoal(system, term, goal);
  propagate(system);
  traceSystem(system, term);
  const partial = system.isPoisoned ? undefined : new Search(system, 'forbidden').run();
  return partial && new Decisions(system, partial, type);
}

function withinStepLimit<T>(work: () => T): T | 'tooComplex' {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof StepLimitExceeded) return 'tooComplex';
    throw thrown;
  }
}

/** Lets editor services see each term that is solved. */
export const solverObserver = perCompilation(
  (): { observe?: (term: Term, outcome: Outcome, known: KnownTypes) => void } => ({}),
);

/** Solves `term` without reporting anything. `known` has the types of variables under inference. */
export function solveInContext(term: Term, goal: Goal, known?: KnownTypes): Outcome {
  const outcome = findOutcome(term, goal, known);
  solverObserver().observe?.(term, outcome, known);
  return outcome;
}

function findOutcome(term: Term, goal: Goal, known: KnownTypes): Outcome {
  const system = new System();
  const decisions = withinStepLimit(() => decide(system, term, goal, known));
  if (system.isPoisoned) return { kind: 'poisoned' };
  if (decisions === 'tooComplex' || !decisions)
    return { kind: 'failed', report: () => explain(term, goal, known, decisions) };
  if (decisions.ambiguities.length > 0)
    return { kind: 'failed', report: () => decisions.ambiguities[0].report(decisions) };
  if (hasError(decisions.type)) return { kind: 'poisoned' };
  return { kind: 'solved', solution: decisions };
}

function hasReportedError(): boolean {
  const { reported, diagnostics } = compilation();
  return reported.errorCount + diagnostics.errorCount > 0;
}

function explain(
  term: Term,
  goal: Goal,
  known: KnownTypes,
  failure: 'tooComplex' | undefined,
): void {
  const system = new System();
  system.allowsFixes = true;
  const decisions = withinStepLimit(() => decide(system, term, goal, known));
  if (system.isPoisoned && hasReportedError()) return;
  if (decisions && decisions !== 'tooComplex' && decisions.fixes.length > 0)
    return reportFixes(decisions);
  diagnose(
    term.start,
    (failure ?? decisions) === 'tooComplex' ? errors.tooComplex() : errors.cannotInferExpression(),
  ).highlight(term.end);
}

/** The places that allow an `if` or a `switch` expression. */
const statementPurposes = new Set<Purpose>([
  'none',
  'initializer',
  'return',
  'implicitReturn',
  'throw',
]);

/** The best solution for `term`. If it has none, that is reported. */
export function solve(term: Term, goal: Goal): Solution | undefined {
  if (!statementPurposes.has(goal.purpose) && rejectsStatement(term)) return undefined;
  const outcome = solveInContext(term, goal);
  if (outcome.kind === 'solved') {
    for (const warn of outcome.solution.warnings) warn();
    checkSolved(term, goal, outcome.solution);
    return outcome.solution;
  }
  if (outcome.kind === 'failed') outcome.report();
  else if (!hasReportedError()) diagnose(term.start, errors.cannotInferExpression());
  return undefined;
}
