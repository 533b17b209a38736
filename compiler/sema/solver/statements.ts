/**
 * Inference through statements (SE-0326, SE-0380). The statements of a closure, or of an `if` or
 * `switch` expression, are looked at only when its type is not known otherwise, and only as far as
 * they bear on that type. A local variable that does not depend on an unknown is solved by itself,
 * as it is in any function. The results, and whatever does depend on one, join the system around.
 */
import { hasModifier } from '../../ast/attributes';
import type { DeclContext, VariableDecl } from '../../ast/decls';
import type { ClosureExpr, Expr } from '../../ast/expressions';
import { variablesOf } from '../../ast/patterns';
import {
  type Type,
  TypeFlags,
  errorType,
  optionalPayload,
  typeListKey,
  voidType,
} from '../../ast/types';
import { pairCache, request } from '../../basic/request';
import { annotatedTypeOf } from '../body/patterns';
import { anyErrorType, knownType, optionalOf } from '../known';
import { type StatementsConstraint, locate } from './constraints';
import { convertAt } from './conversions';
import { addFix } from './fixes';
import { generate } from './generate';
import { generateForGoal } from './goals';
import { type Outline, type Piece, variablesUsedIn } from './outline';
import { simplifyPattern } from './patterns';
import { precheck, statementIn } from './precheck';
import { expandBuiltClosure } from './result-builders';
import { Penalty } from './score';
import { type Outcome, solveInContext } from './solve';
import type { Goal } from './solution';
import { type System, hasError, isGround } from './system';
import { type Term, errorTerm } from './terms';
import { tryUnify } from './unify';

const termOf = pairCache((expr: Expr, context: DeclContext) => precheck(expr, context));

export function simplifyStatements(system: System, constraint: StatementsConstraint): void {
  const type = system.resolve(constraint.type);
  if ((constraint.isVerified || !isGround(type)) && !hasError(type)) system.suspend(constraint);
}

/** One pass over an outline, which infers each piece when it is first needed. */
class Expansion {
  private readonly done = new Set<Piece>();

  constructor(
    private readonly system: System,
    private readonly context: DeclContext,
    private readonly origins: ReadonlyMap<VariableDecl, Piece>,
  ) {}

  /** Gives types to the variables that `expr` uses. Answers whether all of them are ground. */
  prepare(expr: Expr): boolean {
    let isIndependent = true;
    for (const variable of variablesUsedIn(expr, this.context)) {
      const origin = this.origins.get(variable);
      if (origin) this.infer(origin);
      const type = this.system.variableTypes.get(variable);
      if (type && !isGround(this.system.resolve(type))) isIndependent = false;
    }
    return isIndependent;
  }

  infer(piece: Piece): void {
    const { system, context } = this;
    if (this.done.has(piece) || system.hasFailed) return;
    this.done.add(piece);
    const { expr, purpose, patterns } = piece;
    for (const pattern of patterns)
      for (const variable of variablesOf(pattern)) system.variableTypes.set(variable, errorType);
    const written = patterns.length === 1 ? annotatedTypeOf(patterns[0], context) : undefined;
    const goal = { context, purpose, type: purpose === 'condition' ? knownType('Bool') : written };
    const subject = this.typeOfValue(expr, goal);
    for (const pattern of patterns) {
      const term = errorTerm(pattern);
      const decls = variablesOf(pattern);
      const variables = decls.map(() => system.fresh('value', term));
      simplifyPattern(system, { kind: 'pattern', subject, pattern, variables, context, term });
      decls.forEach((decl, i) => {
        const needsOptional =
          hasModifier(decl, 'weak') && !optionalPayload(system.head(variables[i]));
        system.variableTypes.set(decl, needsOptional ? optionalOf(variables[i]) : variables[i]);
      });
    }
  }

