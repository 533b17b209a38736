/** The bodies of the derived members of `CaseIterable` and `RawRepresentable` enums. */
import type { EnumCaseDecl, EnumDecl, FunctionDecl } from '../../ast/decls';
import type { Expr } from '../../ast/expressions';
import { none } from '../../ast/node';
import type { TypedExpr } from '../../ast/typed/exprs';
import type { TypedStmt } from '../../ast/typed/stmts';
import { type MetatypeType, type NominalType, type Type, errorType } from '../../ast/types';
import { request } from '../../basic/request';
import {
  arrayExpr,
  assignExpr,
  errorExpr,
  expressionStmt,
  returnStmt,
  variableExpr,
} from '../apply/build';
import { conformsToLibraryProtocol } from '../apply/literals';
import { checkExpression } from '../body/expressions';
import { casesOf, rawTypeOf } from '../decls/members';
import { genericSignatureOf } from '../decls/signature';
import { mapIntoContext } from '../generics/substitute';
import { equalsExpr } from './comparisons';
import { caseOf, casePattern, ifStmt, selfExpr, switchStmt } from './statements';

/** The raw value of each case: as written, or else its name or one more than the case before. */
export const rawValuesOf = request('rawValues', (decl: EnumDecl): readonly TypedExpr[] => {
  const type = mapIntoContext(genericSignatureOf(decl), rawTypeOf(decl) ?? errorType);
  const countsUp = conformsToLibraryProtocol(type, 'ExpressibleByIntegerLiteral');
  const takesNames = conformsToLibraryProtocol(type, 'ExpressibleByStringLiteral');
  let next = 0n;
  return casesOf(decl).map(({ rawValue, name, location }) => {
    const range = { start: location, end: location };
    // The enum's own check reports a case that has to spell its value out.
    if (!rawValue && !countsUp && !takesNames) return errorExpr(location);
    const literal: Expr =
      rawValue ??
      (countsUp
        ? { kind: 'integerLiteral', ...range, value: next, isNegative: next < 0n }
        : { kind: 'stringLiteral', ...range, value: name });
    if (literal.kind === 'integerLiteral') next = literal.value + 1n;
    return checkExpression(literal, decl, type, 'rawValue');
  });
});

function caseExpr(type: Type, decl: EnumCaseDecl): TypedExpr {
  return { kind: 'enumCase', type, location: decl.location, decl, payload: none };
}

function enumOf(type: Type): EnumDecl {
  return (type as NominalType).decl as EnumDecl;
}

export function allCasesBody(getter: FunctionDecl): TypedStmt[] {
  const type = (selfExpr(getter).type as MetatypeType).instance;
  const cases = casesOf(enumOf(type)).map((each) => caseExpr(type, each));
  return [returnStmt(arrayExpr(type, cases, getter.location))];
}

export function rawValueBody(getter: FunctionDecl): TypedStmt[] {
  const self = selfExpr(getter);
  const values = rawValuesOf(enumOf(self.type));
  const cases = casesOf(enumOf(self.type)).map((each, index) =>
    caseOf(casePattern(self.type, each, undefined, each.location), [returnStmt(values[index])]),
  );
  return [switchStmt(self, cases)];
}

export function rawValueInitializerBody(init: FunctionDecl): TypedStmt[] {
  const { location } = init;
  const self = selfExpr(init);
  const values = rawValuesOf(enumOf(self.type));
  const tests = casesOf(enumOf(self.type)).map((each, index) =>
    ifStmt(equalsExpr(variableExpr(init.params[0], location), values[index]), [
      expressionStmt(assignExpr(self, caseExpr(self.type, each))),
      { kind: 'return', location, value: undefined },
    ]),
  );
  return [...tests, { kind: 'fail', location }];
}
