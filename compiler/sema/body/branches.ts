/** Conditions, `if`, `switch` and `do`, as statements and as expressions. */
import { hasAttribute } from '../../ast/attributes';
import type { DeclContext, VarDecl } from '../../ast/decls';
import type { Expr, StatementExpr } from '../../ast/expressions';
import { variablesOf } from '../../ast/patterns';
import { printType } from '../../ast/print-type';
import type {
  Block,
  CaseClause,
  CaseItem,
  Condition,
  DoStmt,
  IfStmt,
  PatternCondition,
  Stmt,
  SwitchStmt,
} from '../../ast/statements';
import type { TypedExpr } from '../../ast/typed/exprs';
import type {
  TypedBlock,
  TypedCase,
  TypedCaseItem,
  TypedCondition,
  TypedStmt,
} from '../../ast/typed/stmts';
import { type Type, TypeFlags } from '../../ast/types';
import { walk } from '../../ast/walk';
import { diagnose } from '../../basic/diagnostics';
import { booleanExpr, errorExpr, somePattern } from '../apply/build';
import { coerce } from '../apply/coerce';
import { evaluateAvailability } from '../attributes/availability';
import { anyErrorType, knownType, optionalOf } from '../known';
import { precheck } from '../solver/precheck';
import { resolveTypeInBody } from '../types/resolve';
import { errors } from './diagnostics';
import { containsError } from './effects';
import { missingCases } from './exhaustiveness';
import { checkExpression, solveTerm, checkSubject } from './expressions';
import { declaredThrownTypeOf } from './functions';
import { subjectHintOf } from './pattern-subjects';
import { annotatedTypeOf, checkPattern } from './patterns';
import { type Scope, enterLabeled, makeScope } from './scope';
import { checkBlock, checkStatements, typedBlock } from './statements';
import { checkCasesAreReachable } from './suspicious-code';
import { errorsLeaving } from './throwing';
import { typeOfVariable } from './variables';

export type BranchChecker = (block: Block, scope: Scope) => TypedBlock;

export function checkBoolean(expr: Expr, context: DeclContext): TypedExpr {
  return checkExpression(expr, context, knownType('Bool'), 'condition');
}

export function checkConditions(
  conditions: readonly Condition[],
  context: DeclContext,
): TypedCondition[] {
  return conditions.map((condition): TypedCondition => {
    switch (condition.kind) {
      case 'booleanCondition':
        return { value: checkBoolean(condition.expr, context), pattern: undefined };
      case 'availabilityCondition':
        return {
          value: booleanExpr(evaluateAvailability(condition), condition.start),
          pattern: undefined,
        };
      case 'optionalCondition':
        return checkOptionalBinding(condition, context);
      case 'caseCondition': {
        const annotated =
          annotatedTypeOf(condition.pattern, context) ?? subjectHintOf(condition, context);
        const value = checkSubject(condition.initializer, context, annotated);
        return { value, pattern: checkPattern(condition.pattern, value.type, context) };
      }
    }
  });
}

function checkOptionalBinding(condition: PatternCondition, context: DeclContext): TypedCondition {
  const term = precheck(condition.initializer, context);
  const annotated = annotatedTypeOf(condition.pattern, context);
  const { value, type } = solveTerm(term, context, annotated, 'optionalBinding');
  return {
    value: coerce(value, optionalOf(type), context),
    pattern: somePattern(checkPattern(condition.pattern, type, context)),
  };
}

export function checkIf(stmt: IfStmt, outer: Scope, checkBranch: BranchChecker): TypedStmt {
  const scope = enterLabeled(outer, stmt);
  const conditions = checkConditions(stmt.conditions, scope.context);
  const then = checkBranch(stmt.body, scope);
  const { elseBody } = stmt;
  const otherwise =
    elseBody?.kind === 'if'
      ? checkIf(elseBody, scope, checkBranch)
      : elseBody && checkBranch(elseBody, scope);
  return {
    kind: 'if',
    location: stmt.start,
    label: scope.jumps.label,
    conditions,
    then,
    otherwise,
  };
}

