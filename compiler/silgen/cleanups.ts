/**
 * Ownership on every path.
 *
 * Whatever must happen when control leaves a region (destroying a value, writing a property back,
 * running a `defer`) is a cleanup on one stack. The end of a scope pops and emits its cleanups; a
 * jump emits those above its destination and leaves them on the stack for the other paths.
 * Consuming a value deactivates its cleanup, which is only right on a path that dominates the rest
 * of the scope.
 *
 * Nearly every call in throwing code is a way out, so errors share their paths: each cleanup
 * remembers the block that runs it and all below it, until one of those is deactivated.
 */
import type { Type } from '../ast/type-kinds';
import type { Block, Value } from '../sil/instructions';
import { isTrivial } from '../sil/types';
import { moveBorrowed } from './moves';
import { isMoveOnly } from './ownership';
import type { Emitter, Handler } from './state';

export interface Cleanup {
  readonly position: number;
  /** A value to destroy, or code to emit. */
  readonly action: Value | (() => void);
  isActive: boolean;
  /** Whether an error passes it by. */
  isSkippedByErrors: boolean;
  unwind: { readonly handler: Handler; readonly block: Block } | undefined;
}

/** A value that is either owned by a cleanup, or is borrowed or trivial. */
export interface Managed {
  readonly value: Value;
  readonly cleanup: Cleanup | undefined;
}

/** A place to jump to. Its block is made by the first jump. */
export interface Destination {
  readonly depth: number;
  readonly parameterTypes: readonly Type[];
  block: Block | undefined;
}

export function pushCleanup(emitter: Emitter, action: Value | (() => void)): Cleanup {
  const position = emitter.cleanups.length;
  const cleanup: Cleanup = {
    position,
    action,
    isActive: true,
    isSkippedByErrors: false,
    unwind: undefined,
  };
  emitter.cleanups.push(cleanup);
  return cleanup;
}

export function deactivate(emitter: Emitter, cleanup: Cleanup): void {
  cleanup.isActive = false;
  const top = Math.min(emitter.unwindTop, emitter.cleanups.length);
  for (let i = cleanup.position; i < top; i++) emitter.cleanups[i].unwind = undefined;
  emitter.unwindTop = Math.min(top, cleanup.position);
}

/** Lets `emit` take `managed` on its own path alone, which it must end. */
export function onSeparatePath(emitter: Emitter, managed: Managed, emit: () => void): void {
  emit();
  if (!managed.cleanup || managed.cleanup.isActive) return;
  // The unwind blocks made meanwhile leave it out.
  deactivate(emitter, managed.cleanup);
  managed.cleanup.isActive = true;
}

/** Has the current scope destroy the owned `value`, unless something takes it first. */
export function manage(emitter: Emitter, value: Value): Managed {
  return { value, cleanup: isTrivial(value.type) ? undefined : pushCleanup(emitter, value) };
}

export function borrowed(value: Value): Managed {
  return { value, cleanup: undefined };
}

/** An owned value for the caller to consume: the value itself if it is owned, or else a copy. */
export function take(emitter: Emitter, { value, cleanup }: Managed): Value {
  if (!cleanup)
    return isMoveOnly(emitter, value.type)
      ? moveBorrowed(emitter, value)
      : emitter.builder.copy(value);
  deactivate(emitter, cleanup);
  return value;
}

/** Ends the life of an owned value now. */
export function discard(emitter: Emitter, managed: Managed): void {
  if (managed.cleanup) emitter.builder.destroy(take(emitter, managed));
}

/** Applies a forwarding instruction, whose result is owned if its operand is. */
export function forward(
  emitter: Emitter,
  operand: Managed,
  build: (value: Value, ownership: 'owned' | 'borrowed') => Value,
): Managed {
  if (operand.cleanup || isTrivial(operand.value.type)) {
    return manage(emitter, build(take(emitter, operand), 'owned'));
  }
  return borrowed(build(operand.value, 'borrowed'));
}

/** Stack memory that holds the owned `value` until the current scope ends. */
export function materialize(emitter: Emitter, value: Value, name = ''): Value {
  const address = emitter.builder.allocStack(value.type, name);
  emitter.builder.store(value, address);
  if (!isTrivial(value.type)) pushCleanup(emitter, () => emitter.builder.destroyAddress(address));
  return address;
}

