/** Statements. Those that control cannot reach are skipped. */
import { isLocalDecl } from '../ast/decl-queries';
import type { TypedExpr } from '../ast/typed/exprs';
import type { TypedPattern } from '../ast/typed/patterns';
import type {
  JumpLabel,
  TypedBlock,
  TypedCondition,
  TypedDefer,
  TypedDo,
  TypedGuard,
  TypedIf,
  TypedRepeat,
  TypedReturn,
  TypedStmt,
  TypedWhile,
  TypedYield,
} from '../ast/typed/stmts';
import { boundVariables } from '../ast/typed/walk';
import { isTrivial } from '../sil/types';
import { peekAt, readPlace } from './access';
import { emitReturn } from './bodies';
import {
  type Destination,
  type Managed,
  arrive,
  destination,
  jump,
  manage,
  popScope,
  pushCleanup,
  scoped,
} from './cleanups';
import { emitTest, jumpWithValue, withHandler } from './control-flow';
import { emitThrow } from './conversions';
import { emitAssigned, emitBindable, emitFull, emitIgnored, emitValue } from './expressions';
import { requireCodeOf } from './generate';
import { isGlobalVariable, isSetByTopLevelCode } from './globals';
import { emitDiscardSelf, emitReturned } from './moves';
import { isMoveOnly, isNeverCopied } from './ownership';
import { bindPattern, matchOrJump } from './patterns';
import { buildPlace } from './places';
import { type Emitter, lower } from './state';
import { emitCases } from './switch';
import { diagnoseUnreachableCode } from './unreachable-code';
import { declareLazyVariable, declareUninitialized, isLazy } from './variables';

export function emitStatement(emitter: Emitter, statement: TypedStmt): void {
  const { builder } = emitter;
  if (statement.kind === 'localDecl') {
    if (isLocalDecl(statement.decl)) requireCodeOf(emitter.module, statement.decl);
    return;
  }
  if (!builder.isReachable) return;
  builder.location = statement.location;
  switch (statement.kind) {
    case 'block':
      return emitBlock(emitter, statement);
    case 'expression':
      return emitIgnored(emitter, statement.value);
    case 'binding':
      if (isStaticallyInitialized(statement.pattern)) return;
      return emitBinding(emitter, statement.pattern, statement.value);
    case 'return':
      return emitReturnStatement(emitter, statement);
    case 'fail':
      return jump(emitter, emitter.initializer!.failure);
    case 'throw':
      return emitThrow(emitter, emitFull(emitter, statement.value));
    case 'discardSelf':
      return emitDiscardSelf(emitter, statement);
    case 'yield':
      return scoped(emitter, () => emitYield(emitter, statement));
    case 'then':
      return jumpWithValue(emitter, emitter.thenTo!, statement.value);
    case 'defer':
      pushCleanup(emitter, () => emitDeferred(emitter, statement));
      return;
    case 'if':
      return emitIf(emitter, statement);
    case 'guard':
      return emitGuard(emitter, statement);
    case 'while':
      return emitWhile(emitter, statement);
    case 'repeat':
      return emitRepeat(emitter, statement);
    case 'switch':
      return breakable(emitter, statement.label, undefined, (done) =>
        scoped(emitter, () =>
          emitCases(emitter, emitSubject(emitter, statement.subject), statement, done, () =>
            builder.unreachable(),
          ),
        ),
      );
    case 'do':
      return emitDo(emitter, statement);
    case 'break':
      return jump(emitter, emitter.jumps.get(statement.target)!.breakTo);
    case 'continue':
      return jump(emitter, emitter.jumps.get(statement.target)!.continueTo!);
    case 'fallthrough':
      return jump(
        emitter,
        emitter.fallthroughTo!,
        statement.values.map((value) => emitFull(emitter, value)),
      );
  }
}

