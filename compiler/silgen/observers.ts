/** What observed and lazy variables do around their storage. */
import { memberContextOf } from '../ast/decl-queries';
import type { VarDecl } from '../ast/decls';
import { initialValueOf } from '../sema/body/bindings';
import type { Value } from '../sil/instructions';
import { OptionalCase, objectTypeOf } from '../sil/types';
import { assignPlace, hold, loadPlace, modifyByWriteback, modifyPlace, readPlace } from './access';
import { directTarget, emitApply } from './apply';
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
import { requireCase, wrapInOptional } from './conversions';
import { emitValue } from './expressions';
import { isMoveOnly } from './ownership';
import type { WrappedPlace } from './places';
import { isMutatingAccessor, usesOldValue, writtenAccessor } from './signatures';
import type { Emitter } from './state';

function notify(
  emitter: Emitter,
  place: WrappedPlace,
  role: 'willSet' | 'didSet',
  value?: Value,
): void {
  const { decl, self } = place;
  if (!writtenAccessor(decl, role)) return;
  scoped(emitter, () => {
    const args = value ? [borrowed(value)] : [];
    if (self && isMutatingAccessor(decl, role)) args.push(borrowed(modifyPlace(emitter, self)));
    else if (self) args.push(hold(emitter, readPlace(emitter, self)));
    emitApply(emitter, directTarget(emitter, { kind: 'accessor', decl, role }, place.types), args);
  });
}

function needsOldValue(decl: VarDecl): boolean {
  const didSet = writtenAccessor(decl, 'didSet');
  return didSet !== undefined && usesOldValue(didSet);
}

export function assignObserved(emitter: Emitter, place: WrappedPlace, value: Managed): void {
  const old = needsOldValue(place.decl)
    ? manage(emitter, loadPlace(emitter, place.storage)).value
    : undefined;
  notify(emitter, place, 'willSet', value.value);
  // `didSet` may replace the new value, which lives until the setter returns all the same.
  const stored = isMoveOnly(emitter, value.value.type) ? value : borrowed(value.value);
  scoped(emitter, () => assignPlace(emitter, place.storage, stored));
  notify(emitter, place, 'didSet', old);
}

/** Whether no observer of `decl` needs both the old value and the new. */
export function isObservedInPlace(decl: VarDecl): boolean {
  return !needsOldValue(decl) && !writtenAccessor(decl, 'willSet');
}

export function modifyObserved(emitter: Emitter, place: WrappedPlace): Value {
  const { decl } = place;
  if (!isObservedInPlace(decl)) return modifyByWriteback(emitter, place);
  // An error abandons the access to a property, as it would a `_modify`.
  pushCleanup(emitter, () => notify(emitter, place, 'didSet')).isSkippedByErrors =
    memberContextOf(decl) !== undefined;
  return modifyPlace(emitter, place.storage);
}

/** Gives the variable its initial value if it has none, and gives the address of its value. */
export function modifyLazy(emitter: Emitter, { decl, storage }: WrappedPlace): Value {
  const { builder } = emitter;
  const address = modifyPlace(emitter, storage);
  const isSet = destination(emitter);
  requireCase(emitter, builder.loadBorrow(address), OptionalCase.None, () => jump(emitter, isSet));
  scoped(emitter, () =>
    storeLazy(emitter, address, emitValue(emitter, initialValueOf(decl.entry!).value!)),
  );
  jump(emitter, isSet);
  arrive(emitter, isSet);
  return builder.payloadAddress(address, OptionalCase.Some);
}

export function readLazy(emitter: Emitter, place: WrappedPlace): Value {
  return scoped(emitter, () => emitter.builder.loadCopy(modifyLazy(emitter, place)));
}

function storeLazy(emitter: Emitter, address: Value, value: Managed): void {
  const optional = wrapInOptional(emitter, value, objectTypeOf(address.type));
  assignPlace(emitter, { kind: 'address', address, isPrivate: false }, optional);
}

export function assignLazy(emitter: Emitter, place: WrappedPlace, value: Managed): void {
  storeLazy(emitter, modifyPlace(emitter, place.storage), value);
}
