/** The few statement forms that synthesized bodies are made of. */
import type { EnumCaseDecl, FunctionDecl, ParamDecl } from '../../ast/decls';
import type { TypedExpr } from '../../ast/typed/exprs';
import type { TypedPattern } from '../../ast/typed/patterns';
import type { TypedCase, TypedStmt } from '../../ast/typed/stmts';
import { boundVariables } from '../../ast/typed/walk';
import type { Type } from '../../ast/types';
import type { Location } from '../../basic/source';
import { blockOf, variableExpr } from '../apply/build';

export function selfExpr(decl: FunctionDecl): TypedExpr {
  return variableExpr(decl.selfParam as ParamDecl, decl.location);
}

export function ifStmt(value: TypedExpr, then: readonly TypedStmt[]): TypedStmt {
  const { location } = value;
  return {
    kind: 'if',
    location,
    label: { name: undefined },
    conditions: [{ value, pattern: undefined }],
    then: blockOf(then, location),
    otherwise: undefined,
  };
}

export function guardStmt(value: TypedExpr, otherwise: TypedStmt): TypedStmt {
  const { location } = value;
  const conditions = [{ value, pattern: undefined }];
  return { kind: 'guard', location, conditions, otherwise: blockOf([otherwise], location) };
}

export function switchStmt(subject: TypedExpr, cases: readonly TypedCase[]): TypedStmt {
  return { kind: 'switch', location: subject.location, label: { name: undefined }, subject, cases };
}

export function caseOf(pattern: TypedPattern, statements: readonly TypedStmt[]): TypedCase {
  const { location } = pattern;
  const variables = boundVariables(pattern);
  const items = [{ pattern, guard: undefined, variables }];
  return { location, items, variables, body: blockOf(statements, location) };
}

export function casePattern(
  type: Type,
  decl: EnumCaseDecl,
  payload: TypedPattern | undefined,
  location: Location,
): TypedPattern {
  return { kind: 'casePattern', type, location, decl, payload };
}
