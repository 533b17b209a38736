/** Closure expressions. */
import { hasAttribute } from '../../ast/attributes';
import type { ParamDecl } from '../../ast/decls';
import type { DeclRef, TypedClosure, TypedExpr } from '../../ast/typed/exprs';
import type { TypedBlock } from '../../ast/typed/stmts';
import type { FunctionType, Type } from '../../ast/types';
import { initialValueOf } from '../body/bindings';
import { decideIsolation } from '../body/closure-isolation';
import { allowImplicitSelf } from '../body/explicit-self';
import { checkTerm } from '../body/expressions';
import { checkClosureBody } from '../body/functions';
import { builtClosureBody, closureBuilderOf } from '../body/result-builders';
import { typedBlock } from '../body/statements';
import { declareClosureParameter } from '../body/variables';
import { genericSignatureOf } from '../decls/signature';
import { substitute } from '../generics/substitute';
import type { ClosureTerm } from '../solver/terms';
import { wrapParameters } from '../synthesis/wrapped-parameters';
import { errorExpr, letExpr, returnStmt } from './build';
import { coerceResult } from './coerce';
import { type Applier, applyTerm, makeApplier } from './terms';

/** The closure `term`, which may be the argument for the parameter `target`. */
export function applyClosure(
  applier: Applier,
  term: ClosureTerm,
  target?: DeclRef<ParamDecl>,
): TypedExpr {
  const { expr, location } = term;
  const type = applier.solution.typeOf(term);
  if (type.kind !== 'function') return errorExpr(location);
  const captured = expr.captures.map(({ entry }) => initialValueOf(entry).value);
  expr.params.forEach((param, index) => declareClosureParameter(param, type.params[index]));
  const isolation = decideIsolation(expr, type, target?.decl);
  const declared = target && closureBuilderOf(target.decl, expr);
  const builder = declared && substitute(declared, genericSignatureOf(target.decl), target.args);
  const prologue = wrapParameters(expr.params);
  const block = builder ? builtBody(term, builder, type) : closureBody(applier, term, type);
  const closure: TypedClosure = {
    kind: 'closure',
    type,
    location,
    parameters: expr.params,
    body: prologue.length === 0 ? block : { ...block, statements: [...prologue, block] },
    isDeclaredThrowing: expr.effects.throws !== 'none',
    origin: 'written',
    isolation,
    isEscaping: !type.isNoEscape,
  };
  if (target && hasAttribute(target.decl, '_implicitSelfCapture')) allowImplicitSelf(closure.body);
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
