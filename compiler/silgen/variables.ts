/** Gives local variables and parameters their homes: an SSA value, stack memory or a box. */
import type { ParamDecl, VarDecl } from '../ast/decls';
import type { Type } from '../ast/type-kinds';
import type { Variable } from '../ast/typed/exprs';
import { addressType, voidType } from '../ast/types';
import { externalCNameOf } from '../sema/attributes/symbols';
import { storageOf } from '../sema/decls/storage';
import { knownType } from '../sema/known';
import type { Value } from '../sil/instructions';
import type { UninitializedMark } from '../sil/marks';
import { OptionalCase, isTrivial } from '../sil/types';
import { captureFormOf, heldTypeOf } from './captures';
import {
  type Managed,
  borrowed,
  discard,
  manage,
  materialize,
  pushCleanup,
  take,
} from './cleanups';
import { retype } from './conversions';
import { globalFor, isGlobalVariable } from './globals';
import { isConsumable, isMoveOnly, mustBeConsumed } from './ownership';
import { type Emitter, lower } from './state';

function heldType(emitter: Emitter, variable: Variable): Type {
  return lower(emitter, heldTypeOf(variable, emitter.generics));
}

/** `value` as memory of type `held` keeps it, which differs for `weak` and `unowned` variables. */
export function toStorage(emitter: Emitter, value: Managed, held: Type): Managed {
  if (held.kind !== 'weak' && held.kind !== 'unowned' && held.kind !== 'unmanaged') {
    return retype(emitter, value, held);
  }
  const strong = retype(emitter, value, held.object);
  const reference = emitter.builder.makeReference(strong.value, held);
  discard(emitter, strong);
  return manage(emitter, reference);
}

/** Names a value or an initialized address for the debugger. Allocations carry their own names. */
export function describeVariable(
  { builder, module }: Emitter,
  variable: Variable,
  value: Value,
): void {
  if (!module.describesVariables) return;
  builder.builtin(
    'debugValue',
    [value, builder.bytes(variable.name, knownType('UnsafeRawPointer'))],
    voidType,
  );
}

/** Declares `variable` in the current scope. A borrowed `value` must last as long as that scope. */
export function initializeVariable(emitter: Emitter, variable: Variable, value: Managed): void {
  const { builder } = emitter;
  if (variable.kind === 'var' && isGlobalVariable(variable)) {
    const global = globalFor(emitter.module, variable);
    const owned = take(emitter, toStorage(emitter, value, global.type));
    return builder.store(owned, builder.globalAddress(global));
  }
  const held = toStorage(emitter, value, heldType(emitter, variable));
  const form = captureFormOf(variable);
  // A noncopyable constant that is only borrowed stays so.
  const isLent = form === 'value' && !held.cleanup && isMoveOnly(emitter, held.value.type);
  if (form !== 'box' && !isLent && isConsumable(variable)) {
    const owned = take(emitter, held);
    builder.store(owned, declareOnStack(emitter, variable, owned.type));
  } else if (form === 'value') {
    // The latest name of a value is the one that errors should use.
    if (isLent) emitter.variables.delete(variable);
    emitter.variables.set(variable, { kind: 'value', value: held.value });
    describeVariable(emitter, variable, held.value);
  } else if (form === 'address') {
    const address = materialize(emitter, take(emitter, held), variable.name);
    emitter.variables.set(variable, { kind: 'memory', address, box: undefined });
  } else {
    const owned = take(emitter, held);
    const box = manage(emitter, builder.allocBox(owned.type, variable.name)).value;
    const address = builder.boxAddress(box);
    builder.store(owned, address);
    emitter.variables.set(variable, { kind: 'memory', address, box });
  }
}

export function isLazy(variable: VarDecl): boolean {
  return storageOf(variable).kind === 'lazy';
}

/** Declares a `lazy` variable that is not a property. */
export function declareLazyVariable(emitter: Emitter, variable: VarDecl): void {
  const unset = emitter.builder.enum(heldType(emitter, variable), OptionalCase.None);
  initializeVariable(emitter, variable, manage(emitter, unset));
}

/** Has definite initialization track `memory`: an address, an owned box or a borrowed object. */
export function markUninitialized(emitter: Emitter, memory: Value, mark: UninitializedMark): Value {
  const ownership = memory.isBorrowed ? 'borrowed' : 'owned';
  return emitter.builder.emitValue('mark_uninitialized', mark, [memory], memory.type, ownership);
}

function declareOnStack(emitter: Emitter, decl: Variable, type: Type): Value {
  const { builder } = emitter;
  const role = mustBeConsumed(decl) ? 'discardableSelf' : 'variable';
  // Each way out is then diagnosed where it is.
  if (role === 'discardableSelf') emitter.sharesUnwinding = false;
  const address = markUninitialized(emitter, builder.allocStack(type, decl.name), { role, decl });
  if (!isTrivial(type)) pushCleanup(emitter, () => builder.destroyAddress(address));
  emitter.variables.set(decl, { kind: 'memory', address, box: undefined });
  return address;
}

/** Declares a variable that later statements initialize. */
export function declareUninitialized(emitter: Emitter, variable: VarDecl): void {
  if (externalCNameOf(variable) !== undefined) return;
  const { builder } = emitter;
  const mark: UninitializedMark = { role: 'variable', decl: variable };
  const type = heldType(emitter, variable);
  if (isGlobalVariable(variable)) {
    const global = builder.globalAddress(globalFor(emitter.module, variable));
    emitter.tracksGlobals = true;
    const address = markUninitialized(emitter, global, mark);
    emitter.variables.set(variable, { kind: 'memory', address, box: undefined });
  } else if (captureFormOf(variable) === 'box') {
    const box = markUninitialized(emitter, builder.allocBox(type, variable.name), mark);
    manage(emitter, box);
    emitter.variables.set(variable, { kind: 'memory', address: builder.boxAddress(box), box });
  } else {
    declareOnStack(emitter, variable, type);
  }
}

/** The parameters of the function at hand, with cleanups for the owned ones. */
export function manageParameters(emitter: Emitter): Managed[] {
  return emitter.parameters.map((value) =>
    value.isBorrowed ? borrowed(value) : manage(emitter, value),
  );
}

/** Lets the function consume the variable at `address`, provided that it leaves a value there. */
export function trackLent(emitter: Emitter, decl: Variable, address: Value): Value {
  if (!isConsumable(decl)) return address;
  const marked = markUninitialized(emitter, address, { role: 'inout', decl });
  pushCleanup(emitter, () => emitter.builder.emit('init_checkpoint', 'restored', [marked]));
  return marked;
}

export function bindParameter(emitter: Emitter, param: ParamDecl, argument: Managed): void {
  const { value } = argument;
  if (value.type.kind !== 'address') return initializeVariable(emitter, param, argument);
  const type = addressType(heldType(emitter, param));
  const address = trackLent(emitter, param, emitter.builder.cast(value, type, 'borrowed'));
  emitter.variables.set(param, { kind: 'memory', address, box: undefined });
  describeVariable(emitter, param, value);
}
