/**
 * Gives SIL values their registers or memory, and copies, moves and destroys them.
 *
 * A value that is too large for registers, or of unknown size, is its address. That memory is
 * written once, by the value's definition, so projections and even copies can share it. The
 * exception is a *lent* value, which points at a variable or into an object and has to be copied
 * out to outlive its borrow.
 */
import type { MetatypeType, Type } from '../ast/types';
import { internalError } from '../basic/errors';
import type { Value } from '../sil/instructions';
import { isTrivial } from '../sil/types';
import { MetadataLayout } from './abi';
import type { Region } from './aliasing';
import { type Change, changeInMemory, changeInRegisters } from './counting';
import { dynamicTemporary, metadataOf } from './facts';
import type { FunctionState, Lowered } from './function-state';
import type { Operand } from './ir-builder';
import { layoutOf, strideOf } from './layout';
import { loadPieces, repack, storePieces } from './pieces';
import { callRuntime } from './runtime-functions';

export function lowered(state: FunctionState, value: Value): Lowered {
  const known = state.values.get(value);
  if (known) return known;
  // Most metatype values only name a type, so one costs nothing until it is needed.
  if (value.definition?.op === 'metatype')
    return [metadataOf(state, (value.type as MetatypeType).instance)];
  return internalError('a value is used before its definition');
}

/** The only operand of an address, a reference, a scalar or a value in memory. */
export function single(state: FunctionState, value: Value): Operand {
  return lowered(state, value)[0];
}

export function isInRegisters(type: Type): boolean {
  return layoutOf(type).kind === 'registers';
}

/** Memory of the function's own. */
export function fixedTemporary(state: FunctionState, size: number, alignment: number): Operand {
  return state.coroutine
    ? state.coroutine.allocate(size, alignment)
    : state.builder.allocate(size, alignment);
}

/** Memory for a value of `type`: new, or the same as for an earlier request with this `index`. */
export function temporary(
  state: FunctionState,
  type: Type,
  index = state.temporaryCount++,
): Operand {
  const { kind, size, alignment } = layoutOf(type);
  if (kind === 'dynamic') return dynamicTemporary(state, type, index);
  let address = state.fixedTemporaries.get(index);
  if (!address)
    state.fixedTemporaries.set(index, (address = fixedTemporary(state, size, alignment)));
  return address;
}

/**
 * Where to build `result`: where it is about to be moved to, if that is known, and else a
 * temporary.
 */
export function destinationOf(state: FunctionState, result: Value): Operand {
  if (isInRegisters(result.type)) return temporary(state, result.type);
  const { next } = state;
  // Only the memory of a value that is not trivial is known to be unused before a `store`.
  if (next?.op === 'store' && next.operands[0] === result && !isTrivial(result.type)) {
    return single(state, next.operands[1]);
  }
  const { op, operands } = state.block.terminator;
  if (op === 'return' && state.resultAddress) {
    const wrapper = operands[0].definition;
    const isPayload = wrapper?.op === 'enum' && wrapper.operands[0] === result;
    if (operands[0] === result || isPayload) return state.resultAddress;
  }
  return temporary(state, result.type);
}

/** Moves a value to `address`. */
export function storeValue(
  state: FunctionState,
  type: Type,
  value: Lowered,
  address: Operand,
  region?: Region,
): void {
  const layout = layoutOf(type);
  if (layout.kind === 'registers')
    return storePieces(state.builder, layout, value, address, region);
  if (value[0] === address) return;
  if (layout.kind === 'memory')
    state.builder.copyBytes('memcpy', address, value[0], layout.size, layout.alignment);
  else callRuntime(state.builder, 'moveValue', address, value[0], metadataOf(state, type));
}

/** The value at `address`, which it keeps pointing at if it is not in registers. */
export function viewValue(
  state: FunctionState,
  type: Type,
  address: Operand,
  region?: Region,
): Lowered {
  const layout = layoutOf(type);
  return layout.kind === 'registers'
    ? loadPieces(state.builder, layout, address, region)
    : [address];
}

/** Defines `result` by moving the value out of `address`. */
export function takeValue(
  state: FunctionState,
  result: Value,
  address: Operand,
  region?: Region,
): Lowered {
  if (isInRegisters(result.type)) return viewValue(state, result.type, address, region);
  const destination = destinationOf(state, result);
  storeValue(state, result.type, [address], destination);
  return [destination];
}

