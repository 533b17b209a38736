/** Blocks, and the statements that neither branch nor loop. */
import { hasModifier } from '../../ast/attributes';
import type { BindingDecl, Decl, DeclContext } from '../../ast/decls';
import type { Expr } from '../../ast/expressions';
import type {
  Block,
  BreakStmt,
  ContinueStmt,
  DiscardStmt,
  FallthroughStmt,
  ReturnStmt,
  Stmt,
  YieldStmt,
} from '../../ast/statements';
import { printType } from '../../ast/print-type';
import type { TypedBlock, TypedStmt } from '../../ast/typed/stmts';
import { errorType, voidType } from '../../ast/types';
import { type Message, diagnose } from '../../basic/diagnostics';
import type { Location } from '../../basic/source';
import { blockOf, errorExpr, expressionStmt, inoutExpr, variableExpr } from '../apply/build';
import { selfAccessOf } from '../decls/self';
import { storageOf } from '../decls/storage';
import { anyErrorType } from '../known';
import { precheck } from '../solver/precheck';
import { wrapperExpansionOf } from '../synthesis/property-wrappers';
import { checkAsyncLet } from './async-let';
import { initialValueOf } from './bindings';
import { checkConditions, checkDo, checkIf, checkSwitch } from './branches';
import { errors } from './diagnostics';
import { checkExpression, solveTerm } from './expressions';
import { checkFor, checkRepeat, checkWhile } from './loops';
import { checkResultExpression } from './opaque';
import { type Exit, type JumpTarget, type Scope, makeScope } from './scope';
import { checkUnusedResult } from './unused-results';
import { typeOfVariable } from './variables';

export function checkBlock(block: Block, scope: Scope): TypedBlock {
  return typedBlock(block, checkStatements(block.statements, scope));
}

export function typedBlock(block: Block, statements: readonly TypedStmt[]): TypedBlock {
  return {
    kind: 'block',
    location: block.start,
    statements,
    end: Math.max(block.start, block.end - 1),
  };
}

export function checkStatements(statements: readonly Stmt[], scope: Scope): TypedStmt[] {
  const checked: TypedStmt[] = [];
  for (const stmt of statements) {
    if (stmt.kind === 'declStmt') checkDeclaration(stmt.decl, checked);
    else checked.push(checkStatement(stmt, scope));
  }
  return checked;
}

function checkStatement(stmt: Exclude<Stmt, { kind: 'declStmt' }>, scope: Scope): TypedStmt {
  const { context } = scope;
  const location = stmt.start;
  switch (stmt.kind) {
    case 'expressionStmt': {
      const value = checkExpression(stmt.expr, context, undefined, 'none');
      checkUnusedResult(stmt.expr, value);
      return expressionStmt(value);
    }
    case 'if':
      return checkIf(stmt, scope, checkBlock);
    case 'switch':
      return checkSwitch(stmt, scope, checkBlock);
    case 'do':
      return checkDo(stmt, scope);
    case 'guard': {
      const conditions = checkConditions(stmt.conditions, context);
      return { kind: 'guard', location, conditions, otherwise: checkBlock(stmt.elseBody, scope) };
    }
    case 'while':
      return checkWhile(stmt, scope);
    case 'repeat':
      return checkRepeat(stmt, scope);
    case 'for':
      return checkFor(stmt, scope, checkBlock);
    case 'defer': {
      const inner = makeScope(context, { kind: 'forbidden', place: 'defer' }, undefined);
      return { kind: 'defer', location, body: checkBlock(stmt.body, inner) };
    }
    case 'return':
      return checkReturn(stmt, scope);
    case 'throw': {
      const value = checkExpression(
        stmt.value,
        context,
        scope.thrownType ?? anyErrorType(),
        'throw',
      );
      return { kind: 'throw', location, value };
    }
    case 'yield':
      return checkYield(stmt, scope);
    case 'break':
    case 'continue':
      return checkJump(stmt, scope);
    case 'fallthrough':
      return checkFallthrough(stmt, scope);
    case 'discardStmt':
      return checkDiscard(stmt, context);
  }
}

/** Adds what `decl` does when control reaches it to `statements`. */
function checkDeclaration(decl: Decl, statements: TypedStmt[]): void {
  if (decl.kind === 'binding') checkBinding(decl, statements);
  else if (decl.parent.kind !== 'sourceFile') {
    statements.push({ kind: 'localDecl', location: decl.location, decl });
  }
}

/** Adds the statements that declare the variables of `binding` to `statements`. */
export function checkBinding(binding: BindingDecl, statements: TypedStmt[]): void {
  for (const entry of binding.entries) {
    if (hasModifier(binding, 'async')) {
      statements.push(...checkAsyncLet(entry, binding.parent));
      continue;
    }
    const [variable] = entry.variables;
    const location = entry.start;
    const expansion = variable && wrapperExpansionOf(variable);
    if (expansion?.backing.entry) checkBinding(expansion.backing.entry.binding, statements);
    if (expansion?.projection) checkDeclaration(expansion.projection, statements);
    const storage = variable && storageOf(variable);
    if (variable?.accessors.length) checkDeclaration(variable, statements);
    if (storage?.kind === 'computed') continue;
    const { pattern, value } = initialValueOf(entry);
    statements.push({ kind: 'binding', location, pattern, value });
  }
}

/** Reports `message`, and gives a statement that stands for the wrong one. */
function invalidStmt(location: Location, message: Message): TypedStmt {
  diagnose(location, message);
  return { kind: 'throw', location, value: errorExpr(location) };
}

