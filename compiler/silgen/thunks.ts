/**
 * A function that is called as a requirement or an overridden member is, and runs its
 * implementation.
 */
import { memberContextOf } from '../ast/decl-queries';
import type { StorageDecl, ValueDecl } from '../ast/decls';
import type { Type } from '../ast/types';
import { internalError } from '../basic/errors';
import { nominalOf } from '../sema/lookup/context';
import { substituteSignature } from '../sil/calls';
import type { Value } from '../sil/instructions';
import type { Method } from '../sil/module';
import { objectTypeOf } from '../sil/types';
import type { AccessorRole } from '../symbols/entity';
import { accessorParameters, emitAccessorOfPlace, upcastFor } from './accessors';
import { type Lookup, builtinNameOf, emitApply, emitBuiltinCall, targetOf } from './apply';
import { emitReturn } from './bodies';
import { type Managed, borrowed, manage, materialize, take } from './cleanups';
import { adapt } from './conversions';
import { makeEnum } from './expressions';
import { callEntity } from './functions';
import { foreignIsolationOf, visitCallee, visitIsolation } from './isolation';
import { type Place, declPlace, parameterPlace, valuePlace } from './places';
import { signatureOf, takesSelf } from './signatures';
import type { Emitter } from './state';
import { manageParameters } from './variables';

export interface Implementation {
  readonly decl: ValueDecl;
  /** The arguments for its generic signature, in the thunk's context. */
  readonly types: readonly Type[];
  readonly lookup: Lookup;
}

/** `argument` as a `type`, where either may be an address: a witness need not be `mutating`. */
function passAs(emitter: Emitter, argument: Managed, type: Type): Managed {
  const { builder } = emitter;
  const isAddress = argument.value.type.kind === 'address';
  if (type.kind !== 'address') {
    return adapt(
      emitter,
      isAddress ? borrowed(builder.loadBorrow(argument.value)) : argument,
      type,
    );
  }
  if (isAddress) return argument;
  return borrowed(
    materialize(emitter, take(emitter, adapt(emitter, argument, objectTypeOf(type)))),
  );
}

function emitCallThunk(emitter: Emitter, { decl, types, lookup }: Implementation): Value {
  const args = manageParameters(emitter);
  const { result } = emitter.fn.signature;
  if (decl.kind === 'enumCase') return makeEnum(emitter, decl, args.slice(0, -1), result);
  if (decl.kind !== 'func' && decl.kind !== 'init')
    return internalError(`a ${decl.kind} cannot be called`);
  const builtin = builtinNameOf(decl, types);
  const entity = callEntity(decl);
  const signature = substituteSignature(signatureOf(entity), types);
  const passed = signature.params.map(({ type }, i) => passAs(emitter, args[i], type));
  visitCallee(emitter, decl, passed);
  if (!builtin) return emitApply(emitter, targetOf(emitter, entity, types, lookup), passed);
  if (takesSelf(decl)) passed.unshift(passed.pop()!);
  return emitBuiltinCall(emitter, builtin, passed, signature.result);
}

function selfPlaceFor(
  emitter: Emitter,
  decl: StorageDecl,
  types: readonly Type[],
  self: Value,
): Place | undefined {
  if (!takesSelf(decl)) return undefined;
  if (nominalOf(memberContextOf(decl)!)!.kind !== 'class') return parameterPlace(self);
  const reference = self.type.kind === 'address' ? emitter.builder.loadBorrow(self) : self;
  return valuePlace(upcastFor(emitter, reference, decl, types));
}

function emitAccessorThunk(
  emitter: Emitter,
  method: Method,
  role: AccessorRole,
  implementation: Implementation,
): void {
  const { decl, types, lookup } = implementation;
  if (decl.kind === 'enumCase')
    return emitReturn(emitter, makeEnum(emitter, decl, [], emitter.fn.signature.result));
  const storage = decl as StorageDecl;
  const { newValue, indices, self } = accessorParameters(emitter, method.decl as StorageDecl, role);
  const expected =
    storage.kind === 'subscript'
      ? substituteSignature(signatureOf({ kind: 'accessor', decl: storage, role: 'get' }), types)
          .params
      : [];
  const passed = indices.map((index, i) => adapt(emitter, borrowed(index), expected[i].type).value);
  const place = declPlace(
    emitter,
    storage,
    types,
    selfPlaceFor(emitter, storage, types, self!),
    passed,
    lookup,
  );
  const isolation = foreignIsolationOf(emitter, storage);
  if (isolation) visitIsolation(emitter, isolation, self);
  emitAccessorOfPlace(emitter, role, place, newValue);
}

/** Emits the body of a function that has the signature of `method`. */
export function emitThunkBody(
  emitter: Emitter,
  method: Method,
  implementation: Implementation,
): void {
  const { role } = method;
  // An async requirement may be met by an actor's synchronous member.
  emitter.isAwaiting = true;
  if (role !== 'function' && role !== 'allocator')
    return emitAccessorThunk(emitter, method, role, implementation);
  const result = manage(emitter, emitCallThunk(emitter, implementation));
  emitReturn(emitter, take(emitter, adapt(emitter, result, emitter.fn.signature.result)));
}