function checkCaseItem(
  item: CaseItem,
  clause: CaseClause,
  type: Type,
  context: DeclContext,
): TypedCaseItem {
  const pattern = checkPattern(item.pattern, type, context);
  const guard = item.whereClause && checkBoolean(item.whereClause, context);
  if (item === clause.items[0]) return { pattern, guard, variables: clause.variables };
  return { pattern, guard, variables: counterpartsOf(clause.variables, item) };
}

/** The variables of `item` that have the names of `wanted`, which they must match exactly. */
function counterpartsOf(wanted: readonly VarDecl[], item: CaseItem): VarDecl[] {
  const own = variablesOf(item.pattern);
  for (const { name, location } of own) {
    if (!wanted.some((each) => each.name === name))
      diagnose(location, errors.caseVariableMissing(name));
  }
  return wanted.map((variable) => {
    const found = own.find(({ name }) => name === variable.name);
    if (!found) {
      diagnose(variable.location, errors.caseVariableMissing(variable.name));
      return variable;
    }
    if (found.isLet !== variable.isLet)
      diagnose(found.location, errors.caseVariableIntroducers(found.name));
    const [type, expected] = [typeOfVariable(found), typeOfVariable(variable)];
    if (type !== expected && !((type.flags | expected.flags) & TypeFlags.Error)) {
      diagnose(found.location, errors.caseVariableTypes(printType(type), printType(expected)));
    }
    return found;
  });
}

/** All patterns are checked before any body, since `fallthrough` looks at the next case's. */
function checkCases(
  clauses: readonly CaseClause[],
  type: Type,
  context: DeclContext,
  checkBody: (clause: CaseClause, index: number) => TypedBlock,
): TypedCase[] {
  const items = clauses.map((clause) =>
    clause.items.map((item) => checkCaseItem(item, clause, type, context)),
  );
  return clauses.map((clause, index) => ({
    location: clause.start,
    items: items[index],
    variables: clause.variables,
    body: checkBody(clause, index),
  }));
}

export function checkSwitch(stmt: SwitchStmt, outer: Scope, checkBranch: BranchChecker): TypedStmt {
  const scope = enterLabeled(outer, stmt);
  const subject = checkSubject(stmt.subject, scope.context, undefined);
  const cases = checkCases(stmt.cases, subject.type, scope.context, (current, index) =>
    checkBranch(current.body, { ...scope, cases: { current, next: stmt.cases[index + 1] } }),
  );

  checkExhaustive(stmt, subject.type, cases);
  checkCasesAreReachable(cases);
  return { kind: 'switch', location: stmt.start, label: scope.jumps.label, subject, cases };
}

function checkExhaustive(stmt: SwitchStmt, type: Type, cases: readonly TypedCase[]): void {
  const last = stmt.cases.at(-1);
  const hasUnknown = last !== undefined && hasAttribute(last, 'unknown');
  if (last?.introducer === 'default' && !hasUnknown) return;
  const isBroken = ({ pattern, guard }: TypedCaseItem): boolean =>
    containsError(pattern) || guard?.kind === 'error';
  if (cases.some(({ items }) => items.some(isBroken))) return;
  const missing = missingCases(type, hasUnknown ? cases.slice(0, -1) : cases);
  if (missing.length === 0) return;
  const diagnostic = diagnose(
    stmt.start,
    hasUnknown && !missing.includes('_') ? errors.unknownCoversKnown() : errors.notExhaustive(),
  );
  for (const pattern of missing) {
    diagnostic.note(stmt.start, pattern === '_' ? errors.addDefault() : errors.addCase(pattern));
  }
}

export function checkDo(stmt: DoStmt, outer: Scope): TypedStmt {
  const scope = enterLabeled(outer, stmt);
  const { context } = scope;
  const { throws, thrownType: written } = stmt.effects;
  if (throws !== 'none' && stmt.catches.length === 0)
    diagnose(stmt.start, errors.doThrowsNeedsCatch());
  const declared = written ? resolveTypeInBody(written, context) : undefined;
  const thrownType = stmt.catches.length > 0 || declared ? declared : scope.thrownType;
  const body = checkBlock(stmt.body, { ...scope, thrownType });
  const isInferred = throws === 'none' && stmt.catches.length > 0;
  const type = declared ?? (isInferred ? commonErrorTypeOf(body) : anyErrorType());
  const catches = checkCases(stmt.catches, type, context, (clause) =>
    checkBlock(clause.body, scope),
  );
  const isExhaustive = catches.length > 0 && missingCases(type, catches).length === 0;
  const { label } = scope.jumps;
  return { kind: 'do', location: stmt.start, label, body, errorType: type, catches, isExhaustive };
}

