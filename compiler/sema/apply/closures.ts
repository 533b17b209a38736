/** Closure expressions. */
import type { TypedExpr } from '../../ast/typed/exprs';
import type { TypedBlock } from '../../ast/typed/stmts';
import type { FunctionType, Type } from '../../ast/types';
import { initialValueOf } from '../body/bindings';
import { checkTerm } from '../body/expressions';
import { checkClosureBody } from '../body/functions';
import { builtClosureBody } from '../body/result-builders';
import { typedBlock } from '../body/statements';
import { declareClosureParameter } from '../body/variables';
import type { ClosureTerm } from '../solver/terms';
import { errorExpr, letExpr, returnStmt } from './build';
import { coerceResult } from './coerce';
import { type Applier, applyTerm, makeApplier } from './terms';

/** The closure `term`, whose body the result `builder` transforms if there is one. */
export function applyClosure(applier: Applier, term: ClosureTerm, builder?: Type): TypedExpr {
  const { expr, location } = term;
  const type = applier.solution.typeOf(term);
  if (type.kind !== 'function') return errorExpr(location);
  const captured = expr.captures.map(({ entry }) => initialValueOf(entry).value);
  expr.params.forEach((param, index) => declareClosureParameter(param, type.params[index]));
  const closure: TypedExpr = {
    kind: 'closure',
    type,
    location,
    parameters: expr.params,
    body: builder ? builtBody(term, builder, type) : closureBody(applier, term, type),
    isDeclaredThrowing: expr.effects.throws !== 'none',
    origin: 'written',
    isEscaping: !type.isNoEscape,
  };
  return expr.captures.reduceRight<TypedExpr>(
    (body, { variable }, index) => letExpr(variable, captured[index] ?? errorExpr(location), body),
    closure,
  );
}

function closureBody(
  applier: Applier,
  { expr, body }: ClosureTerm,
  type: FunctionType,
): TypedBlock {
  if (!body) return checkClosureBody(expr, type);
  const value = applyTerm(makeApplier(applier.solution, expr), body);
  const statements = [returnStmt(coerceResult(value, type.result, expr))];
  return { kind: 'block', location: expr.start, statements, end: expr.end - 1 };
}

function builtBody({ expr }: ClosureTerm, builder: Type, type: FunctionType): TypedBlock {
  const { statements, result } = builtClosureBody(expr, builder, type.thrown);
  return typedBlock(expr.body, [
    ...statements,
    returnStmt(checkTerm(result, expr, type.result, 'return')),
  ]);
}
