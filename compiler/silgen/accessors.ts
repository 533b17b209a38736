/** The `get`, `set` and `modify` that storage has without their being written. */
import { memberContextOf } from '../ast/decl-queries';
import type { StorageDecl, VarDecl } from '../ast/decls';
import { type Type, metatypeType } from '../ast/types';
import { selfTypeOf } from '../sema/decls/interface-type';
import { overriddenArgumentsOf, overriddenOf } from '../sema/decls/overrides';
import { selfDeclOf } from '../sema/decls/self';
import { genericSignatureOf } from '../sema/decls/signature';
import { storageOf } from '../sema/decls/storage';
import { contextArgsOf } from '../sema/generics/substitute';
import type { Value } from '../sil/instructions';
import { substituteLowered } from '../sil/types';
import type { AccessorRole } from '../symbols/entity';
import { assignPlace, loadPlace, modifyPlace, peekAt, readPlace } from './access';
import { emitReturn } from './bodies';
import { type Managed, borrowed, manage, take } from './cleanups';
import { adapt } from './conversions';
import { type Place, declPlace, parameterPlace, storagePlace, valuePlace } from './places';
import { contextualType, takesSelf } from './signatures';
import type { Emitter } from './state';
import { bindParameter, manageParameters } from './variables';

/** The parameters of an accessor, by their part. */
export interface AccessorParameters {
  readonly newValue: Managed | undefined;
  readonly indices: readonly Value[];
  readonly self: Value | undefined;
}

export function accessorParameters(
  emitter: Emitter,
  decl: StorageDecl,
  role: AccessorRole,
): AccessorParameters {
  const parameters = manageParameters(emitter);
  const newValue = role === 'set' ? parameters.shift() : undefined;
  const self = takesSelf(decl) ? parameters.pop()!.value : undefined;
  return { newValue, indices: parameters.map(({ value }) => value), self };
}

/** Emits an accessor that does to `place` what its role says. */
export function emitAccessorOfPlace(
  emitter: Emitter,
  role: AccessorRole,
  place: Place,
  newValue: Managed | undefined,
): void {
  const { builder } = emitter;
  const { result, yields } = emitter.fn.signature;
  if (role === 'get') {
    const value = manage(emitter, loadPlace(emitter, place));
    return emitReturn(emitter, take(emitter, adapt(emitter, value, result)));
  }
  if (newValue) assignPlace(emitter, place, newValue);
  else {
    const lent =
      role === 'read' ? peekAt(emitter, readPlace(emitter, place)) : modifyPlace(emitter, place);
    builder.yield(builder.cast(lent, yields!, 'borrowed'));
  }
  emitReturn(emitter, builder.void());
}

/** `value`, an object or a metatype, as one of the class that declares `member`. */
export function upcastFor(
  emitter: Emitter,
  value: Value,
  member: StorageDecl,
  types: readonly Type[],
): Value {
  const declared = selfTypeOf(memberContextOf(member)!);
  const type = substituteLowered(declared, genericSignatureOf(member), types);
  return emitter.builder.cast(
    value,
    value.type.kind === 'metatype' ? metatypeType(type) : type,
    'borrowed',
  );
}

/** The property that `decl` adds observers to. */
function inheritedPlace(emitter: Emitter, decl: VarDecl, self: Value): Place {
  const base = overriddenOf(decl) as VarDecl;
  const types = overriddenArgumentsOf(decl).map((type) => contextualType(emitter.generics, type));
  return declPlace(
    emitter,
    base,
    types,
    valuePlace(upcastFor(emitter, self, base, types)),
    [],
    'static',
  );
}

export function emitSynthesizedAccessor(
  emitter: Emitter,
  decl: StorageDecl,
  role: AccessorRole,
): void {
  const { newValue, indices, self } = accessorParameters(emitter, decl, role);
  const selfPlace = self && parameterPlace(self);
  const types = contextArgsOf(emitter.generics);
  const { kind, hasStorage } = storageOf(decl);
  let place: Place;
  if (decl.kind === 'var' && (kind === 'observed' || kind === 'lazy')) {
    const lazySelf = kind === 'lazy' ? selfDeclOf(decl) : undefined;
    if (lazySelf && self) bindParameter(emitter, lazySelf, borrowed(self));
    const storage = hasStorage
      ? storagePlace(decl, selfPlace)
      : inheritedPlace(emitter, decl, self!);
    place = { kind, decl, types, self: selfPlace, storage };
  } else {
    place = declPlace(emitter, decl, types, selfPlace, indices, 'static');
  }
  emitAccessorOfPlace(emitter, role, place, newValue);
}