function commonErrorTypeOf(body: TypedBlock): Type {
  const types = new Set(errorsLeaving(body).map((site) => site.type));
  return types.size === 1 ? [...types][0] : anyErrorType();
}

function isBranching(stmt: Stmt): stmt is IfStmt | SwitchStmt {
  return stmt.kind === 'if' || stmt.kind === 'switch';
}

/** Whether control leaves `block` through its last statement, so that it needs no value. */
function endsInTransfer({ statements }: Block): boolean {
  const kind = statements.at(-1)?.kind;
  return kind === 'throw' || kind === 'fallthrough';
}

function branchesOf(stmt: IfStmt | SwitchStmt): (Block | undefined)[] {
  if (stmt.kind === 'switch') return stmt.cases.map((clause) => clause.body);
  const { body, elseBody } = stmt;
  return elseBody?.kind === 'if' ? [body, ...branchesOf(elseBody)] : [body, elseBody];
}

export function lacksFinalElse(stmt: IfStmt | SwitchStmt): boolean {
  return branchesOf(stmt).includes(undefined);
}

function hasValueBranches(stmt: IfStmt | SwitchStmt): boolean {
  return branchesOf(stmt).every((block) => {
    if (!block) return false;
    const [sole, second] = block.statements;
    if (endsInTransfer(block)) return true;
    if (!sole || second) return false;
    return sole.kind === 'expressionStmt' || (isBranching(sole) && hasValueBranches(sole));
  });
}

/** Whether `stmt`, as the whole body of a function, is an expression that gives its result. */
export function isImplicitResult(stmt: Stmt): stmt is IfStmt | SwitchStmt {
  return isBranching(stmt) && !stmt.label && hasValueBranches(stmt) && !containsReturn(stmt);
}

/** Whether `code` has a `return` of its own, outside any closure or local function. */
export function containsReturn(code: Stmt | Block): boolean {
  let returns = false;
  walk(code, (node) => {
    returns ||= node.kind === 'return';
    return node.kind !== 'closure' && node.kind !== 'declStmt';
  });
  return returns;
}

/** Checks an `if` or `switch` in which `give` makes a statement of each branch's expression. */
export function checkValueBranches(
  stmt: IfStmt | SwitchStmt,
  scope: Scope,
  give: (expr: Expr) => TypedStmt,
): TypedStmt {
  const checkBranch: BranchChecker = (block, inner) => {
    const [sole, second] = block.statements;
    if (!endsInTransfer(block) && sole && !second) {
      if (sole.kind === 'expressionStmt') return typedBlock(block, [give(sole.expr)]);
      if (isBranching(sole)) return typedBlock(block, [checkValueBranches(sole, inner, give)]);
    }
    const statements = checkStatements(block.statements, { ...inner, jumps: undefined });
    if (statements.at(-1)?.kind !== 'throw' && !endsInTransfer(block)) {
      diagnose(Math.max(block.start, block.end - 1), errors.branchNeedsValue(stmt.kind));
    }
    return typedBlock(block, statements);
  };
  if (stmt.kind === 'switch') return checkSwitch(stmt, scope, checkBranch);
  if (lacksFinalElse(stmt)) diagnose(stmt.start, errors.ifExpressionNeedsElse());
  return checkIf(stmt, scope, checkBranch);
}

/** An `if` or `switch` expression of a known type. */
export function checkStatementExpression(
  expr: StatementExpr,
  type: Type,
  context: DeclContext,
): TypedExpr {
  if (type.flags & TypeFlags.Error) return errorExpr(expr.start);
  const exit = { kind: 'forbidden', place: 'expression' } as const;
  const scope = makeScope(context, exit, declaredThrownTypeOf(context));
  const statement = checkValueBranches(expr.statement, scope, (branch) => ({
    kind: 'then',
    location: branch.start,
    value: checkExpression(branch, context, type, 'implicitReturn'),
  }));
  return { kind: 'statement', type, location: expr.start, statement };
}
