/** `as?`, `as!` and `is`. */
import type { TypedDynamicCast } from '../ast/typed/exprs';
import {
  type MetatypeType,
  type Type,
  anyObjectType,
  existentialMetatypeType,
  metatypeType,
} from '../ast/types';
import { openedTypeOf } from '../sema/apply/build';
import { knownType, optionalOf } from '../sema/known';
import type { Value } from '../sil/instructions';
import { OptionalCase } from '../sil/types';
import { manage } from './cleanups';
import { emitValue } from './expressions';
import { type Emitter, lower } from './state';

function emitClassOfSelf({ builder, selfMetatype, variables }: Emitter): Value | undefined {
  if (selfMetatype) return selfMetatype;
  for (const [variable, home] of variables) {
    if (variable.kind !== 'param' || variable.role !== 'self' || home.kind !== 'value') continue;
    const { value } = home;
    return value.type.kind === 'metatype' ? value : builder.typeOf(value, metatypeType(value.type));
  }
  return undefined;
}

/**
 * The type to test for. Lowering turns `Self` into its class, so it is opened from `self` instead.
 */
function runtimeTargetOf(emitter: Emitter, target: Type): Type {
  const { builder } = emitter;
  const dynamicClass = target.kind === 'dynamicSelf' ? emitClassOfSelf(emitter) : undefined;
  if (!dynamicClass) return lower(emitter, target);
  const anyClass = existentialMetatypeType(anyObjectType);
  const opened = openedTypeOf(anyClass) as MetatypeType;
  builder.open(builder.erase(dynamicClass, anyClass), opened);
  return opened.instance;
}

/** An owned optional of `target`, which is a type of the typed tree. */
export function emitConditionalCast(emitter: Emitter, value: Value, target: Type): Value {
  const { builder } = emitter;
  const result = builder.tryCast(value, optionalOf(runtimeTargetOf(emitter, target)));
  return builder.cast(result, optionalOf(lower(emitter, target)), 'owned');
}

export function emitDynamicCast(emitter: Emitter, expr: TypedDynamicCast, type: Type): Value {
  const { builder } = emitter;
  const { value } = emitValue(emitter, expr.operand);
  builder.location = expr.location;
  if (expr.mode === 'forced')
    return builder.cast(
      builder.forceCast(value, runtimeTargetOf(emitter, expr.target)),
      type,
      'owned',
    );
  const result = emitConditionalCast(emitter, value, expr.target);
  if (expr.mode === 'conditional') return result;
  manage(emitter, result);
  const int = knownType('Int');
  const tag = builder.builtin('enumTag', [result], int);
  return builder.builtin('equal', [tag, builder.integer(OptionalCase.Some, int)], type);
}
