/** The loops that hold no other loop. */
import { dominates } from '../../sil/cfg';
import type { Block } from '../../sil/instructions';
import type { SILFunction } from '../../sil/module';

export interface Loop {
  readonly header: Block;
  /** The one block outside that leads to the header. It ends in a `branch`, as the latches do. */
  readonly preheader: Block;
  /** The blocks that lead back to the header. */
  readonly latches: readonly Block[];
  /** In the order of the function. */
  readonly blocks: ReadonlySet<Block>;
}

/** The blocks must be sorted, and critical edges split. */
export function innermostLoops(
  fn: SILFunction,
  predecessors: readonly Block[][],
  dominators: Int32Array,
): Loop[] {
  const loops: Loop[] = [];
  for (const header of fn.blocks) {
    const sources = predecessors[header.id];
    const latches = sources.filter((source) => source.id >= header.id);
    if (latches.length === 0 || sources.length !== latches.length + 1) continue;
    if (!latches.every((latch) => dominates(dominators, header, latch))) continue;
    const blocks = bodyOf(header, latches, predecessors);
    const preheader = sources.find((source) => source.id < header.id)!;
    if (blocks) loops.push({ header, preheader, latches, blocks });
  }
  return loops;
}

/** `undefined` if there is another loop among the blocks. */
function bodyOf(
  header: Block,
  latches: readonly Block[],
  predecessors: readonly Block[][],
): Set<Block> | undefined {
  const found = new Set([header, ...latches]);
  for (const block of found) {
    if (block === header) continue;
    for (const source of predecessors[block.id]) {
      if (source.id >= block.id) return undefined;
      found.add(source);
    }
  }
  return new Set([...found].sort((a, b) => a.id - b.id));
}