  private typeOfValue(expr: Expr | undefined, goal: Goal): Type {
    const { system, context } = this;
    if (!expr) return goal.purpose === 'throw' ? anyErrorType() : (goal.type ?? errorType);
    const isIndependent = this.prepare(expr);
    if (isIndependent && goal.type && !(goal.type.flags & TypeFlags.Placeholder)) return goal.type;
    const term = termOf(expr, context);
    return isIndependent
      ? solveApart(system, expr, term, goal)
      : generateForGoal(system, term, goal);
  }
}

/** The outcomes of a term, by the types of the variables that it uses. */
const outcomesOf = request('outcomes', (_term: Term) => new Map<string, Outcome>());

function solveApart(system: System, expr: Expr, term: Term, goal: Goal): Type {
  const known = new Map<VariableDecl, Type>();
  for (const variable of variablesUsedIn(expr, goal.context)) {
    const type = system.variableTypes.get(variable);
    if (type) known.set(variable, system.resolve(type));
  }
  const outcomes = outcomesOf(term);
  const key = typeListKey([...known.values()]);
  let outcome = outcomes.get(key);
  if (!outcome) outcomes.set(key, (outcome = solveInContext(term, goal, known)));
  if (outcome.kind === 'solved') return outcome.solution.type;
  if (outcome.kind === 'poisoned') system.isPoisoned ||= ![...known.values()].some(hasError);
  else addFix(system, term, 1, outcome.report);
  return errorType;
}

/** Infers the variables of the capture list, whose values are those of expressions around the closure. */
export function declareCaptures(system: System, closure: ClosureExpr, context: DeclContext): void {
  for (const { entry, initializer } of closure.captures) {
    new Expansion(system, context, new Map()).infer({
      expr: initializer,
      purpose: 'initializer',
      patterns: [entry.pattern],
    });
  }
}

/** Adds what the statements say about the type that `constraint` is waiting for. */
export function expandStatements(
  system: System,
  { type, outline, isVerified, term }: StatementsConstraint,
): void {
  const builder = system.builders.get(term);
  if (builder && term.kind === 'closure') return expandBuiltClosure(system, term, builder, type);
  const expansion = new Expansion(system, outline.context, outline.origins);
  if (type.params.some((param) => !isGround(system.resolve(param.type))))
    inferDependentPieces(expansion, outline);
  const mode = !outline.isImplicit
    ? 'value'
    : term.kind === 'closure' && !term.expr.resultType
      ? 'closureResult'
      : 'branch';
  const needsResult = isVerified || !isGround(system.resolve(type.result));
  // Without a result, statements suit a type other than `Void` only if they never end.
  const returned = system.resolve(type.result);
  if (isVerified && outline.results.length === 0 && isGround(returned) && returned !== voidType)
    system.score += Penalty.FunctionConversion;
  // Without a context, each branch has the type that it has by itself, and the first `return` decides.
  const isAlone = hasNoContext(system, type.result);
  const role = term.kind === 'closure' ? 'closureResult' : 'branch';
  const { context, results } = outline;
  if (results.length === 0 && isAlone && role === 'branch') tryUnify(system, type.result, voidType);
  const deciding = !isAlone
    ? results
    : outline.isImplicit
      ? results.toReversed()
      : results.slice(0, 1);
  for (const expr of deciding) {
    if (system.hasFailed) return;
    const isIndependent = expansion.prepare(expr);
    if (isIndependent && !needsResult) continue;
    const result = termOf(expr, context);
    const own =
      isAlone && isIndependent && role === 'branch' && statementIn(result) === undefined
        ? solveApart(system, expr, result, { context, purpose: 'none', type: undefined })
        : generate(system, result, context);
    convertAt(system, locate(role, result, own, type.result), mode);
  }
}

/** Whether `type` is a variable that nothing else has anything to say about. */
function hasNoContext(system: System, type: Type): boolean {
  const head = system.head(type);
  return (
    head.kind === 'typeVariable' && !system.stateOf(head).watchers.some(({ isActive }) => isActive)
  );
}

function inferDependentPieces(expansion: Expansion, outline: Outline): void {
  for (const piece of outline.pieces) {
    if (piece.expr && !expansion.prepare(piece.expr)) expansion.infer(piece);
  }
}
