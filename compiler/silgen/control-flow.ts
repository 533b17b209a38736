/** Expressions that branch: `?:`, short-circuit operators, optional chains, `try`, `if` and `switch`. */
import { moduleOf } from '../ast/decl-queries';
import type { TypedCall, TypedExpr, TypedOptionalChain, TypedTry } from '../ast/typed/exprs';
import type { TypedStmt } from '../ast/typed/stmts';
import { type Type, isLibraryType } from '../ast/types';
import { booleanExpr } from '../sema/apply/build';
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
  take,
} from './cleanups';
import { anyErrorType, emitOrNil, payloadOf, requireCase } from './conversions';
import { emitFull, emitOwned, emitValue } from './expressions';
import type { Emitter } from './state';
import { emitStatement } from './statements';

interface ShortCircuit {
  readonly operator: string;
  readonly left: TypedExpr;
  readonly right: TypedExpr;
}

/** The operands of the library's `&&`, `||` or `??`, which are too common to pay for a closure each. */
export function asShortCircuit({
  callee: { decl },
  arguments: args,
}: TypedCall): ShortCircuit | undefined {
  const operator = decl.name;
  if (operator !== '&&' && operator !== '||' && operator !== '??') return undefined;
  const [left, closure] = args;
  if (
    moduleOf(decl).name !== 'Swift' ||
    !isLibraryType(left.type, operator === '??' ? 'Optional' : 'Bool')
  ) {
    return undefined;
  }
  let lazy = closure;
  while (lazy.kind === 'reinterpret') lazy = lazy.operand;
  if (lazy.kind !== 'closure' || lazy.origin !== 'autoclosure') return undefined;
  const [only] = lazy.body.statements;
  return only.kind === 'return' && only.value ? { operator, left, right: only.value } : undefined;
}

export function emitShortCircuit(
  emitter: Emitter,
  { operator, left, right }: ShortCircuit,
  type: Type,
): Value {
  if (operator === '&&')
    return emitTernary(emitter, left, right, booleanExpr(false, left.location), type);
  if (operator === '||')
    return emitTernary(emitter, left, booleanExpr(true, left.location), right, type);
  const isNil = destination(emitter);
  const done = destination(emitter, type);
  scoped(emitter, () => {
    const optional = emitValue(emitter, left);
    requireCase(emitter, optional.value, OptionalCase.Some, () => jump(emitter, isNil));
    const result =
      optional.value.type === type ? optional : payloadOf(emitter, optional, OptionalCase.Some);
    jump(emitter, done, [take(emitter, result)]);
  });
  arrive(emitter, isNil);
  jumpWithValue(emitter, done, right);
  return arrive(emitter, done)[0];
}

/** Goes on if the Bool `condition` is true, and jumps to `otherwise` if it is false. */
export function emitTest(emitter: Emitter, condition: TypedExpr, otherwise: Destination): void {
  if (condition.kind === 'booleanLiteral') {
    if (!condition.value) jump(emitter, otherwise);
    return;
  }
  const parts = condition.kind === 'call' ? asShortCircuit(condition) : undefined;
  if (parts?.operator === '&&') {
    emitTest(emitter, parts.left, otherwise);
    emitTest(emitter, parts.right, otherwise);
  } else if (parts?.operator === '||') {
    const second = destination(emitter);
    const holds = destination(emitter);
    emitTest(emitter, parts.left, second);
    jump(emitter, holds);
    arrive(emitter, second);
    emitTest(emitter, parts.right, otherwise);
    jump(emitter, holds);
    arrive(emitter, holds);
  } else {
    jumpUnless(emitter, emitFull(emitter, condition), otherwise);
  }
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
