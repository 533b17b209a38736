/** Structs and tuples. */
import type { Type } from '../ast/types';
import type { Value } from '../sil/instructions';
import { dynamicFieldOffset } from './facts';
import type { FunctionState, Lowered } from './function-state';
import type { Operand } from './ir-builder';
import { type Layout, layoutOf } from './layout';
import { piecesAt } from './pieces';
import { destinationOf, isInRegisters, lowered, projectValue, storeValue } from './values';

/** The address of a field in the struct, tuple or object at `base`. */
export function fieldAddress(
  state: FunctionState,
  type: Type,
  base: Operand,
  index: number,
  layout: Layout = layoutOf(type),
): Operand {
  return state.builder.offset(
    base,
    layout.offsets[index] ?? dynamicFieldOffset(state, type, index),
  );
}

export function emitAggregate(
  state: FunctionState,
  result: Value,
  fields: readonly Value[],
): Lowered {
  if (isInRegisters(result.type)) return fields.flatMap((field) => lowered(state, field));
  const address = destinationOf(state, result);
  fields.forEach((field, index) => {
    storeValue(
      state,
      field.type,
      lowered(state, field),
      fieldAddress(state, result.type, address, index),
    );
  });
  return [address];
}

export function emitField(
  state: FunctionState,
  result: Value,
  whole: Value,
  index: number,
): Lowered {
  const layout = layoutOf(whole.type);
  const value = lowered(state, whole);
  if (layout.kind === 'registers')
    return piecesAt(layout, value, layout.offsets[index], layoutOf(result.type));
  return projectValue(state, result, whole, fieldAddress(state, whole.type, value[0], index));
}
