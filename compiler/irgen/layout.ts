/**
 * The layout of values. runtime-c/layout.c follows the same rules, and a test compares them.
 *
 * Fields lie in order, each at the next multiple of its alignment, and may use the tail padding of
 * the one before. An enum with one payload that has enough spare values is as large as that
 * payload. Any other has the index of its case after its largest payload. A case without payload
 * zeroes the payload's bytes, so an enum with one payload is copied and destroyed just as that
 * payload is.
 */
import { decodeInteger } from '../ast/integer-arguments';
import { type NominalType, type Type, TypeFlags, isLibraryType } from '../ast/types';
import { internalError } from '../basic/errors';
import { request } from '../basic/request';
import { alignmentOf } from '../sema/attributes/symbols';
import { superclassOfType } from '../sema/decls/classes';
import { isClassBound } from '../sema/generics/existentials';
import { archetypeRequiresClass } from '../sema/generics/queries';
import { hasHiddenLayout, isHiddenByEvolution, isResilient } from '../sil/resilience';
import {
  type Scalar,
  fieldTypesOf,
  hasDeinit,
  lowerType,
  payloadTypesOf,
  propertyTypesOf,
  scalarOf,
} from '../sil/types';
import { ExistentialLayout, ObjectLayout, leastReference, wordSize } from './abi';
import { floatTypeOf } from './floats';
import { type IRType, bitWidthOf, slotSizeOf } from './ir-builder';

/** A machine value inside a Swift value. */
export interface Piece {
  readonly type: IRType;
  readonly offset: number;
}

/** Values that the integer of `width` bytes at `offset` never has. */
export interface SpareValues {
  readonly offset: number;
  readonly width: number;
  readonly first: number;
  readonly count: number;
}

/**
 * A part of a value that needs work when the value is copied or destroyed. An `object` is certainly
 * a reference, while a `reference` may also be null or plain bits. An `enum` has several payloads,
 * a `deinit` is a whole struct or enum that declares one, and `repeated` are the elements of an
 * inline array. These three have a `type`.
 */
export interface OwningPart {
  readonly kind: 'object' | 'reference' | 'weak' | 'existential' | 'enum' | 'deinit' | 'repeated';
  readonly offset: number;
  readonly type: Type | undefined;
}

export interface Layout {
  /**
   * Where SIL values live. Of a `dynamic` layout, which depends on type arguments, only `offsets`
   * is known.
   */
  readonly kind: 'registers' | 'memory' | 'dynamic';
  readonly size: number;
  readonly alignment: number;
  /** Only for `registers`. */
  readonly pieces: readonly Piece[];
  readonly parts: readonly OwningPart[];
  readonly spare: SpareValues;
  /** Of the fields of a struct or tuple, as far as they are known. */
  readonly offsets: readonly number[];
  /** Where an enum keeps its case. */
  readonly tag: SpareValues;
  /**
   * For an enum whose other cases are spare values of its only payload: that case. Otherwise -1.
   */
  readonly payloadCase: number;
}

const maximumPieces = 6;
const noSpare: SpareValues = { offset: 0, width: 0, first: 0, count: 0 };

function makeLayout(fields: Partial<Layout>): Layout {
  const pieces = fields.pieces ?? [];
  const kind = fields.kind ?? (pieces.length > maximumPieces ? 'memory' : 'registers');
  return {
    kind,
    size: fields.size ?? 0,
    alignment: fields.alignment ?? 1,
    pieces: kind === 'registers' ? pieces : [],
    parts: fields.parts ?? [],
    spare: fields.spare ?? noSpare,
    offsets: fields.offsets ?? [],
    tag: fields.tag ?? noSpare,
    payloadCase: fields.payloadCase ?? -1,
  };
}

/** The same layout, for values that are kept out of registers. */
export function inMemory(layout: Layout): Layout {
  return layout.kind === 'registers' ? makeLayout({ ...layout, kind: 'memory' }) : layout;
}

export function alignUp(offset: number, alignment: number): number {
  return Math.ceil(offset / alignment) * alignment;
}

export function strideOf({ size, alignment }: Layout): number {
  return Math.max(1, alignUp(size, alignment));
}

export function sizeOfPiece(piece: Piece): number {
  return bitWidthOf(piece.type) / 8;
}

/** Whether an existential holds values of this fixed layout without a box. */
export function fitsInline(layout: Layout): boolean {
  // Copies of an existential share a value with a `deinit`.
  return (
    layout.size <= ExistentialLayout.InlineSize &&
    layout.alignment <= wordSize &&
    !runsDeinit(layout)
  );
}

/** Whether values of `type` are a reference to an instance of a class. */
export function isObjectType(type: Type): boolean {
  if (type.kind === 'nominal') return type.decl.kind === 'class';
  if (type.kind === 'archetype') return archetypeRequiresClass(type);
  return type.kind === 'existential' && isClassBound(type);
}

// A type that contains itself through an associated type has no size, and no value of it can be made.
export const layoutOf = request('layout', computeLayout, () => makeLayout({ kind: 'dynamic' }));

