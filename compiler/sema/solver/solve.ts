/**
 * The entry to the constraint solver.
 *
 * A term becomes constraints on type variables (`generate`), most of which are settled as they are
 * made (`simplify`, `conversions`, `members`, `filter`). The rest is a `search` in the order that
 * `steps` gives, with `ranking` between overloads. If that finds nothing, it all runs again with
 * `fixes` allowed, and the cheapest of those are the errors. If either takes too long, the term is
 * solved `piecewise`.
 */
import type { VariableDecl } from '../../ast/decls';
import type { Type } from '../../ast/types';
import { compilation, perCompilation } from '../../basic/compilation';
import { diagnose } from '../../basic/diagnostics';
import { type Attempt, Effort, type KnownTypes, type Problem, attempt } from './attempts';
import { checkSolved } from './check-solved';
import { Decisions } from './decisions';
import { errors } from './diagnostics';
import { variablesUsedIn } from './outline';
import { solvePiecewise } from './piecewise';
import { rejectsStatement } from './precheck';
import { reportFixes } from './report';
import type { Goal, Purpose, Solution } from './solution';
import { hasError, isGround } from './system';
import { type ClosureTerm, type Term, forEachSubterm } from './terms';

export type Outcome =
  | { readonly kind: 'solved'; readonly solution: Decisions }
  /** It depends on something whose error has been reported. */
  | { readonly kind: 'poisoned' }
  | { readonly kind: 'failed'; readonly report: () => void };

/** Lets editor services see each term that is solved. */
export const solverObserver = perCompilation(
  (): { observe?: (term: Term, outcome: Outcome, known: KnownTypes) => void } => ({}),
);

/** Solves `term` without reporting anything. `known` has the types of variables under inference. */
export function solveInContext(term: Term, goal: Goal, known?: KnownTypes): Outcome {
  const outcome = findOutcome({ term, goal, known, given: undefined });
  solverObserver().observe?.(term, outcome, known);
  return outcome;
}

function findOutcome(whole: Problem): Outcome {
  let problem = whole;
  let result = attempt(whole, Effort.Usual);
  if (result === 'tooLong') ({ problem, result } = solvePiecewise(whole));
  if (result === 'tooLong') {
    const hasty = attempt(problem, Effort.Utmost, 'anyFixes');
    const failure = hasty instanceof Decisions ? failureInClosure(hasty, problem) : undefined;
    if (failure) return failure;
    result = attempt((problem = whole), Effort.Utmost);
    const isSound = hasty instanceof Decisions && hasty.fixes.length === 0;
    if (result === 'tooLong' && isSound) result = attempt(whole, Effort.Utmost, 'anyFixes');
  }
  if (result === 'poisoned') return { kind: 'poisoned' };
  if (result === 'failed' || result === 'tooLong') {
    const failure = result;
    return { kind: 'failed', report: () => explain(problem, failure) };
  }
  const solution = result;
  if (solution.ambiguities.length > 0)
    return { kind: 'failed', report: () => solution.ambiguities[0].report(solution) };
  return hasError(solution.type) ? { kind: 'poisoned' } : { kind: 'solved', solution };
}

/** The failure of the closure body that holds the first fix of `hasty`, if it fails by itself. */
function failureInClosure(hasty: Decisions, { term }: Problem): Outcome | undefined {
  const [fix] = hasty.fixes;
  const closure = fix && closureAround(term, fix.term);
  if (!closure?.body) return undefined;
  const known = new Map<VariableDecl, Type>();
  for (const variable of variablesUsedIn(closure.expr, closure.expr.parent).concat(
    closure.expr.params,
  )) {
    const inferred = hasty.system.variableTypes.get(variable);
    const type = inferred && hasty.system.resolve(inferred);
    if (type && (hasError(type) || !isGround(type))) return undefined;
    if (type) known.set(variable, type);
  }
  const goal = { context: closure.expr, purpose: 'none', type: undefined } as const;
  const body = { term: closure.body, goal, known, given: undefined };
  const outcome = findOutcome(body);
  if (outcome.kind !== 'failed') return undefined;
  const fixed = findFixes(body);
  return fixed instanceof Decisions && fixed.fixes.some(({ cost }) => cost >= 1)
    ? outcome
    : undefined;
}

/** The innermost closure in `term` whose sole expression holds `part`. */
function closureAround(term: Term, part: Term): ClosureTerm | undefined {
  let inner: ClosureTerm | undefined;
  forEachSubterm(term, (child) => {
    if (child.start <= part.start && part.end <= child.end) inner ??= closureAround(child, part);
  });
  return inner ?? (term.kind === 'closure' && term.body && term !== part ? term : undefined);
}

function hasReportedError(): boolean {
  const { reported, diagnostics } = compilation();
  return reported.errorCount + diagnostics.errorCount > 0;
}

/** The likeliest fixes for a problem without a solution, found with less care the harder that is. */
function findFixes(whole: Problem): Attempt {
  const best = attempt(whole, Effort.Usual, 'fewestFixes');
  if (best !== 'tooLong') return best;
  const problem = whole.given ? whole : solvePiecewise(whole).problem;
  const local = problem === whole ? best : attempt(problem, Effort.Usual, 'fewestFixes');
  if (local !== 'tooLong') return local;
  const hasty = attempt(problem, Effort.Utmost, 'anyFixes');
  // The fixes after the first may follow from guesses that were never compared with others.
  if (hasty instanceof Decisions) hasty.fixes.splice(1);
  return hasty;
}

function explain(problem: Problem, failure: 'failed' | 'tooLong'): void {
  const fixed = failure === 'failed' ? findFixes(problem) : failure;
  if (fixed === 'poisoned' && hasReportedError()) return;
  if (fixed instanceof Decisions && fixed.fixes.length > 0) return reportFixes(fixed);
  const { start, end } = problem.term;
  const message = fixed === 'tooLong' ? errors.tooComplex() : errors.cannotInferExpression();
  diagnose(start, message).highlight(end);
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
  let outcome = solveInContext(term, goal);
  if (outcome.kind === 'failed' && goal.opaque) {
    // A value that does not meet the requirements is for the caller to judge: it may be `Never`.
    const unbound = solveInContext(term, { ...goal, opaque: undefined });
    if (unbound.kind === 'solved') outcome = unbound;
  }
  if (outcome.kind === 'solved') {
    for (const warn of outcome.solution.warnings) warn();
    checkSolved(term, goal, outcome.solution);
    return outcome.solution;
  }
  if (outcome.kind === 'failed') outcome.report();
  else if (!hasReportedError()) diagnose(term.start, errors.cannotInferExpression());
  return undefined;
}