export function emitBlock(emitter: Emitter, block: TypedBlock): void {
  const depth = emitter.cleanups.length;
  const { statements } = block;
  for (let i = 0; i < statements.length; i++) {
    const wasReachable = emitter.builder.isReachable;
    emitStatement(emitter, statements[i]);
    if (wasReachable && !emitter.builder.isReachable) diagnoseUnreachableCode(block, i);
  }
  emitter.builder.location = block.end;
  popScope(emitter, depth);
}

/** Emits a body that returns nothing, and goes on where all its `return`s meet. */
export function emitWithSingleExit(emitter: Emitter, body: TypedBlock): void {
  const { builder } = emitter;
  const exit = (emitter.returnTo = destination(emitter));
  emitBlock(emitter, body);
  // Errors about the exit stand at the only way there, or else at the closing brace.
  const returns = emitter.returnLocations;
  builder.location = !builder.isReachable && returns.length === 1 ? returns[0] : body.end;
  jump(emitter, exit);
  arrive(emitter, exit);
}

/**
 * Declares the variables of `pattern` in the current scope, or initializes them if they are global.
 */
export function emitBinding(
  emitter: Emitter,
  pattern: TypedPattern,
  value: TypedExpr | undefined,
): void {
  if (pattern.kind === 'bindPattern' && isLazy(pattern.variable))
    declareLazyVariable(emitter, pattern.variable);
  else if (value && isTemporaryCopy(emitter, pattern))
    bindPattern(
      emitter,
      pattern,
      scoped(emitter, () => emitValue(emitter, value)),
    );
  else if (value) bindPattern(emitter, pattern, emitAssigned(emitter, value));
  else for (const variable of boundVariables(pattern)) declareUninitialized(emitter, variable);
}

/** The checker's own variables, such as the bounds of a loop, consume no parameter. */
function isTemporaryCopy(emitter: Emitter, pattern: TypedPattern): boolean {
  if (pattern.kind !== 'bindPattern' || !pattern.variable.isImplicit) return false;
  return isTrivial(lower(emitter, pattern.type));
}

function isStaticallyInitialized(pattern: TypedPattern): boolean {
  const variable = pattern.kind === 'bindPattern' ? pattern.variable : undefined;
  return variable !== undefined && isGlobalVariable(variable) && !isSetByTopLevelCode(variable);
}

/** A `switch` borrows noncopyable storage, unless that is explicitly consumed. */
function emitSubject(emitter: Emitter, subject: TypedExpr): Managed {
  return isMoveOnly(emitter, subject.type)
    ? emitValue(emitter, subject)
    : emitBindable(emitter, subject);
}

function emitReturnStatement(emitter: Emitter, { value, location }: TypedReturn): void {
  emitter.returnLocations.push(location);
  if (emitter.returnTo) return jump(emitter, emitter.returnTo);
  const { builder } = emitter;
  const result = value ? emitReturned(emitter, value) : builder.void();
  builder.location = location;
  emitReturn(emitter, result);
}

function emitYield(emitter: Emitter, { value }: TypedYield): void {
  const { builder } = emitter;
  const lent =
    value.kind === 'inout'
      ? emitValue(emitter, value).value
      : peekAt(emitter, readPlace(emitter, buildPlace(emitter, value, 'read')));
  builder.yield(builder.cast(lent, emitter.fn.signature.yields!, 'borrowed'));
}

/** The body is emitted anew on each path that leaves its block, as code outside any initializer. */
function emitDeferred(emitter: Emitter, { body }: TypedDefer): void {
  const { owner, handler, consumedInDefer } = emitter;
  const { location } = emitter.builder;
  const consumed = (emitter.consumedInDefer = new Set());
  emitter.owner = owner?.kind === 'init' || owner?.kind === 'deinit' ? undefined : owner;
  emitter.handler = undefined;
  emitBlock(emitter, body);
  // As a closure must, it gives a new value to each noncopyable variable around it that it consumes.
  for (const [variable, home] of consumed.size > 0 ? emitter.variables : []) {
    const isOuter = variable.location < body.location || variable.location > body.end;
    if (isOuter && home.kind === 'memory' && consumed.has(home.address) && isNeverCopied(variable))
      emitter.builder.emit('init_checkpoint', 'restored', [home.address]);
  }
  emitter.consumedInDefer = consumedInDefer;
  emitter.owner = owner;
  emitter.handler = handler;
  emitter.builder.location = location;
}