/** Defines `result` as a copy of the value at `address`. */
export function copyValueAt(
  state: FunctionState,
  result: Value,
  address: Operand,
  region?: Region,
): Lowered {
  if (layoutOf(result.type).kind === 'dynamic') {
    const destination = destinationOf(state, result);
    callRuntime(state.builder, 'copyValue', destination, address, metadataOf(state, result.type));
    return [destination];
  }
  const value = takeValue(state, result, address, region);
  changeValue(state, 'retain', result.type, value);
  return value;
}

/** Defines `result` as a borrow of the value at `address`, which may change after the borrow. */
export function borrowValue(
  state: FunctionState,
  result: Value,
  address: Operand,
  region?: Region,
): Lowered {
  // A trivial value has no borrow that would end.
  if (isTrivial(result.type)) return takeValue(state, result, address, region);
  if (!isInRegisters(result.type)) state.lent.add(result);
  return viewValue(state, result.type, address, region);
}

/** Defines `result` as the part of `whole`, a value in memory, that lies at `address`. */
export function projectValue(
  state: FunctionState,
  result: Value,
  whole: Value,
  address: Operand,
): Lowered {
  return state.lent.has(whole)
    ? borrowValue(state, result, address)
    : viewValue(state, result.type, address);
}

export function copyValue(state: FunctionState, result: Value, source: Value): Lowered {
  const value = lowered(state, source);
  if (state.lent.has(source)) return copyValueAt(state, result, value[0]);
  changeValue(state, 'retain', source.type, value);
  return value;
}

/** An address at which `value` can be read. */
export function addressOf(state: FunctionState, value: Value): Operand {
  return spill(state, value.type, lowered(state, value));
}

export function spill(state: FunctionState, type: Type, value: Lowered): Operand {
  if (!isInRegisters(type)) return value[0];
  const address = temporary(state, type);
  storeValue(state, type, value, address);
  return address;
}

/** Defines `result` as the bits of `source`, whose type has the same size. */
export function reinterpretValue(state: FunctionState, result: Value, source: Value): Lowered {
  const [from, to] = [layoutOf(source.type), layoutOf(result.type)];
  if (from.kind === 'registers' && to.kind === 'registers') {
    return repack(state.builder, from.pieces, lowered(state, source), to.pieces);
  }
  return projectValue(state, result, source, addressOf(state, source));
}

/** Retains or releases everything that a value owns. */
export function changeValue(
  state: FunctionState,
  change: Change,
  type: Type,
  value: Lowered,
): void {
  const layout = layoutOf(type);
  if (layout.kind === 'registers') changeInRegisters(state.builder, change, layout, value);
  else changeValueAt(state, change, type, value[0]);
}

export function changeValueAt(
  state: FunctionState,
  change: Change,
  type: Type,
  address: Operand,
): void {
  const layout = layoutOf(type);
  if (layout.kind !== 'dynamic') return changeInMemory(state.builder, change, layout, address);
  callRuntime(
    state.builder,
    change === 'retain' ? 'retainValue' : 'destroyValue',
    address,
    metadataOf(state, type),
  );
}

/** Moves `value` to `address`, and then destroys what was there. */
export function assignValue(
  state: FunctionState,
  type: Type,
  value: Lowered,
  address: Operand,
  region?: Region,
): void {
  const layout = layoutOf(type);
  if (layout.kind === 'dynamic') {
    callRuntime(state.builder, 'assignValue', address, value[0], metadataOf(state, type));
    return;
  }
  if (layout.parts.length === 0) return storeValue(state, type, value, address, region);
  let old = viewValue(state, type, address, region);
  if (layout.kind === 'memory') {
    old = [temporary(state, type)];
    storeValue(state, type, [address], old[0]);
  }
  storeValue(state, type, value, address, region);
  changeValue(state, 'release', type, old);
}

/** A measure of `type`, as an `i64`. */
export function measureOf(
  state: FunctionState,
  type: Type,
  measure: 'Size' | 'Stride' | 'Alignment',
): Operand {
  const layout = layoutOf(type);
  if (layout.kind === 'dynamic')
    return state.builder.loadField('i64', metadataOf(state, type), MetadataLayout[measure]);
  return `${measure === 'Size' ? layout.size : measure === 'Stride' ? strideOf(layout) : layout.alignment}`;
}
