/**
 * Keeps async code on the right executor.
 *
 * An async function hops to its own executor when it starts, and back after each async call, so a
 * caller need not know where its callee runs. Synchronous code cannot hop: to use another actor's
 * synchronous member, the caller hops there and back. The standard library's async functions never
 * hop by themselves, and so run wherever they are called.
 */
import { moduleOf } from '../ast/decl-queries';
import type { Decl, FuncDecl, InitDecl } from '../ast/decls';
import { type Isolation, nonisolated } from '../ast/isolation';
import type { TypedCallValue, TypedExpr } from '../ast/typed/exprs';
import { type TypedNode, forEachTypedChild } from '../ast/typed/walk';
import { type FunctionType, noTypes, optionalPayload } from '../ast/types';
import { openedTypeOf } from '../sema/apply/build';
import { isolationOf } from '../sema/decls/isolation';
import { knownType } from '../sema/known';
import type { Callee, Value } from '../sil/instructions';
import { emitLibraryCall } from './apply';
import {
  type Managed,
  arrive,
  borrowed,
  destination,
  jump,
  manage,
  pushCleanup,
  scoped,
} from './cleanups';
import { unwrapOrJump } from './conversions';
import { emitOwned } from './expressions';
import type { Emitter } from './state';

/** Whether the code in `root`, closures aside, can suspend. */
export function canSuspend(root: TypedNode): boolean {
  if (root.kind === 'await' || (root.kind === 'call' && root.callee.decl.effects.isAsync))
    return true;
  let isFound = false;
  if (root.kind !== 'closure')
    forEachTypedChild(root, (child) => void (isFound ||= canSuspend(child)));
  return isFound;
}

function executorOfActor(emitter: Emitter, actor: Value): Value {
  if (optionalPayload(actor.type)) {
    const none = destination(emitter);
    const done = destination(emitter, knownType('UnownedSerialExecutor'));
    jump(emitter, done, [
      executorOfActor(emitter, unwrapOrJump(emitter, borrowed(actor), none).value),
    ]);
    arrive(emitter, none);
    jump(emitter, done, [emitExecutor(emitter, nonisolated, undefined)]);
    return arrive(emitter, done)[0];
  }
  const opened =
    actor.type.kind === 'existential'
      ? emitter.builder.open(actor, openedTypeOf(actor.type))
      : actor;
  return emitLibraryCall(emitter, '_executor', [opened.type], [borrowed(opened)]);
}

/** The owned executor of `isolation`. `actor` is the instance, if it is isolated to one. */
function emitExecutor(emitter: Emitter, isolation: Isolation, actor: Value | undefined): Value {
  if (isolation.kind === 'global') {
    const { type } = isolation;
    return emitLibraryCall(
      emitter,
      '_globalExecutor',
      [type],
      [borrowed(emitter.builder.metatype(type))],
    );
  }
  if (isolation.kind === 'actor' && actor) return executorOfActor(emitter, actor);
  return emitLibraryCall(emitter, '_poolExecutor', noTypes, []);
}

function emitHop(emitter: Emitter, executor: Value): void {
  const own = emitter.executor;
  // The hop is an async call too, which must not be followed by a hop back.
  emitter.executor = undefined;
  emitLibraryCall(emitter, '_hop', noTypes, [borrowed(executor)]);
  emitter.executor = own;
}

/** After something that may have moved the task, returns to the function's own executor. */
export function hopBack(emitter: Emitter): void {
  if (emitter.executor && emitter.builder.isReachable) emitHop(emitter, emitter.executor);
}

/** Whether the async `callee` is known to run, and so to return, where this function does. */
export function returnsOnOwnExecutor(
  { isolation: own, executor }: Emitter,
  callee: Callee,
): boolean {
  const decl = executor && callee.kind === 'direct' ? callee.target.decl : undefined;
  if (decl?.kind !== 'func' || moduleOf(decl).name === 'Swift') return false;
  const isolation = isolationOf(decl);
  if (isolation.kind === 'global') return own.kind === 'global' && own.type === isolation.type;
  return isolation.kind === 'none' && own.kind === 'none';
}

