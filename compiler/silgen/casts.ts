/** `as?`, `as!` and `is`. */
import type { Type } from '../ast/type-kinds';
import type { TypedDynamicCast } from '../ast/typed/exprs';
import { optionalPayload } from '../ast/types';
import { knownType, optionalOf } from '../sema/known';
import type { Value } from '../sil/instructions';
import { OptionalCase } from '../sil/types';
import { borrowed, manage, take } from './cleanups';
import { emitOrNil, optionalDepth, unwrapOrJump } from './conversions';
import { emitExactTypes } from './dynamic-self';
import { emitValue } from './expressions';
import { type Emitter, lower } from './state';

/** An owned optional of `target`, which is a type of the typed tree. */
export function emitConditionalCast(emitter: Emitter, value: Value, target: Type): Value {
  const { builder } = emitter;
  const [exact] = emitExactTypes(emitter, [target]);
  const result = builder.tryCast(value, optionalOf(exact));
  return builder.cast(result, optionalOf(lower(emitter, target)), 'owned');
}

function innermostOf(type: Type): Type {
  const payload = optionalPayload(type);
  return payload ? innermostOf(payload) : type;
}

/**
 * How many outer optionals of `source` must hold a value for it to be a `target`. The runtime would
 * turn their `nil` into the target's own, as it does when the types are not known statically.
 */
function excessOptionalsOf(source: Type, target: Type): number {
  const innermost = innermostOf(target);
  const isOpen = innermost.kind === 'archetype' || innermost.kind === 'existential';
  return innermost === target || isOpen ? 0 : optionalDepth(source) - optionalDepth(target);
}

/**
 * Whether the optionals that `source` and `target` both show must be matched here. At run time a
 * generic target may have more of them, and a `nil` would land at an inner one.
 */
function sharesOptionals(source: Type, target: Type): boolean {
  const depth = optionalDepth(target);
  return depth > 0 && depth === optionalDepth(source) && innermostOf(target).kind === 'archetype';
}

/** An owned `target` that is `nil` where `value` is, and otherwise holds what `castPayload` gives. */
function mapOptionals(
  emitter: Emitter,
  value: Value,
  target: Type,
  castPayload: (payload: Value, type: Type) => Value,
): Value {
  const wrapped = optionalPayload(target);
  if (!wrapped) return castPayload(value, target);
  const type = lower(emitter, target);
  return emitOrNil(emitter, type, (none) => {
    const payload = unwrapOrJump(emitter, borrowed(value), none).value;
    const cast = mapOptionals(emitter, payload, wrapped, castPayload);
    return emitter.builder.enum(type, OptionalCase.Some, cast);
  });
}

function emitForcedCast(emitter: Emitter, value: Value, target: Type): Value {
  const { builder } = emitter;
  const force = (operand: Value, type: Type): Value => {
    const [exact] = emitExactTypes(emitter, [type]);
    return builder.cast(builder.forceCast(operand, exact), lower(emitter, type), 'owned');
  };
  return sharesOptionals(value.type, lower(emitter, target))
    ? mapOptionals(emitter, value, target, force)
    : force(value, target);
}

function emitCheckedCast(emitter: Emitter, value: Value, target: Type): Value {
  const lowered = lower(emitter, target);
  if (sharesOptionals(value.type, lowered)) {
    return emitOrNil(emitter, optionalOf(lowered), (fails) => {
      const cast = mapOptionals(emitter, value, target, (payload, type) => {
        const result = manage(emitter, emitConditionalCast(emitter, payload, type));
        return take(emitter, unwrapOrJump(emitter, result, fails));
      });
      return emitter.builder.enum(optionalOf(lowered), OptionalCase.Some, cast);
    });
  }
  const excess = excessOptionalsOf(value.type, lowered);
  if (excess <= 0) return emitConditionalCast(emitter, value, target);
  return emitOrNil(emitter, optionalOf(lowered), (none) => {
    let inner = borrowed(value);
    for (let level = 0; level < excess; level++) inner = unwrapOrJump(emitter, inner, none);
    return emitConditionalCast(emitter, inner.value, target);
  });
}

export function emitDynamicCast(emitter: Emitter, expr: TypedDynamicCast, type: Type): Value {
  const { builder } = emitter;
  const { value } = emitValue(emitter, expr.operand);
  builder.location = expr.location;
  if (expr.mode === 'forced')
    return builder.cast(emitForcedCast(emitter, value, expr.target), type, 'owned');
  const result = emitCheckedCast(emitter, value, expr.target);
  if (expr.mode === 'conditional') return result;
  manage(emitter, result);
  const int = knownType('Int');
  const tag = builder.builtin('enumTag', [result], int);
  return builder.builtin('equal', [tag, builder.integer(OptionalCase.Some, int)], type);
}
