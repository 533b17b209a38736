/**
 * Reading, modifying and assigning places. An access lasts until the current scope ends: that is
 * when coroutines are resumed and temporaries are written back, on paths that throw too.
 */
import { isLocalDecl, memberContextOf, moduleOf } from '../ast/decl-queries';
import type { StorageDecl } from '../ast/decls';
import type { NominalType } from '../ast/type-kinds';
import { readsByBorrowing } from '../sema/decls/copyability';
import { storageOf } from '../sema/decls/storage';
import { nominalOf, protocolOfRequirement } from '../sema/lookup/context';
import type { Value } from '../sil/instructions';
import { OptionalCase, objectTypeOf } from '../sil/types';
import type { AccessorRole } from '../symbols/entity';
import { type Target, beginCoroutine, emitApply, targetOf } from './apply';
import { type Managed, borrowed, manage, materialize, pushCleanup, scoped, take } from './cleanups';
import { payloadOf, trapIfNil } from './conversions';
import { emitGlobalAddress } from './globals';
import { isDispatched } from './methods';
import { moveOut } from './moves';
import {
  assignLazy,
  assignObserved,
  isObservedInPlace,
  modifyLazy,
  modifyObserved,
  readLazy,
} from './observers';
import { isMoveOnly } from './ownership';
import {
  type AccessorPlace,
  type Place,
  type WrappedPlace,
  privatePlace,
  storagePlace,
  valuePlace,
} from './places';
import { isResilient } from './resilience';
import { isMutatingAccessor, writtenAccessor } from './signatures';
import type { Emitter } from './state';
import { toStorage } from './variables';

/**
 * What reading a place gives: its value or its address. Unless it `isSteady`, any code that runs
 * may change or free it, so it must be copied or projected at once.
 */
export interface Loan {
  readonly managed: Managed;
  readonly isSteady: boolean;
}

function loan(value: Value, { isSteady }: Pick<Loan, 'isSteady'>): Loan {
  return { managed: borrowed(value), isSteady };
}

function ownedLoan(emitter: Emitter, value: Value): Loan {
  return { managed: manage(emitter, value), isSteady: true };
}

/** The lent value, without a copy. */
export function peekAt(emitter: Emitter, { managed: { value } }: Loan): Value {
  return value.type.kind === 'address' ? emitter.builder.loadBorrow(value) : value;
}

/** The lent value, owned. */
export function copyOut(emitter: Emitter, { managed }: Loan): Value {
  const { value } = managed;
  if (value.type.kind !== 'address') return take(emitter, managed);
  return isMoveOnly(emitter, value.type.object)
    ? moveOut(emitter, value)
    : emitter.builder.loadCopy(value);
}

/** The lent value, in a form that lasts through a call. */
export function hold(emitter: Emitter, lent: Loan): Managed {
  const { type } = lent.managed.value;
  if (!lent.isSteady && !isMoveOnly(emitter, type.kind === 'address' ? type.object : type))
    return manage(emitter, copyOut(emitter, lent));
  return lent.managed.cleanup ? lent.managed : borrowed(peekAt(emitter, lent));
}

function isVirtual({ decl, lookup }: AccessorPlace): boolean {
  if (protocolOfRequirement(decl)) return true;
  return (lookup === 'virtual' || isResilient(decl)) && isDispatched(decl);
}

function firstWritten(decl: StorageDecl, roles: readonly AccessorRole[]): AccessorRole | undefined {
  return roles.find((role) => writtenAccessor(decl, role));
}

const valueCollections = new Set([
  'Array',
  'ContiguousArray',
  'ArraySlice',
  'Dictionary',
  'Set',
  'String',
]);

/** The accessors of these library types change no variable, and lend only parts of their value. */
function isOfValueCollection(decl: StorageDecl): boolean {
  const context = memberContextOf(decl);
  return (
    context !== undefined &&
    moduleOf(decl).name === 'Swift' &&
    valueCollections.has(nominalOf(context)!.name)
  );
}

interface AccessorCall {
  readonly target: Target;
  readonly args: Managed[];
  /** Whether `self` stays as it is for the rest of the scope. */
  readonly isSteady: boolean;
}

