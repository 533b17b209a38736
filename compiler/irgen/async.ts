/**
 * Async functions. One takes its usual arguments, always leaves its result at an address, and
 * returns an `AsyncStatus`. It runs on its caller's stack, so a call that never suspends costs
 * little more than any other. When a callee has suspended, the caller links its own heap frame
 * behind the callee's and suspends too; runtime-c/async.c later resumes the frames from the
 * innermost out. LLVM's coroutine passes do the splitting and find what the frame must hold.
 */
import { abstractSignature } from '../sil/calls';
import { isCall } from '../sil/instructions';
import type { SILFunction } from '../sil/module';
import { AsyncStatus, asyncHeaderSize } from './abi';
import type { FunctionState } from './function-state';
import type { Label, Operand } from './ir-builder';
import { callRuntime } from './runtime-functions';

/** The way out of an async function that can suspend. */
export interface AsyncFrame {
  /** Where control leaves the function, and the status that each predecessor returns. */
  readonly exit: Label;
  readonly statuses: string[];
}

export function canSuspend({ signature, blocks }: SILFunction): boolean {
  return (
    signature.isAsync === true &&
    blocks.some(({ instructions }) =>
      instructions.some(
        (call) => isCall(call) && abstractSignature(call.detail, call.operands).isAsync,
      ),
    )
  );
}

const intrinsics = `declare token @llvm.coro.id(i32, ptr, ptr, ptr)
declare i64 @llvm.coro.size.i64()
declare ptr @llvm.coro.begin(token, ptr)
declare i8 @llvm.coro.suspend(token, i1)
declare i1 @llvm.coro.end(ptr, i1, token)`;

/** Emits the start of a function that can suspend. */
export function beginAsyncFrame(state: FunctionState): void {
  const { builder } = state;
  state.module.declare('@llvm.coro.id', () => intrinsics);
  state.asyncFrame = { exit: builder.newLabel(), statuses: [] };

  builder.into(state.prologue, () => {
    builder.define('call token @llvm.coro.id(i32 16, ptr null, ptr null, ptr null)', '%id');
    const size = builder.binary(
      'add',
      'i64',
      builder.define('call i64 @llvm.coro.size.i64()'),
      `${asyncHeaderSize}`,
    );
    const memory = callRuntime(builder, 'allocateCoroutine', size);
    builder.define(
      `call ptr @llvm.coro.begin(token %id, ptr ${builder.offset(memory, asyncHeaderSize)})`,
      '%handle',
    );
  });
}

/** The frame's memory, computed so that the frame need not hold it. */
export function asyncMemoryOf(state: FunctionState): Operand {
  return state.builder.define(`getelementptr i8, ptr %handle, i64 -${asyncHeaderSize}`);
}

export function endAsyncFrame({ builder }: FunctionState, { exit, statuses }: AsyncFrame): void {
  builder.startBlock(exit);
  if (statuses.length === 0) return builder.emit('unreachable');
  const status = builder.define(`phi i8 ${statuses.join(', ')}`);
  builder.emit('call i1 @llvm.coro.end(ptr %handle, i1 false, token none)');
  builder.return(['i8'], [status]);
}

/** Waits for the call that answered `status`, and gives the status with which it ends. */
export function awaitCall(state: FunctionState, status: Operand): Operand {
  const { builder } = state;
  const { exit, statuses } = state.asyncFrame!;
  const [suspend, resumed, finished, cancelled] = Array.from({ length: 4 }, () =>
    builder.newLabel(),
  );
  const caller = builder.block;
  builder.branch(
    builder.compare('eq', 'i8', status, `${AsyncStatus.Suspended}`),
    suspend,
    finished,
  );

  builder.startBlock(suspend);
  callRuntime(builder, 'suspendAsyncFrame', asyncMemoryOf(state));
  const how = builder.define('call i8 @llvm.coro.suspend(token none, i1 false)');
  builder.emit(
    `switch i8 ${how}, label %${exit} [i8 0, label %${resumed} i8 1, label %${cancelled}]`,
  );
  statuses.push(`[${AsyncStatus.Suspended}, %${suspend}]`);
  // A suspended function is always resumed, never destroyed.
  builder.startBlock(cancelled);
  builder.emit('unreachable');

  builder.startBlock(resumed);
  const later = callRuntime(builder, 'asyncStatus');
  builder.jump(finished);
  builder.startBlock(finished);
  return builder.define(`phi i8 [${status}, %${caller}], [${later}, %${resumed}]`);
}

/** Leaves an async function, whose result or error is in its place. */
export function emitAsyncReturn(state: FunctionState, status: number): void {
  const { builder, asyncFrame } = state;
  if (!asyncFrame) return builder.return(['i8'], [`${status}`]);
  callRuntime(builder, 'finishAsyncFrame', asyncMemoryOf(state), `${status}`);
  asyncFrame.statuses.push(`[${status}, %${builder.block}]`);
  builder.jump(asyncFrame.exit);
}
