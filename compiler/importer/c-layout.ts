// Records what the calling rules need to know of a struct, which its Swift form no longer shows.
import { type CLeaf, encodeLeaves, largestInRegisters } from '../../targets/c-structs';
import { bareType, type CRecord, type CType } from './c-tree';

function leavesOf(type: CType, offset: number, size: number): CLeaf[] {
  const bare = bareType(type);
  if (bare.kind === 'array') {
    const stride = size / bare.count;
    const offsets = Array.from({ length: bare.count }, (_, i) => offset + i * stride);
    return offsets.flatMap((each) => leavesOf(bare.element, each, stride));
  }
  if (bare.kind !== 'record') {
    const isFloat = bare.kind === 'primitive' && ['float', 'double'].includes(bare.spelling);
    return [{ kind: isFloat ? 'float' : 'integer', offset, size }];
  }
  return bare.fields.flatMap((field): CLeaf[] => {
    const start = offset + Math.floor(field.bitOffset / 8);
    if (field.bitWidth === undefined) return leavesOf(field.type, start, field.size);
    const length = field.name === '' ? 0 : Math.ceil(((field.bitOffset % 8) + field.bitWidth) / 8);
    return Array.from({ length }, (_, i) => ({ kind: 'integer', offset: start + i, size: 1 }));
  });
}

/** The attribute that lets the Swift form of `record` be passed to and from C. */
export function cLayoutAttribute(record: CRecord): string {
  const leaves = record.size > largestInRegisters ? [] : leavesOf(record, 0, record.size);
  return `@_cLayout("${encodeLeaves(leaves)}")`;
}

/** Whether `type` holds a number, such as a `long double`, whose calling rules only Clang knows. */
export function holdsUnusualNumber(type: CType): boolean {
  const bare = bareType(type);
  if (bare.kind === 'array') return holdsUnusualNumber(bare.element);
  if (bare.kind === 'record') return bare.fields.some((field) => holdsUnusualNumber(field.type));
  return (
    bare.kind === 'primitive' &&
    /long double|_Complex|_Float|__fp16|__attribute__/.test(bare.spelling)
  );
}
