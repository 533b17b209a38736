/**
 * Retains and releases what values of a fixed layout own. Every value moves by memcpy, so copying
 * is retaining and destroying is releasing. Anything longer than a few calls is a shared helper.
 */
import type { NominalType, Type } from '../ast/types';
import { payloadTypesOf } from '../sil/types';
import { wordSize } from './abi';
import { staticEnvironment } from './facts';
import { valueDestructorOf } from './functions';
import type { IRBuilder, IRType, Label, Operand } from './ir-builder';
import type { IRModule } from './ir-module';
import { type Layout, type OwningPart, layoutOf, repeatCountOf, strideOf } from './layout';
import {
  alignmentAt,
  argumentsOf,
  loadPieces,
  pieceIndexAt,
  pieceTypesOf,
  piecesAt,
  repack,
} from './pieces';
import { callRuntime } from './runtime-functions';

export type Change = 'retain' | 'release';

/** `unchecked` trusts that an `object` part is one; inside an enum, it may have been zeroed. */
type Trust = 'unchecked' | 'checked';

function changeWord(
  builder: IRBuilder,
  change: Change,
  part: OwningPart,
  word: Operand,
  trust: Trust,
): void {
  if (word === 'null') return;
  if (part.kind === 'weak') callRuntime(builder, `${change}Weak`, word);
  else if (part.kind === 'object' && trust === 'unchecked')
    callRuntime(builder, `${change}Object`, word);
  else callRuntime(builder, change, word);
}

/** Retains or releases a value that is in registers. */
export function changeInRegisters(
  builder: IRBuilder,
  change: Change,
  layout: Layout,
  values: readonly Operand[],
  trust: Trust = 'unchecked',
): void {
  for (const part of layout.parts) {
    if (part.type) {
      const inner = layoutOf(part.type);
      const args = argumentsOf(inner, piecesAt(layout, values, part.offset, inner));
      builder.call([], enumHelper(builder.module, change, part.type), args);
    } else {
      changeWord(builder, change, part, values[pieceIndexAt(layout, part.offset)], trust);
    }
  }
}

/** Retains or releases the value at `address`. */
export function changeInMemory(
  builder: IRBuilder,
  change: Change,
  layout: Layout,
  address: Operand,
  trust: Trust = 'unchecked',
): void {
  if (layout.parts.length < 2) return changeParts(builder, change, layout, address, trust);
  const helper = builder.module.helper(
    change,
    `${trust} ${partsKey(layout)}`,
    [],
    ['ptr'],
    (inner, [value]) => {
      changeParts(inner, change, layout, value, trust);
      inner.return([], []);
    },
  );
  builder.call([], helper, [`ptr ${address}`]);
}

/** Retains or releases the `count` values that lie one stride apart from `start` on. */
export function changeElements(
  caller: IRBuilder,
  change: Change,
  layout: Layout,
  start: Operand,
  count: Operand,
  trust: Trust = 'unchecked',
): void {
  if (layout.parts.length === 0) return;
  const stride = strideOf(layout);
  const key = `${stride} ${trust} ${partsKey(layout)}`;
  const helper = caller.module.helper(
    `${change}.array`,
    key,
    [],
    ['ptr', 'i64'],
    (builder, [base, length]) => {
      const [loop, done] = [builder.newLabel(), builder.newLabel()];
      builder.branch(builder.compare('sgt', 'i64', length, '0'), loop, done);
      builder.startBlock(loop);
      const next = builder.newRegister();
      const index = builder.define(`phi i64 [0, %entry], [${next}, %${loop}]`);
      const element = builder.offset(base, builder.binary('mul', 'i64', index, `${stride}`));
      changeInMemory(builder, change, layout, element, trust);
      builder.define(`add nuw i64 ${index}, 1`, next);
      builder.branch(builder.compare('slt', 'i64', next, length), loop, done);
      builder.startBlock(done);
      builder.return([], []);
    },
  );
  caller.call([], helper, [`ptr ${start}`, `i64 ${count}`]);
}

/** Equal for layouts whose values are copied and destroyed alike. */
export function partsKey({ parts }: Layout): string {
  return parts.map((part) => `${part.offset}${part.kind}${part.type?.id ?? ''} `).join('');
}

function changeParts(
  builder: IRBuilder,
  change: Change,
  layout: Layout,
  base: Operand,
  trust: Trust,
): void {
  for (const part of layout.parts) {
    const address = builder.offset(base, part.offset);
    if (part.kind === 'existential') {
      callRuntime(builder, `${change}Existential`, address);
    } else if (part.kind === 'deinit') {
      if (change === 'release') callDeinit(builder, part.type as NominalType, address);
    } else if (part.kind === 'repeated') {
      const type = part.type as NominalType;
      // Inside an optional that is nil, the elements are zeros.
      changeElements(
        builder,
        change,
        layoutOf(type.args[1]),
        address,
        `${repeatCountOf(type)}`,
        'checked',
      );
    } else if (part.type) {
      const inner = layoutOf(part.type);
      const args =
        inner.kind === 'memory'
          ? [`ptr ${address}`]
          : argumentsOf(inner, loadPieces(builder, inner, address));
      builder.call([], enumHelper(builder.module, change, part.type), args);
    } else {
      changeWord(builder, change, part, builder.load('ptr', address, wordSize, 'data'), trust);
    }
  }
}

function callDeinit(builder: IRBuilder, { decl, args }: NominalType, address: Operand): void {
  const { module } = builder;
  const destructor = valueDestructorOf(module, decl);
  const passed =
    args.length > 0 ? [address, staticEnvironment(module, destructor, args)] : [address];
  builder.call(
    [],
    destructor,
    passed.map((pointer) => `ptr ${pointer}`),
  );
}

/** Takes an enum with several payloads, as its pieces or its address. */
function enumHelper(module: IRModule, change: Change, type: Type): Operand {
  const layout = layoutOf(type);
  const params: IRType[] = layout.kind === 'memory' ? ['ptr'] : pieceTypesOf(layout);
  return module.helper(`${change}.enum`, `${type.id}`, [], params, (builder, args) => {
    const { offset, width } = layout.tag;
    const tagType: IRType = `i${8 * width}`;
    const tag =
      layout.kind === 'memory'
        ? builder.load(
            tagType,
            builder.offset(args[0], offset),
            alignmentAt(layout.alignment, offset),
            'data',
          )
        : args[args.length - 1];
    // Cases whose payloads are treated alike share their code.
    const groups = new Map<string, { label: Label; payload: Layout }>();
    const cases: [number, Label][] = [];
    payloadTypesOf(type).forEach((payloadType, index) => {
      const payload = payloadType && layoutOf(payloadType);
      if (!payload || payload.parts.length === 0) return;
      const key = partsKey(payload);
      if (!groups.has(key)) groups.set(key, { label: builder.newLabel(), payload });
      cases.push([index, groups.get(key)!.label]);
    });
    const done = builder.newLabel();
    builder.switch(tagType, tag, cases, done);
    for (const { label, payload } of groups.values()) {
      builder.startBlock(label);
      if (layout.kind === 'memory') changeParts(builder, change, payload, args[0], 'checked');
      else
        changeInRegisters(
          builder,
          change,
          payload,
          repack(builder, layout.pieces, args, payload.pieces),
          'checked',
        );
      builder.jump(done);
    }
    builder.startBlock(done);
    builder.return([], []);
  });
}
