/** `as?`, `as!` and `is`. */
import type { TypedDynamicCast } from '../ast/typed/exprs';
import { type Type, optionalPayload } from '../ast/types';
import { knownType, optionalOf } from '../sema/known';
import type { Value } from '../sil/instructions';
import { OptionalCase } from '../sil/types';
import { borrowed, manage } from './cleanups';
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

/**
 * How many outer optionals of `source` must hold a value for it to be a `target`. The runtime would
 * turn their `nil` into the target's own, as it does when the types are not known statically.
 */
function excessOptionalsOf(source: Type, target: Type): number {
  let innermost = target;
  for (let payload; (payload = optionalPayload(innermost));) innermost = payload;
  const isOpen = innermost.kind === 'archetype' || innermost.kind === 'existential';
  return innermost === target || isOpen ? 0 : optionalDepth(source) - optionalDepth(target);
}

function emitCheckedCast(emitter: Emitter, value: Value, target: Type): Value {
  const lowered = lower(emitter, target);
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
  if (expr.mode === 'forced') {
    const [exact] = emitExactTypes(emitter, [expr.target]);
    return builder.cast(builder.forceCast(value, exact), type, 'owned');
  }
  const result = emitCheckedCast(emitter, value, expr.target);
  if (expr.mode === 'conditional') return result;
  manage(emitter, result);
  const int = knownType('Int');
  const tag = builder.builtin('enumTag', [result], int);
  return builder.builtin('equal', [tag, builder.integer(OptionalCase.Some, int)], type);
}
