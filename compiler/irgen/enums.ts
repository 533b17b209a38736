/** Makes enum values and finds their cases. A payload always lies at the start of its enum. */
import type { NominalType, Type } from '../ast/types';
import type { InstructionOf, Value } from '../sil/instructions';
import { hasHiddenLayout } from '../sil/resilience';
import { payloadTypesOf } from '../sil/types';
import { labelOf } from './blocks';
import { metadataOf } from './facts';
import type { FunctionState, Lowered } from './function-state';
import { type IRType, type Label, type Operand, integerConstant } from './ir-builder';
import { type Layout, layoutOf } from './layout';
import { alignmentAt, pieceIndexAt, repack, toInteger } from './pieces';
import { callRuntime } from './runtime-functions';
import { caseTagOf } from './slots';
import { destinationOf, lowered, projectValue, storeValue } from './values';

/** What the tag holds for the case at `index`, which is not the layout's `payloadCase`. */
export function tagValueOf({ payloadCase, tag }: Layout, index: number): number {
  return payloadCase < 0 ? index : tag.first + index - (index > payloadCase ? 1 : 0);
}

/** Whether the case at `index` sets the tag. */
export function hasTag(layout: Layout, index: number): boolean {
  return index !== layout.payloadCase && layout.tag.width > 0;
}

function tagTypeOf(layout: Layout): IRType {
  return `i${8 * layout.tag.width}`;
}

/** The position of a case as the runtime counts, as an `i32`. */
function runtimeIndexOf(state: FunctionState, type: Type, index: number): Operand {
  if (!hasHiddenLayout(type)) return `${index}`;
  return state.builder.loadField('i32', caseTagOf(state.module, type as NominalType, index), 0);
}

/**
 * Makes the memory at `address` the case at `index`. Its payload, if it has one, is there already.
 */
export function setCaseAt(state: FunctionState, type: Type, address: Operand, index: number): void {
  const { builder } = state;
  const layout = layoutOf(type);
  if (layout.kind === 'dynamic') {
    callRuntime(
      builder,
      'setEnumCase',
      address,
      runtimeIndexOf(state, type, index),
      metadataOf(state, type),
    );
    return;
  }
  if (!payloadTypesOf(type)[index]) builder.fillBytes(address, '0', layout.size);
  if (!hasTag(layout, index)) return;
  const { offset } = layout.tag;
  const place = builder.offset(address, offset);
  builder.store(
    tagTypeOf(layout),
    `${tagValueOf(layout, index)}`,
    place,
    alignmentAt(layout.alignment, offset),
    'data',
  );
}

export function emitEnum(
  state: FunctionState,
  result: Value,
  index: number,
  payload: Value | undefined,
): Lowered {
  const layout = layoutOf(result.type);
  if (layout.kind !== 'registers') {
    const address = destinationOf(state, result);
    if (payload) storeValue(state, payload.type, lowered(state, payload), address);
    setCaseAt(state, result.type, address, index);
    return [address];
  }
  const pieces = payload ? layoutOf(payload.type).pieces : [];
  const values = repack(
    state.builder,
    pieces,
    payload ? lowered(state, payload) : [],
    layout.pieces,
  );
  if (hasTag(layout, index)) {
    const position = pieceIndexAt(layout, layout.tag.offset);
    values[position] = integerConstant(layout.pieces[position].type, tagValueOf(layout, index));
  }
  return values;
}

export function emitPayload(state: FunctionState, result: Value, whole: Value): Lowered {
  const layout = layoutOf(whole.type);
  const value = lowered(state, whole);
  if (layout.kind !== 'registers') return projectValue(state, result, whole, value[0]);
  return repack(state.builder, layout.pieces, value, layoutOf(result.type).pieces);
}

/** The tag of an enum of fixed layout, as an integer. */
function tagOf(state: FunctionState, layout: Layout, value: Lowered): Operand {
  const { builder } = state;
  const { offset } = layout.tag;
  if (layout.kind === 'memory') {
    return builder.load(
      tagTypeOf(layout),
      builder.offset(value[0], offset),
      alignmentAt(layout.alignment, offset),
      'data',
    );
  }
  const position = pieceIndexAt(layout, offset);
  return toInteger(builder, layout.pieces[position].type, value[position]);
}

function dynamicCaseOf(state: FunctionState, subject: Value): Operand {
  return callRuntime(
    state.builder,
    'enumCase',
    lowered(state, subject)[0],
    metadataOf(state, subject.type),
  );
}

/** The position of the subject's case, as an `i64`. */
export function caseIndexOf(state: FunctionState, subject: Value): Operand {
  const { builder } = state;
  const layout = layoutOf(subject.type);
  if (layout.kind === 'dynamic') return builder.resize('i32', dynamicCaseOf(state, subject), 'i64');
  const caseCount = payloadTypesOf(subject.type).length;
  if (caseCount < 2) return '0';
  const tag = builder.resize(
    tagTypeOf(layout),
    tagOf(state, layout, lowered(state, subject)),
    'i64',
  );
  if (layout.payloadCase < 0) return tag;
  const payloadCase = `${layout.payloadCase}`;
  const emptyIndex = builder.binary('sub', 'i64', tag, `${layout.tag.first}`);
  const skipsPayload = builder.resize(
    'i1',
    builder.compare('uge', 'i64', emptyIndex, payloadCase),
    'i64',
  );
  const isEmpty = builder.compare('ult', 'i64', emptyIndex, `${caseCount - 1}`);
  return builder.select(
    isEmpty,
    'i64',
    builder.binary('add', 'i64', emptyIndex, skipsPayload),
    payloadCase,
  );
}

export function emitSwitchEnum(
  state: FunctionState,
  { detail, operands, targets }: InstructionOf<'switch_enum'>,
): void {
  const { builder } = state;
  const [subject] = operands;
  if (targets.length === 0) return builder.emit('unreachable');
  const labels = targets.map((target) => labelOf(state, target));
  let otherwise = labels[labels.length - 1];
  if (labels.length === 1) return builder.jump(otherwise);
  const layout = layoutOf(subject.type);
  let cases = detail.map((index, i): [number, Label] => [index, labels[i]]);
  if (layout.kind === 'dynamic') {
    const listed = cases.filter(([, label]) => label !== otherwise);
    const actual = dynamicCaseOf(state, subject);
    if (!hasHiddenLayout(subject.type)) return builder.switch('i32', actual, listed, otherwise);
    for (const [index, label] of listed) {
      const next = builder.newLabel();
      builder.branch(
        builder.compare('eq', 'i32', actual, runtimeIndexOf(state, subject.type, index)),
        label,
        next,
      );
      builder.startBlock(next);
    }
    return builder.jump(otherwise);
  }
  const caseCount = payloadTypesOf(subject.type).length;
  if (caseCount < 2) return builder.jump(labels[0]);
  if (detail.includes(layout.payloadCase)) {
    // The payload has no tag of its own, so it must be the default, and all other cases listed.
    const byIndex = new Map(cases);
    cases = Array.from({ length: caseCount }, (_, index) => [
      index,
      byIndex.get(index) ?? otherwise,
    ]);
    otherwise = cases[layout.payloadCase][1];
  }
  const tagged = cases
    .filter(([, label]) => label !== otherwise)
    .map(([index, label]): [number, Label] => [tagValueOf(layout, index), label]);
  builder.switch(
    tagTypeOf(layout),
    tagOf(state, layout, lowered(state, subject)),
    tagged,
    otherwise,
  );
}