function prepareAccessor(emitter: Emitter, place: AccessorPlace, role: AccessorRole): AccessorCall {
  const { decl, self, indices } = place;
  const args = indices.map(borrowed);
  let isSteady = true;
  if (self && isMutatingAccessor(decl, role)) {
    args.push(borrowed(modifyPlace(emitter, self)));
  } else if (self) {
    const lent = readPlace(emitter, self);
    // A closure among the indices could change `self` while the accessor has it.
    const passesCode = indices.some((index) => index.type.kind === 'function');
    if (passesCode && self.kind !== 'value') {
      args.push(hold(emitter, { ...lent, isSteady: false }));
    } else if (isOfValueCollection(decl)) {
      args.push(borrowed(peekAt(emitter, lent)));
      isSteady = lent.isSteady;
    } else {
      args.push(hold(emitter, lent));
    }
  }
  emitter.builder.location = place.location;
  return {
    target: targetOf(emitter, { kind: 'accessor', decl, role }, place.types, place.lookup),
    args,
    isSteady,
  };
}

function callAddressor(emitter: Emitter, { target, args }: AccessorCall): Value {
  const pointer = emitApply(emitter, target, args);
  return emitter.builder.pointerToAddress(pointer, (pointer.type as NominalType).args[0]);
}

function readThroughAccessors(emitter: Emitter, place: AccessorPlace): Loan {
  const { decl } = place;
  let role: AccessorRole = readsByBorrowing(decl) ? 'read' : 'get';
  if (!isVirtual(place)) {
    const { kind, hasStorage } = storageOf(decl);
    if (kind === 'observed' && hasStorage && decl.kind === 'var' && !isResilient(decl)) {
      return readPlace(emitter, storagePlace(decl, place.self));
    }
    role = firstWritten(decl, ['get', 'address', 'read']) ?? role;
  }
  if (role === 'get') {
    const result = scoped(emitter, () => {
      const { target, args } = prepareAccessor(emitter, place, role);
      return emitApply(emitter, target, args);
    });
    return ownedLoan(emitter, result);
  }
  const call = prepareAccessor(emitter, place, role);
  const lent =
    role === 'read'
      ? beginCoroutine(emitter, call.target, call.args)
      : callAddressor(emitter, call);
  return loan(lent, { isSteady: call.isSteady && isOfValueCollection(decl) });
}

/** Begins reading `place`. */
export function readPlace(emitter: Emitter, place: Place): Loan {
  const { builder } = emitter;
  switch (place.kind) {
    case 'value':
      return loan(place.value, { isSteady: true });
    case 'address':
      return loan(place.address, { isSteady: place.isPrivate });
    case 'global':
      return loan(emitGlobalAddress(emitter, place.decl), { isSteady: place.decl.isLet });
    case 'field': {
      const base = readPlace(emitter, place.base);
      const { value } = base.managed;
      const isAddress = value.type.kind === 'address';
      return loan(
        isAddress ? builder.fieldAddress(value, place.index) : builder.field(value, place.index),
        base,
      );
    }
    case 'objectField': {
      const object = readPlace(emitter, place.object);
      const address = builder.propertyAddress(peekAt(emitter, object), place.index);
      return loan(address, { isSteady: object.isSteady && place.isLet });
    }
    case 'reference':
      return ownedLoan(
        emitter,
        builder.loadReference(peekAt(emitter, readPlace(emitter, place.storage))),
      );
    case 'unwrap': {
      const base = readPlace(emitter, place.base);
      const optional = base.managed.cleanup ? base.managed : borrowed(peekAt(emitter, base));
      builder.location = place.location;
      trapIfNil(emitter, optional.value, place.spelling);
      return { managed: payloadOf(emitter, optional, OptionalCase.Some), isSteady: base.isSteady };
    }
    case 'open': {
      const base = readPlace(emitter, place.base);
      return loan(builder.open(peekAt(emitter, base), place.type), base);
    }
    case 'accessors':
      return readThroughAccessors(emitter, place);
    case 'observed':
      return readPlace(emitter, place.storage);
    case 'lazy':
      return ownedLoan(emitter, readLazy(emitter, place));
  }
}

/** The owned value of `place`. The access has ended when it returns. */
export function loadPlace(emitter: Emitter, place: Place): Value {
  return scoped(emitter, () => copyOut(emitter, readPlace(emitter, place)));
}

/** Modifies a copy of the value of `place`, which is assigned back when the scope ends. */
export function modifyByWriteback(emitter: Emitter, place: Place): Value {
  const { builder } = emitter;
  const value = loadPlace(emitter, place);
  const temporary = builder.allocStack(value.type);
  builder.store(value, temporary);
  pushCleanup(emitter, () =>
    scoped(emitter, () =>
      assignPlace(emitter, place, manage(emitter, builder.loadTake(temporary))),
    ),
  );
  return temporary;
}

