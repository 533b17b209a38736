/** Moves the machine values of a Swift value between registers, memory and other arrangements. */
import { type Region, pieceRegionOf } from './aliasing';
import {
  type Argument,
  type IRBuilder,
  type IRType,
  type Operand,
  bitWidthOf,
  zeroOf,
} from './ir-builder';
import { type Layout, type Piece, sizeOfPiece } from './layout';

/** The alignment of the byte at `offset` in memory that has `alignment`. */
export function alignmentAt(alignment: number, offset: number): number {
  return offset === 0 ? alignment : Math.min(alignment, offset & -offset);
}

export function loadPieces(
  builder: IRBuilder,
  layout: Layout,
  address: Operand,
  region: Region = 'data',
  alignment = layout.alignment,
): Operand[] {
  return layout.pieces.map(({ type, offset }) =>
    builder.load(
      type,
      builder.offset(address, offset),
      alignmentAt(alignment, offset),
      pieceRegionOf(region, type),
    ),
  );
}

export function storePieces(
  builder: IRBuilder,
  layout: Layout,
  values: readonly Operand[],
  address: Operand,
  region: Region = 'data',
  alignment = layout.alignment,
): void {
  layout.pieces.forEach(({ type, offset }, i) => {
    builder.store(
      type,
      values[i],
      builder.offset(address, offset),
      alignmentAt(alignment, offset),
      pieceRegionOf(region, type),
    );
  });
}

export function pieceTypesOf(layout: Layout): IRType[] {
  return layout.pieces.map((piece) => piece.type);
}

export function argumentsOf(layout: Layout, values: readonly Operand[]): Argument[] {
  return layout.pieces.map((piece, i) => `${piece.type} ${values[i]}`);
}

/** The position of the first piece at or after `offset`. */
export function pieceIndexAt({ pieces }: Layout, offset: number): number {
  let index = 0;
  while (index < pieces.length && pieces[index].offset < offset) index++;
  return index;
}

/**
 * The values of the `inner` layout that lies at `offset` inside `outer`, whose pieces include its.
 */
export function piecesAt(
  outer: Layout,
  values: readonly Operand[],
  offset: number,
  inner: Layout,
): Operand[] {
  const start = pieceIndexAt(outer, offset);
  return values.slice(start, start + inner.pieces.length);
}

export function integerTypeOf(type: IRType): IRType {
  return `i${bitWidthOf(type)}`;
}

export function toInteger(builder: IRBuilder, type: IRType, value: Operand): Operand {
  if (value === zeroOf(type)) return '0';
  return builder.convert(type === 'ptr' ? 'ptrtoint' : 'bitcast', type, value, integerTypeOf(type));
}

export function fromInteger(builder: IRBuilder, value: Operand, type: IRType): Operand {
  if (value === '0') return zeroOf(type);
  return builder.convert(type === 'ptr' ? 'inttoptr' : 'bitcast', integerTypeOf(type), value, type);
}

/**
 * The same bytes as other pieces, as if stored and loaded again. Bytes that `from` lacks are zero.
 */
export function repack(
  builder: IRBuilder,
  from: readonly Piece[],
  values: readonly Operand[],
  to: readonly Piece[],
): Operand[] {
  return to.map((target) => {
    const wide = integerTypeOf(target.type);
    let bits = '0';
    for (let i = 0; i < from.length; i++) {
      const source = from[i];
      const distance = source.offset - target.offset;
      if (distance === 0 && source.type === target.type) return values[i];
      if (distance >= sizeOfPiece(target) || -distance >= sizeOfPiece(source)) continue;
      const narrow = integerTypeOf(source.type);
      let part = toInteger(builder, source.type, values[i]);
      if (part === '0') continue;
      if (distance < 0) part = builder.binary('lshr', narrow, part, `${-8 * distance}`);
      part = builder.resize(narrow, part, wide);
      if (distance > 0) part = builder.binary('shl', wide, part, `${8 * distance}`);
      bits = bits === '0' ? part : builder.binary('or', wide, bits, part);
    }
    return fromInteger(builder, bits, target.type);
  });
}