function computeLayout(type: Type): Layout {
  if (isObjectType(type)) return words(1, leastReference, 'object');
  switch (type.kind) {
    case 'nominal': {
      const scalar = scalarOf(type);
      if (scalar) return scalarLayout(scalar);
      if (hasHiddenLayout(type)) return makeLayout({ kind: 'dynamic' });
      if (isRepeated(type)) return repeatedLayout(type);
      const natural =
        type.decl.kind === 'enum' ? enumLayout(type) : recordLayout(fieldTypesOf(type), 0);
      const alignment = alignmentOf(type.decl) ?? 1;
      const layout =
        alignment > natural.alignment ? makeLayout({ ...natural, alignment }) : natural;
      if (hasDeinit(type)) return withDeinit(type, layout);
      // Clients pass a resilient value by address, so its own module does too.
      return isResilient(type.decl) ? inMemory(layout) : layout;
    }
    case 'tuple':
      return recordLayout(type.elements, 0);
    case 'archetype':
    case 'packTuple':
      return makeLayout({ kind: 'dynamic' });
    case 'function':
      return type.convention === 'c' ? words(1, 1) : words(2, leastReference, 'reference');
    case 'existential':
      return makeLayout({
        kind: 'memory',
        size: ExistentialLayout.Size,
        alignment: wordSize,
        parts: [{ kind: 'existential', offset: 0, type: undefined }],
        spare: { offset: ExistentialLayout.Type, width: wordSize, first: 0, count: leastReference },
      });
    case 'box':
      return words(1, leastReference, 'object');
    case 'metatype':
    case 'existentialMetatype':
      return words(1, leastReference);
    case 'weak':
    case 'unowned':
      return words(1, 0, 'weak');
    case 'address':
    case 'unmanaged':
      return words(1, 0);
    case 'token':
      return words(2, 0);
    default:
      return internalError(`a ${type.kind} type has no layout`);
  }
}

/** Whether `type` is the library's `_Repeated<count, Element>`, which inline arrays are made of. */
export function isRepeated(type: Type): boolean {
  return isLibraryType(type, '_Repeated');
}

/** How many elements a `_Repeated` type has, if that is known. */
export function repeatCountOf({ args }: NominalType): number | undefined {
  const count = decodeInteger(args[0]);
  return count === undefined ? undefined : Math.max(0, Number(count));
}

function repeatedLayout(type: NominalType): Layout {
  const count = repeatCountOf(type);
  const element = layoutOf(type.args[1]);
  if (count === undefined || element.kind === 'dynamic') return makeLayout({ kind: 'dynamic' });
  if (count === 0) return makeLayout({ kind: 'memory' });
  return makeLayout({
    kind: 'memory',
    size: count * strideOf(element),
    alignment: element.alignment,
    parts: element.parts.length > 0 ? [{ kind: 'repeated', offset: 0, type }] : [],
    spare: element.spare,
  });
}

/** The `deinit` takes the value's address, and its type arguments if there are any. */
function withDeinit(type: Type, layout: Layout): Layout {
  const kind = type.flags & TypeFlags.Archetype ? 'dynamic' : 'memory';
  return makeLayout({ ...layout, kind, parts: [{ kind: 'deinit', offset: 0, type }] });
}

/** A `deinit` must not run on the zeros of another case. */
function runsDeinit({ parts }: Layout): boolean {
  return parts.some(
    ({ kind, type }) =>
      kind === 'deinit' ||
      ((kind === 'enum' || kind === 'repeated') &&
        payloadTypesOf(type!).some((payload) => payload && runsDeinit(layoutOf(payload)))),
  );
}

/** Pointers, of which the first has spare values and the last may own something. */
function words(count: number, spareCount: number, owning?: OwningPart['kind']): Layout {
  return makeLayout({
    size: count * wordSize,
    alignment: wordSize,
    pieces: Array.from({ length: count }, (_, i) => ({ type: 'ptr', offset: i * wordSize })),
    parts: owning ? [{ kind: owning, offset: (count - 1) * wordSize, type: undefined }] : [],
    spare: { offset: 0, width: wordSize, first: 0, count: spareCount },
  });
}

function number(type: IRType, spare = noSpare): Layout {
  const size = slotSizeOf(type);
  return makeLayout({ size, alignment: size, pieces: [{ type, offset: 0 }], spare });
}

function scalarLayout(scalar: Scalar): Layout {
  switch (scalar.kind) {
    case 'integer':
      return number(`i${scalar.bits}`);
    case 'float':
      return number(floatTypeOf(scalar.bits));
    case 'bool':
      return number('i8', { offset: 0, width: 1, first: 2, count: 254 });
    case 'pointer':
      return words(1, 1);
    case 'object':
      return words(1, leastReference, 'object');
    case 'taggedObject':
      return words(1, leastReference, 'reference');
  }
}