/** `place` with its `self` accessed once, for a getter and then a setter. */
function pinSelf(emitter: Emitter, place: AccessorPlace): AccessorPlace {
  const { decl, self } = place;
  if (!self) return place;
  if (isMutatingAccessor(decl, 'modify'))
    return { ...place, self: privatePlace(modifyPlace(emitter, self)) };
  return { ...place, self: valuePlace(hold(emitter, readPlace(emitter, self)).value) };
}

/** The inside of `place`, if it is a variable whose `didSet` can be called from here. */
function observedPlaceOf(emitter: Emitter, place: AccessorPlace): WrappedPlace | undefined {
  const { decl, types } = place;
  if (decl.kind !== 'var' || isVirtual(place) || isLocalDecl(decl)) return undefined;
  const { kind, hasStorage } = storageOf(decl);
  if (
    kind !== 'observed' ||
    !hasStorage ||
    moduleOf(decl).origin !== 'source' ||
    !isObservedInPlace(decl)
  )
    return undefined;
  // Code that clients compile for themselves cannot link to an observer.
  if (emitter.fn.linkage === 'shared' || emitter.fn.inline === 'transparent') return undefined;
  const { self } = pinSelf(emitter, place);
  return { kind, decl, types, self, storage: storagePlace(decl, self) };
}

function modifyThroughAccessors(emitter: Emitter, place: AccessorPlace): Value {
  const observed = observedPlaceOf(emitter, place);
  if (observed) return modifyObserved(emitter, observed);
  const isComputed = !isVirtual(place) && storageOf(place.decl).kind === 'computed';
  const role = isComputed ? firstWritten(place.decl, ['modify', 'mutableAddress']) : 'modify';
  if (!role) return modifyByWriteback(emitter, pinSelf(emitter, place));
  const call = prepareAccessor(emitter, place, role);
  return role === 'modify'
    ? beginCoroutine(emitter, call.target, call.args)
    : callAddressor(emitter, call);
}

/** Begins modifying `place`, and gives the address of its value. */
export function modifyPlace(emitter: Emitter, place: Place): Value {
  const { builder } = emitter;
  switch (place.kind) {
    case 'value':
      // A mutating member of a protocol, used on a constant reference.
      return materialize(emitter, builder.copy(place.value));
    case 'address':
      return place.address;
    case 'global':
      return emitGlobalAddress(emitter, place.decl);
    case 'field':
      return builder.fieldAddress(modifyPlace(emitter, place.base), place.index);
    case 'objectField':
      return builder.propertyAddress(
        hold(emitter, readPlace(emitter, place.object)).value,
        place.index,
      );
    case 'reference': {
      const storage = privatePlace(modifyPlace(emitter, place.storage));
      return modifyByWriteback(emitter, { kind: 'reference', storage });
    }
    case 'unwrap': {
      const optional = modifyPlace(emitter, place.base);
      builder.location = place.location;
      trapIfNil(emitter, builder.loadBorrow(optional), place.spelling);
      return builder.payloadAddress(optional, OptionalCase.Some);
    }
    case 'open':
      return builder.openAddress(modifyPlace(emitter, place.base), place.type);
    case 'accessors':
      return modifyThroughAccessors(emitter, place);
    case 'observed':
      return modifyObserved(emitter, place);
    case 'lazy':
      return modifyLazy(emitter, place);
  }
}

function hasSetter(place: AccessorPlace): boolean {
  const { decl } = place;
  return (
    isVirtual(place) ||
    storageOf(decl).kind !== 'computed' ||
    writtenAccessor(decl, 'set') !== undefined
  );
}

export function assignPlace(emitter: Emitter, place: Place, value: Managed): void {
  if (place.kind === 'observed') return assignObserved(emitter, place, value);
  if (place.kind === 'lazy') return assignLazy(emitter, place, value);
  if (place.kind === 'accessors' && hasSetter(place)) {
    const { target, args } = prepareAccessor(emitter, place, 'set');
    emitApply(emitter, target, [value, ...args]);
    return;
  }
  const address = modifyPlace(emitter, place.kind === 'reference' ? place.storage : place);
  // An object that only a weak variable refers to lives until the end of the statement.
  const source = place.kind === 'reference' ? borrowed(value.value) : value;
  emitter.builder.assign(
    take(emitter, toStorage(emitter, source, objectTypeOf(address.type))),
    address,
  );
}