function runCleanup(emitter: Emitter, { action }: Cleanup): void {
  if (typeof action === 'function') action();
  else emitter.builder.destroy(action);
}

/** Emits the cleanups above `depth` on the current path, and leaves them on the stack. */
export function emitCleanups(emitter: Emitter, depth: number): void {
  for (let i = emitter.cleanups.length - 1; i >= depth && emitter.builder.isReachable; i--) {
    const cleanup = emitter.cleanups[i];
    if (cleanup.isActive) runCleanup(emitter, cleanup);
  }
}

/** Ends the scope that began when there were `depth` cleanups. */
export function popScope(emitter: Emitter, depth: number): void {
  if (emitter.cleanups.length === depth) return;
  emitCleanups(emitter, depth);
  emitter.cleanups.length = depth;
}

/** Runs `emit` in a scope of its own. A value that it gives must not depend on that scope. */
export function scoped<T>(emitter: Emitter, emit: () => T): T {
  const depth = emitter.cleanups.length;
  const result = emit();
  popScope(emitter, depth);
  return result;
}

/** A destination in the current scope that takes owned values of these types. */
export function destination(emitter: Emitter, ...parameterTypes: Type[]): Destination {
  return { depth: emitter.cleanups.length, parameterTypes, block: undefined };
}

function branchTo(emitter: Emitter, target: Destination, values: Value[]): void {
  if (!emitter.builder.isReachable) return;
  target.block ??= emitter.builder.addBlock(...target.parameterTypes);
  emitter.builder.branch(target.block, values);
}

/** Leaves the scopes inside `target` and goes there with the owned `values`. */
export function jump(emitter: Emitter, target: Destination, values: Value[] = []): void {
  emitCleanups(emitter, target.depth);
  branchTo(emitter, target, values);
}

/** Continues at `target` and gives its parameters. If nothing jumps there, nothing is reachable. */
export function arrive(emitter: Emitter, target: Destination): Value[] {
  const { builder } = emitter;
  builder.block = target.block;
  return target.block?.params ?? target.parameterTypes.map((type) => builder.undefined(type));
}

/** Goes on if the Bool `condition` is true, and jumps to `otherwise` if not. */
export function jumpUnless(emitter: Emitter, condition: Value, otherwise: Destination): void {
  const { builder } = emitter;
  if (!builder.isReachable) return;
  const whenTrue = builder.addBlock();
  const whenFalse = builder.addBlock();
  builder.condBranch(condition, whenTrue, whenFalse);
  builder.moveTo(whenFalse);
  jump(emitter, otherwise);
  builder.moveTo(whenTrue);
}

/** Emits each arm under the Bool `condition`, and goes on after both. */
export function emitIfElse(
  emitter: Emitter,
  condition: Value,
  whenTrue: () => void,
  whenFalse: () => void,
): void {
  const otherwise = destination(emitter);
  const done = destination(emitter);
  jumpUnless(emitter, condition, otherwise);
  scoped(emitter, whenTrue);
  jump(emitter, done);
  arrive(emitter, otherwise);
  scoped(emitter, whenFalse);
  jump(emitter, done);
  arrive(emitter, done);
}

/** Carries the owned `error` to `handler`, through the cleanups in between. */
export function unwind(emitter: Emitter, handler: Handler, error: Value): void {
  const { builder, cleanups } = emitter;
  const top = cleanups.length;
  for (let i = top - 1; i >= handler.destination.depth && builder.isReachable; i--) {
    const cleanup = cleanups[i];
    if (!cleanup.isActive || cleanup.isSkippedByErrors) continue;
    if (cleanup.unwind?.handler === handler && emitter.sharesUnwinding) {
      builder.branch(cleanup.unwind.block, [error]);
      break;
    }
    const block = builder.addBlock(handler.type);
    cleanup.unwind = { handler, block };
    builder.branch(block, [error]);
    builder.moveTo(block);
    error = block.params[0];
    runCleanup(emitter, cleanup);
  }
  branchTo(emitter, handler.destination, [error]);
  emitter.unwindTop = top;
}
