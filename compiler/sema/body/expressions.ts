/** Checks one expression: has the solver decide it, and applies what was decided. */
import type { DeclContext } from '../../ast/decls';
import type { Expr } from '../../ast/expressions';
import type { TypedExpr } from '../../ast/typed/exprs';
import { type Type, TypeFlags, errorType } from '../../ast/types';
import { errorExpr } from '../apply/build';
import { coerce } from '../apply/coerce';
import { applyTerm, makeApplier } from '../apply/terms';
import { precheck, rejectsStatement } from '../solver/precheck';
import type { Purpose } from '../solver/solution';
import { solve } from '../solver/solve';
import type { Term } from '../solver/terms';
import { checkStatementExpression } from './branches';

/** An expression as it is by itself, and the goal's type with its placeholders filled in. */
export interface Solved {
  readonly value: TypedExpr;
  readonly type: Type;
}

export function solveTerm(
  term: Term,
  context: DeclContext,
  type: Type | undefined,
  purpose: Purpose,
  opaque?: Type,
): Solved {
  const isBroken = term.kind === 'error' || (type && type.flags & TypeFlags.Error);
  const solution = isBroken ? undefined : solve(term, { context, purpose, type, opaque });
  if (!solution) return { value: errorExpr(term.location), type: errorType };
  return { value: applyTerm(makeApplier(solution, context), term), type: solution.type };
}

/** As `checkExpression`, for a term. */
export function checkTerm(
  term: Term,
  context: DeclContext,
  type: Type | undefined,
  purpose: Purpose,
  opaque?: Type,
): TypedExpr {
  const solved = solveTerm(term, context, type, purpose, opaque);
  return type ? coerce(solved.value, solved.type, context) : solved.value;
}

/** `expr` as a value of `type`, which may hold placeholders, or else of the type it has by itself. */
export function checkExpression(
  expr: Expr,
  context: DeclContext,
  type: Type | undefined,
  purpose: Purpose,
): TypedExpr {
  if (
    expr.kind === 'statementExpr' &&
    purpose !== 'condition' &&
    purpose !== 'defaultArgument' &&
    type &&
    !(type.flags & TypeFlags.Placeholder)
  ) {
    return checkStatementExpression(expr, type, context);
  }
  return checkTerm(precheck(expr, context), context, type, purpose);
}

/** What a `switch` or `if case` matches, which cannot be an `if` or `switch` itself. */
export function checkSubject(expr: Expr, context: DeclContext, type: Type | undefined): TypedExpr {
  const term = precheck(expr, context);
  return rejectsStatement(term) ? errorExpr(expr.start) : checkTerm(term, context, type, 'none');
}
