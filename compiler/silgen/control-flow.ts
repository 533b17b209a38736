/** Expressions that branch: `?:`, optional chains, `try`, `if` and `switch`. */
import type { Type } from '../ast/type-kinds';
import type { TypedExpr, TypedOptionalChain, TypedTry } from '../ast/typed/exprs';
import type { TypedStmt } from '../ast/typed/stmts';
import { anyErrorType, knownType } from '../sema/known';
import type { Value } from '../sil/instructions';
import { OptionalCase } from '../sil/types';
import { emitLibraryCall } from './apply';
import {
  type Destination,
  arrive,
  borrowed,
  destination,
  jump,
  jumpUnless,
  scoped,
} from './cleanups';
import { emitOrNil } from './conversions';
import { emitFull, emitOwned, emitValue } from './expressions';
import type { Emitter } from './state';
import { emitStatement } from './statements';

/** Only what definite initialization tracks can lack a value. */
function emitInitializationTest(
  emitter: Emitter,
  subject: TypedExpr,
  otherwise: Destination,
): void {
  const home = subject.kind === 'variable' ? emitter.variables.get(subject.decl) : undefined;
  const memory = home?.kind === 'value' ? home.value : (home?.box ?? home?.address);
  if (memory?.definition?.op !== 'mark_uninitialized') return;
  const holds = emitter.builder.emitValue(
    'init_checkpoint',
    'isInitialized',
    [memory],
    knownType('Bool'),
  );
  jumpUnless(emitter, holds, otherwise);
}

/** Goes on if the Bool `condition` is true, and jumps to `otherwise` if it is false. */
export function emitTest(emitter: Emitter, condition: TypedExpr, otherwise: Destination): void {
  if (condition.kind === 'booleanLiteral') {
    if (!condition.value) jump(emitter, otherwise);
    return;
  }
  if (condition.kind === 'isInitialized')
    return emitInitializationTest(emitter, condition.operand, otherwise);
  if (condition.kind !== 'ternary')
    return jumpUnless(
      emitter,
      scoped(emitter, () => emitValue(emitter, condition).value),
      otherwise,
    );
  // This is how `&&` and `||` arrive.
  const second = destination(emitter);
  const holds = destination(emitter);
  emitTest(emitter, condition.condition, second);
  emitTest(emitter, condition.whenTrue, otherwise);
  jump(emitter, holds);
  arrive(emitter, second);
  emitTest(emitter, condition.whenFalse, otherwise);
  jump(emitter, holds);
  arrive(emitter, holds);
}

/** Jumps to a destination that takes one value. */
export function jumpWithValue(emitter: Emitter, target: Destination, expr: TypedExpr): void {
  if (!emitter.builder.isReachable) return;
  jump(emitter, target, [
    emitter.builder.cast(emitFull(emitter, expr), target.parameterTypes[0], 'owned'),
  ]);
}

export function emitTernary(
  emitter: Emitter,
  condition: TypedExpr,
  whenTrue: TypedExpr,
  whenFalse: TypedExpr,
  type: Type,
): Value {
  const otherwise = destination(emitter);
  const done = destination(emitter, type);
  emitTest(emitter, condition, otherwise);
  jumpWithValue(emitter, done, whenTrue);
  arrive(emitter, otherwise);
  jumpWithValue(emitter, done, whenFalse);
  return arrive(emitter, done)[0];
}

export function emitStatementValue(emitter: Emitter, statement: TypedStmt, type: Type): Value {
  const outer = emitter.thenTo;
  const done = destination(emitter, type);
  emitter.thenTo = done;
  emitStatement(emitter, statement);
  emitter.builder.unreachable();
  emitter.thenTo = outer;
  return arrive(emitter, done)[0];
}

export function emitOptionalChain(
  emitter: Emitter,
  { label, operand }: TypedOptionalChain,
  type: Type,
): Value {
  return emitOrNil(emitter, type, (none) => {
    emitter.chains.set(label, none);
    return emitter.builder.cast(emitOwned(emitter, operand), type, 'owned');
  });
}

/** Runs `emit` with errors of `type` going to the destination that this returns. */
export function withHandler(emitter: Emitter, type: Type, emit: () => void): Destination {
  const outer = emitter.handler;
  const caught = destination(emitter, type);
  emitter.handler = { type, destination: caught };
  emit();
  emitter.handler = outer;
  return caught;
}

export function emitTry(
  emitter: Emitter,
  { mode, operand, location }: TypedTry,
  type: Type,
): Value {
  if (mode === 'propagate') return emitOwned(emitter, operand);
  const { builder } = emitter;
  const done = destination(emitter, type);
  const caught = withHandler(emitter, anyErrorType(), () => jumpWithValue(emitter, done, operand));
  const [error] = arrive(emitter, caught);
  builder.location = location;
  if (mode === 'optional') {
    builder.destroy(error);
    jump(emitter, done, [builder.enum(type, OptionalCase.None)]);
  } else if (caught.block) {
    emitLibraryCall(emitter, '_unexpectedError', [], [borrowed(error)]);
  }
  return arrive(emitter, done)[0];
}