/** Fields of these types, the first at or after the offset `start`. */
export function recordLayout(types: readonly Type[], start: number): Layout {
  const offsets: number[] = [];
  const pieces: Piece[] = [];
  const parts: OwningPart[] = [];
  let [size, alignment, spare] = [start, 1, noSpare];
  let kind: 'memory' | undefined;
  for (const type of types) {
    const field = layoutOf(type);
    if (field.kind === 'dynamic') {
      // No alignment is larger than a header, so such an offset suits any field.
      if (size % ObjectLayout.HeaderSize === 0) offsets.push(size);
      return makeLayout({ kind: 'dynamic', offsets });
    }
    if (field.kind === 'memory') kind = 'memory';
    const offset = alignUp(size, field.alignment);
    offsets.push(offset);
    for (const piece of field.pieces)
      pieces.push({ type: piece.type, offset: offset + piece.offset });
    for (const part of field.parts) parts.push({ ...part, offset: offset + part.offset });
    if (field.spare.count > spare.count)
      spare = { ...field.spare, offset: offset + field.spare.offset };
    size = offset + field.size;
    alignment = Math.max(alignment, field.alignment);
  }
  return makeLayout({ kind, size, alignment, pieces, parts, spare, offsets });
}

/** The layout of a class's objects. Its `offsets` are those of the properties that it declares. */
export const instanceLayoutOf = request('instance layout', (type: Type): Layout => {
  if (type.kind === 'nominal' && isHiddenByEvolution(type.decl))
    return makeLayout({ kind: 'dynamic' });
  const superclass = superclassOfType(type);
  const inherited = superclass && instanceLayoutOf(lowerType(superclass));
  if (inherited?.kind === 'dynamic') return makeLayout({ kind: 'dynamic' });
  return recordLayout(propertyTypesOf(type), inherited?.size ?? ObjectLayout.HeaderSize);
});

function enumLayout(type: Type): Layout {
  const cases = payloadTypesOf(type);
  const payloads = cases.filter((payload) => payload !== undefined).map(layoutOf);
  if (payloads.some((payload) => payload.kind === 'dynamic'))
    return makeLayout({ kind: 'dynamic' });
  const kind = payloads.some((payload) => payload.kind === 'memory') ? 'memory' : undefined;
  const size = payloads.reduce((largest, payload) => Math.max(largest, payload.size), 0);
  const alignment = payloads.reduce((largest, payload) => Math.max(largest, payload.alignment), 1);
  const width =
    cases.length <= 1 ? 0 : cases.length <= 2 ** 8 ? 1 : cases.length <= 2 ** 16 ? 2 : 4;
  const tag = { offset: size, width, first: 0, count: 0 };
  const tagPieces: Piece[] = width > 0 ? [{ type: `i${width * 8}`, offset: size }] : [];

  if (payloads.length === 1 && (cases.length === 1 || !runsDeinit(payloads[0]))) {
    const [{ pieces, spare }] = payloads;
    const parts = payloads[0].parts.map((part) =>
      part.kind === 'object' ? { ...part, kind: 'reference' as const } : part,
    );
    const emptyCount = cases.length - 1;
    if (spare.count < emptyCount) {
      // As in Swift, the byte that an optional adds has no spare values.
      return makeLayout({
        kind,
        size: size + width,
        alignment,
        pieces: [...pieces, ...tagPieces],
        parts,
        tag,
      });
    }
    const rest = { ...spare, first: spare.first + emptyCount, count: spare.count - emptyCount };
    const payloadCase = cases.findIndex((payload) => payload !== undefined);
    return makeLayout({
      kind,
      size,
      alignment,
      pieces,
      parts,
      spare: rest,
      tag: spare,
      payloadCase,
    });
  }
  const unused = Math.min(2 ** (8 * width) - cases.length, leastReference);
  return makeLayout({
    kind,
    size: size + width,
    alignment: payloads.length === 0 ? Math.max(width, 1) : alignment,
    pieces: kind ? [] : [...sharedPieces(payloads, size), ...tagPieces],
    parts: payloads.some((payload) => payload.parts.length > 0)
      ? [{ kind: 'enum', offset: 0, type: type }]
      : [],
    spare: width > 0 ? { ...tag, first: cases.length, count: unused } : noSpare,
    tag,
  });
}

/**
 * Covers the `size` bytes that several payloads share: with their own type where they agree, else
 * integers.
 */
function sharedPieces(payloads: readonly Layout[], size: number): Piece[] {
  const all = payloads.flatMap((payload) => payload.pieces);
  const pieces: Piece[] = [];
  for (let offset = 0, width = wordSize; offset < size; offset += width) {
    while (offset + width > size) width /= 2;
    const here = all.filter(
      (piece) => piece.offset < offset + width && piece.offset + sizeOfPiece(piece) > offset,
    );
    const agree =
      here.length > 0 &&
      here.every(
        (piece) =>
          piece.offset === offset && sizeOfPiece(piece) === width && piece.type === here[0].type,
      );
    pieces.push({ type: agree ? here[0].type : `i${width * 8}`, offset });
  }
  return pieces;
}