function leavingError(keyword: string, place: (Exit & { kind: 'forbidden' })['place']): Message {
  if (place === 'topLevel') return errors.returnOutsideFunction();
  return place === 'defer' ? errors.leavesDefer(keyword) : errors.leavesExpression(keyword);
}

function checkReturn({ start: location, value }: ReturnStmt, scope: Scope): TypedStmt {
  const { exit, context } = scope;
  const plainReturn: TypedStmt = { kind: 'return', location, value: undefined };
  switch (exit.kind) {
    case 'forbidden':
      return invalidStmt(location, leavingError('return', exit.place));
    case 'coroutine':
      return value ? invalidStmt(value.start, errors.returnValueInCoroutine()) : plainReturn;
    case 'initializer':
      if (value) return checkInitializerFailure(value, exit);
      if (!exit.superInit) return plainReturn;
      return blockOf([expressionStmt(exit.superInit()), plainReturn], location);
    case 'value':
      if (value) {
        const result = checkResultExpression(value, context, exit.type, 'return', exit.opaqueOwner);
        return { kind: 'return', location, value: result };
      }
      if (exit.type === voidType || exit.type === errorType) return plainReturn;
      return invalidStmt(location, errors.returnNeedsValue(printType(exit.type)));
  }
}

/** `value` is what an initializer returns, which can only be `nil`. */
export function checkInitializerFailure(
  value: Expr,
  { isFailable }: Exit & { kind: 'initializer' },
): TypedStmt {
  if (value.kind !== 'nilLiteral')
    return invalidStmt(value.start, errors.initializerReturnsValue());
  if (!isFailable) return invalidStmt(value.start, errors.initializerNotFailable());
  return { kind: 'fail', location: value.start };
}

function checkYield(stmt: YieldStmt, { exit, context }: Scope): TypedStmt {
  const location = stmt.start;
  if (exit.kind !== 'coroutine') return invalidStmt(location, errors.yieldOutsideCoroutine());
  if (exit.access === 'read') {
    return {
      kind: 'yield',
      location,
      value: checkExpression(stmt.value, context, exit.yielded, 'yield'),
    };
  }
  if (stmt.value.kind !== 'inout') return invalidStmt(stmt.value.start, errors.yieldNeedsInout());
  const term = precheck(stmt.value.operand, context);
  const { value } = solveTerm(term, context, exit.yielded, 'yield');
  if (value.type !== exit.yielded && value.kind !== 'error') {
    return invalidStmt(
      term.start,
      errors.yieldMismatch(printType(value.type), printType(exit.yielded)),
    );
  }
  return { kind: 'yield', location, value: inoutExpr(value) };
}

function isLoop({ kind }: JumpTarget): boolean {
  return kind === 'while' || kind === 'repeat' || kind === 'for';
}

function checkJump(stmt: BreakStmt | ContinueStmt, { jumps, exit }: Scope): TypedStmt {
  const { kind, start: location } = stmt;
  const name = stmt.target?.name;
  const accepts = (target: JumpTarget): boolean =>
    name
      ? target.label.name === name
      : isLoop(target) || (kind === 'break' && target.kind === 'switch');
  let target = jumps;
  while (target && !accepts(target)) target = target.outer;
  if (target && kind === 'continue' && (target.kind === 'if' || target.kind === 'switch')) {
    return invalidStmt(location, errors.continueNeedsLoop());
  }

  if (target) return { kind, location, target: target.label };
  if (exit.kind === 'forbidden' && exit.place !== 'topLevel') {
    return invalidStmt(location, leavingError(kind, exit.place));
  }
  if (stmt.target) return invalidStmt(stmt.target.location, errors.unknownLabel(stmt.target.name));
  if (kind === 'continue') return invalidStmt(location, errors.continueNeedsLoop());
  return invalidStmt(location, jumps ? errors.breakNeedsLabel() : errors.breakNeedsTarget());
}

function checkFallthrough({ start: location }: FallthroughStmt, { cases }: Scope): TypedStmt {
  if (!cases) return invalidStmt(location, errors.fallthroughOutsideSwitch());
  if (!cases.next) return invalidStmt(location, errors.fallthroughFromLastCase());
  const values = [];
  for (const wanted of cases.next.variables) {
    const source = cases.current.variables.find(({ name }) => name === wanted.name);
    if (!source) return invalidStmt(location, errors.fallthroughBindsVariable(wanted.name));
    const value = variableExpr(source, location);
    const { type } = variableExpr(wanted, location);
    if (value.type !== type) {
      return invalidStmt(
        source.location,
        errors.caseVariableTypes(printType(value.type), printType(type)),
      );
    }
    values.push(value);
  }
  return { kind: 'fallthrough', location, values };
}

function checkDiscard({ start: location, value }: DiscardStmt, context: DeclContext): TypedStmt {
  if (value.kind !== 'name' || value.name !== 'self') {
    return invalidStmt(value.start, errors.discardNeedsSelf());
  }
  if (
    (context.kind !== 'func' && context.kind !== 'accessor') ||
    !context.selfParam ||
    selfAccessOf(context) !== 'consuming'
  ) {
    return invalidStmt(location, errors.discardNeedsConsuming());
  }
  const type = typeOfVariable(context.selfParam);
  const isValue = type.kind === 'nominal' && type.decl.kind !== 'class';
  if (!isValue || !type.decl.members.some(({ kind }) => kind === 'deinit')) {
    return invalidStmt(location, errors.discardNeedsDeinit());
  }
  return { kind: 'discardSelf', location, self: context.selfParam };
}
