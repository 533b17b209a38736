/** How each target's C calling convention passes a struct or union by value. */

/** A scalar inside a struct. Pointers, and the bytes of bit fields, count as integers. */
export interface CLeaf {
  readonly kind: 'integer' | 'float';
  readonly offset: number;
  readonly size: number;
}

export interface CStruct {
  readonly size: number;
  readonly alignment: number;
  /** Left empty for a struct of more than `largestInRegisters` bytes. */
  readonly leaves: readonly CLeaf[];
}

/** Some bytes of a struct, as one argument of an LLVM type. */
export interface CPart {
  readonly type: string;
  readonly offset: number;
  readonly attributes?: string;
}

/** On the `stack` the bytes themselves are the argument; by `reference`, the address of a copy. */
export type CPassing =
  | { readonly kind: 'registers'; readonly parts: readonly CPart[] }
  | { readonly kind: 'stack' | 'reference' };

/** How many argument registers of each kind the earlier arguments have taken. */
export type UsedRegisters = Record<CLeaf['kind'], number>;

/** Decides for the next argument, and updates `used`. A result that gets registers as a first argument gets them as a result. */
export type StructRule = (struct: CStruct, used: UsedRegisters) => CPassing;

/** No target passes a larger struct in registers. */
export const largestInRegisters = 32;

/** The System V ABI for x86-64: each eight bytes of a small struct get a register of their kind. */
export const systemVStructs: StructRule = ({ size, leaves }, used) => {
  if (size > 16 || leaves.some((leaf) => leaf.offset % leaf.size !== 0)) return { kind: 'stack' };
  const needed = { ...used };
  const parts = [0, 8].flatMap((offset): CPart[] => {
    const inside = leaves.filter(
      (leaf) => leaf.offset < offset + 8 && leaf.offset + leaf.size > offset,
    );
    if (inside.length === 0) return [];
    const isFloat = inside.every((leaf) => leaf.kind === 'float');
    needed[isFloat ? 'float' : 'integer']++;
    return [{ type: isFloat ? 'double' : 'i64', offset }];
  });
  const lacks = (kind: CLeaf['kind'], limit: number): boolean =>
    needed[kind] > Math.max(used[kind], limit);
  // A struct is never split between registers and the stack.
  if (lacks('integer', 6) || lacks('float', 8)) return { kind: 'stack' };
  Object.assign(used, needed);
  return { kind: 'registers', parts };
};

/** The procedure call standard for AArch64. LLVM itself keeps the members of an array together. */
export const aapcsStructs: StructRule = ({ size, alignment, leaves }) => {
  if (size === 0) return { kind: 'registers', parts: [] };
  const width = leaves.at(0)?.size ?? 1;
  const count = new Set(leaves.map((leaf) => leaf.offset)).size;
  const isHomogeneous = leaves.every((leaf) => leaf.kind === 'float' && leaf.size === width);
  if (isHomogeneous && count <= 4 && count * width === size) {
    const type = `[${count} x ${width === 4 ? 'float' : 'double'}]`;
    return { kind: 'registers', parts: [{ type, offset: 0, attributes: 'alignstack(8)' }] };
  }
  if (size > 16) return { kind: 'reference' };
  const type = size <= 8 ? 'i64' : alignment === 16 ? 'i128' : '[2 x i64]';
  return { kind: 'registers', parts: [{ type, offset: 0 }] };
};

/** The text of the `@_cLayout` attribute, by which an imported struct keeps its leaves. */
export function encodeLeaves(leaves: readonly CLeaf[]): string {
  return leaves.map(({ kind, size, offset }) => `${kind[0]}${size}@${offset}`).join(' ');
}

export function decodeLeaves(text: string): CLeaf[] {
  return [...text.matchAll(/([if])(\d+)@(\d+)/g)].map(([, kind, size, offset]) => ({
    kind: kind === 'f' ? 'float' : 'integer',
    offset: Number(offset),
    size: Number(size),
  }));
}
