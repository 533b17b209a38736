/** Conversions between values, and the primitive operations on optionals and errors. */
import { type Type, isNever, optionalPayload } from '../ast/types';
import { openedTypeOf } from '../sema/apply/build';
import type { Value } from '../sil/instructions';
import { OptionalCase } from '../sil/types';
import {
  type Destination,
  type Managed,
  arrive,
  destination,
  forward,
  jump,
  manage,
  scoped,
  take,
  unwind,
} from './cleanups';
import type { Emitter } from './state';

/** `value` as a `type` that has the same representation. */
export function retype(emitter: Emitter, value: Managed, type: Type): Managed {
  if (value.value.type === type) return value;
  return forward(emitter, value, (operand, ownership) =>
    emitter.builder.cast(operand, type, ownership),
  );
}

export function wrapInOptional(emitter: Emitter, value: Managed, optional: Type): Managed {
  const payload = retype(emitter, value, optionalPayload(optional)!);
  return forward(emitter, payload, (operand, ownership) =>
    emitter.builder.enum(optional, OptionalCase.Some, operand, ownership),
  );
}

/** The payload of an enum that is known to be of the case at `index`. */
export function payloadOf(emitter: Emitter, value: Managed, index: number): Managed {
  return forward(emitter, value, (operand, ownership) =>
    emitter.builder.payload(operand, index, ownership),
  );
}

/** Goes on if the enum `value` is of the case at `index`. `otherwise` must end the other path. */
export function requireCase(
  emitter: Emitter,
  value: Value,
  index: number,
  otherwise: () => void,
): void {
  const { builder } = emitter;
  if (!builder.isReachable) return;
  const matches = builder.addBlock();
  const differs = builder.addBlock();
  builder.switchEnum(value, [index], [matches, differs]);
  builder.moveTo(differs);
  otherwise();
  builder.moveTo(matches);
}

/** The payload of `optional`; if it has none, control goes to `otherwise`. */
export function unwrapOrJump(emitter: Emitter, optional: Managed, otherwise: Destination): Managed {
  requireCase(emitter, optional.value, OptionalCase.Some, () => jump(emitter, otherwise));
  return payloadOf(emitter, optional, OptionalCase.Some);
}

export type UnwrapSpelling = 'written' | 'implicit';

export function trapIfNil(emitter: Emitter, optional: Value, spelling: UnwrapSpelling): void {
  const how = spelling === 'implicit' ? 'implicitly unwrapping' : 'unwrapping';
  requireCase(emitter, optional, OptionalCase.Some, () =>
    emitter.builder.trap(`Unexpectedly found nil while ${how} an Optional value`),
  );
}

/**
 * An owned optional: what `emitSome` gives, or `nil` if that jumps to the destination it is given.
 */
export function emitOrNil(
  emitter: Emitter,
  type: Type,
  emitSome: (none: Destination) => Value,
): Value {
  const none = destination(emitter);
  const done = destination(emitter, type);
  jump(emitter, done, [scoped(emitter, () => emitSome(none))]);
  arrive(emitter, none);
  jump(emitter, done, [emitter.builder.enum(type, OptionalCase.None)]);
  return arrive(emitter, done)[0];
}

export function optionalDepth(type: Type): number {
  const payload = optionalPayload(type);
  return payload ? 1 + optionalDepth(payload) : 0;
}

function isExistential({ kind }: Type): boolean {
  return kind === 'existential' || kind === 'existentialMetatype';
}

/**
 * Converts a value in the ways that an override or a witness may differ from what it implements.
 */
export function adapt(emitter: Emitter, value: Managed, type: Type): Managed {
  const from = value.value.type;
  if (from === type) return value;
  const { builder } = emitter;
  const payload = optionalPayload(type);
  if (payload && optionalDepth(type) > optionalDepth(from)) {
    return wrapInOptional(emitter, adapt(emitter, value, payload), type);
  }
  if (payload && isExistential(payload)) {
    const converted = emitOrNil(emitter, type, (none) => {
      const inner = unwrapOrJump(emitter, { value: value.value, cleanup: undefined }, none);
      return take(emitter, adapt(emitter, inner, type));
    });
    return manage(emitter, converted);
  }
  if (isExistential(type)) {
    const concrete = isExistential(from)
      ? builder.copy(builder.open(value.value, openedTypeOf(from)))
      : take(emitter, value);
    return manage(emitter, builder.erase(concrete, type));
  }
  if (!payload && optionalPayload(from)) {
    trapIfNil(emitter, value.value, 'implicit');
    return adapt(emitter, payloadOf(emitter, value, OptionalCase.Some), type);
  }
  return retype(emitter, value, type);
}

/**
 * Whether an error has somewhere to go. If not, the checker has shown that none arises.
 */
export function canHandle(emitter: Emitter): boolean {
  const expected = emitter.handler?.type;
  return expected !== undefined && !isNever(expected);
}

/** Throws the owned `error` to the innermost handler. */
export function emitThrow(emitter: Emitter, error: Value): void {
  const handler = emitter.handler!;
  if (error.type !== handler.type) {
    error = scoped(emitter, () => {
      const thrown = manage(emitter, error);
      // What a `rethrows` function passes on is known to be of the handler's type.
      return isExistential(error.type) && !isExistential(handler.type)
        ? emitter.builder.forceCast(error, handler.type)
        : take(emitter, adapt(emitter, thrown, handler.type));
    });
  }
  unwind(emitter, handler, error);
}