/** Binds the conditions' variables in the current scope, or jumps to `otherwise`. */
function emitConditions(
  emitter: Emitter,
  conditions: readonly TypedCondition[],
  otherwise: Destination,
): void {
  for (const { value, pattern } of conditions) {
    if (pattern) matchOrJump(emitter, pattern, emitAssigned(emitter, value), otherwise);
    else emitTest(emitter, value, otherwise);
  }
}

/** Emits a statement that `break` can leave. If `emit` leaves its path open, that goes on too. */
function breakable(
  emitter: Emitter,
  label: JumpLabel,
  continueTo: Destination | undefined,
  emit: (done: Destination) => void,
): void {
  const breakTo = destination(emitter);
  emitter.jumps.set(label, { breakTo, continueTo });
  emit(breakTo);
  jump(emitter, breakTo);
  arrive(emitter, breakTo);
}

function emitIf(emitter: Emitter, statement: TypedIf): void {
  breakable(emitter, statement.label, undefined, (done) => {
    const otherwise = destination(emitter);
    scoped(emitter, () => {
      emitConditions(emitter, statement.conditions, otherwise);
      emitStatement(emitter, statement.then);
    });
    jump(emitter, done);
    arrive(emitter, otherwise);
    if (statement.otherwise) emitStatement(emitter, statement.otherwise);
  });
}

function emitGuard(emitter: Emitter, { conditions, otherwise }: TypedGuard): void {
  const { builder } = emitter;
  // The `else` block comes first, while the conditions' variables have no cleanups yet.
  const start = builder.block!;
  const fails = destination(emitter);
  fails.block = builder.addBlock();
  builder.moveTo(fails.block);
  emitBlock(emitter, otherwise);
  builder.unreachable('guardFallsThrough');
  builder.moveTo(start);
  emitConditions(emitter, conditions, fails);
}

function beginLoop(emitter: Emitter): Destination {
  const top = destination(emitter);
  jump(emitter, top);
  arrive(emitter, top);
  return top;
}

function emitWhile(emitter: Emitter, { label, conditions, body }: TypedWhile): void {
  const top = beginLoop(emitter);
  breakable(emitter, label, top, (done) => {
    scoped(emitter, () => {
      emitConditions(emitter, conditions, done);
      emitStatement(emitter, body);
    });
    jump(emitter, top);
  });
}

function emitRepeat(emitter: Emitter, { label, condition, body }: TypedRepeat): void {
  const top = beginLoop(emitter);
  const test = destination(emitter);
  breakable(emitter, label, test, (done) => {
    emitBlock(emitter, body);
    jump(emitter, test);
    arrive(emitter, test);
    emitTest(emitter, condition, done);
    jump(emitter, top);
  });
}

function emitDo(emitter: Emitter, statement: TypedDo): void {
  const { label, body, errorType, catches, isExhaustive } = statement;
  const { builder } = emitter;
  breakable(emitter, label, label.name ? beginLoop(emitter) : undefined, (done) => {
    if (catches.length === 0) return emitBlock(emitter, body);
    const caught = withHandler(emitter, lower(emitter, errorType), () => emitBlock(emitter, body));
    jump(emitter, done);
    const [error] = arrive(emitter, caught);
    if (!caught.block) return;
    const rethrow = (): void =>
      isExhaustive || !emitter.handler
        ? builder.unreachable()
        : emitThrow(emitter, builder.copy(error));
    scoped(emitter, () => emitCases(emitter, manage(emitter, error), statement, done, rethrow));
  });
}