function hops({ fn, module }: Emitter): boolean {
  return fn.signature.isAsync === true && module.sil.decl.name !== 'Swift';
}

function actorInScope(emitter: Emitter, isolation: Isolation): Value | undefined {
  const home =
    isolation.kind === 'actor' && isolation.variable
      ? emitter.variables.get(isolation.variable)
      : undefined;
  return home?.kind === 'value' ? home.value : undefined;
}

/** Starts an async body, once its parameters are bound. A closure that lacks its actor has none. */
export function enterIsolation(
  emitter: Emitter,
  isolation: Isolation,
  actor = actorInScope(emitter, isolation),
): void {
  if (!hops(emitter)) return;
  emitter.isolation = isolation.kind === 'actor' && !actor ? nonisolated : isolation;
  emitter.executor = manage(emitter, emitExecutor(emitter, isolation, actor)).value;
  hopBack(emitter);
}

/** Likewise for the body of `decl`. */
export function enterIsolationOf(emitter: Emitter, decl: Decl): void {
  if (hops(emitter)) enterIsolation(emitter, isolationOf(decl));
}

/** The isolation of the synchronous `decl`, if the code at hand would hop to use it. */
export function foreignIsolationOf(emitter: Emitter, decl: Decl): Isolation | undefined {
  if (!emitter.isAwaiting || !hops(emitter)) return undefined;
  const isolation = isolationOf(decl);
  return isolation.kind === 'none' ? undefined : isolation;
}

/** Moves to the executor of `isolation` until the current scope ends. */
export function visitIsolation(
  emitter: Emitter,
  isolation: Isolation,
  actor: Value | undefined,
): void {
  const own = emitter.isolation;
  const isThere =
    isolation.kind === 'global'
      ? own.kind === 'global' && own.type === isolation.type
      : actor === actorInScope(emitter, own);
  if (isThere) return;
  scoped(emitter, () =>
    emitHop(emitter, manage(emitter, emitExecutor(emitter, isolation, actor)).value),
  );
  pushCleanup(emitter, () => hopBack(emitter));
}

/** Likewise for a call of `decl` with `args`, which end with `self`, if it is another actor's. */
export function visitCallee(
  emitter: Emitter,
  decl: FuncDecl | InitDecl,
  args: readonly Managed[],
): void {
  const isolation = decl.effects.isAsync ? undefined : foreignIsolationOf(emitter, decl);
  if (!isolation) return;
  if (isolation.kind !== 'actor') return visitIsolation(emitter, isolation, undefined);
  const position =
    isolation.variable === decl.selfParam
      ? decl.params.length
      : decl.params.indexOf(isolation.variable!);
  // A local function is isolated to a variable around it.
  visitIsolation(
    emitter,
    isolation,
    position < 0 ? actorInScope(emitter, isolation) : args[position].value,
  );
}

/** Likewise for a synchronous function value that belongs to a global actor. */
export function visitFunctionValue(emitter: Emitter, { callee }: TypedCallValue): void {
  const { isAsync, globalActor } = callee.type as FunctionType;
  if (!emitter.isAwaiting || !hops(emitter) || isAsync) return;
  if (globalActor) visitIsolation(emitter, { kind: 'global', type: globalActor }, undefined);
  else if (callee.kind === 'closure' && callee.isolation.kind === 'global')
    visitIsolation(emitter, callee.isolation, undefined);
}

export function emitAwait(emitter: Emitter, operand: TypedExpr): Value {
  const outer = emitter.isAwaiting;
  emitter.isAwaiting = true;
  const value = emitOwned(emitter, operand);
  emitter.isAwaiting = outer;
  return value;
}
