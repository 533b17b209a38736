/**
 * Emission makes blocks freely, also where control cannot go. This leaves the reachable ones, in
 * reverse postorder, with every straight line of them merged into one.
 */
import type { Block, Value } from '../sil/instructions';
import type { SILFunction } from '../sil/module';

/** The reachable blocks in postorder, and how many edges lead to each. */
function explore(entry: Block): { postorder: Block[]; edgeCounts: Map<Block, number> } {
  const postorder: Block[] = [];
  const edgeCounts = new Map<Block, number>([[entry, 1]]);
  const stack = [{ block: entry, remaining: entry.successors.length }];
  while (stack.length > 0) {
    const top = stack[stack.length - 1];
    if (top.remaining === 0) {
      postorder.push(top.block);
      stack.pop();
      continue;
    }
    // The last successor is visited first, so that the first comes first in the reversed order.
    const block = top.block.successors[--top.remaining];
    const count = edgeCounts.get(block) ?? 0;
    edgeCounts.set(block, count + 1);
    if (count === 0) stack.push({ block, remaining: block.successors.length });
  }
  return { postorder, edgeCounts };
}

function resolve(value: Value): Value {
  while (value.replacement) value = value.replacement;
  return value;
}

export function tidyBlocks(fn: SILFunction): void {
  const { postorder, edgeCounts } = explore(fn.blocks[0]);
  const blocks: Block[] = [];
  for (const block of postorder.reverse()) {
    if (!edgeCounts.has(block)) continue;
    blocks.push(block);
    for (let last = block.terminator; last.op === 'branch'; last = block.terminator) {
      const [next] = last.targets;
      if (edgeCounts.get(next) !== 1) break;
      edgeCounts.delete(next);
      for (let i = 0; i < next.params.length; i++) next.params[i].replacement = last.operands[i];
      block.instructions.pop();
      for (const instruction of next.instructions) block.instructions.push(instruction);
    }
  }
  for (const block of blocks) {
    for (const { operands } of block.instructions) {
      for (let i = 0; i < operands.length; i++) operands[i] = resolve(operands[i]);
    }
  }
  fn.blocks = blocks;
}
