/** The control-flow graph. Results are indexed by `Block.id`, and hold until the graph changes. */
import { noTypes } from '../ast/types';
import { Block, makeInstruction } from './instructions';
import type { SILFunction } from './module';

export function numberBlocks(fn: SILFunction): void {
  const { blocks } = fn;
  for (let i = 0; i < blocks.length; i++) blocks[i].id = i;
}

/** The reachable blocks, each before its successors except along loops. Numbers the blocks. */
export function reversePostOrder(fn: SILFunction): Block[] {
  numberBlocks(fn);
  if (fn.blocks.length === 1) return fn.blocks.slice();
  const order: Block[] = [];
  /** One more than the number of successors still to visit; 0 before the block is seen. */
  const remaining = new Int32Array(fn.blocks.length);
  const stack = [fn.blocks[0]];
  remaining[0] = fn.blocks[0].successors.length + 1;
  while (stack.length > 0) {
    const block = stack[stack.length - 1];
    if (remaining[block.id] === 1) {
      order.push(block);
      stack.pop();
      continue;
    }
    // Last successor first, so that the order follows the source.
    const next = block.successors[--remaining[block.id] - 1];
    if (remaining[next.id] === 0) {
      remaining[next.id] = next.successors.length + 1;
      stack.push(next);
    }
  }
  return order.reverse();
}

/** Removes the unreachable blocks, puts the rest in reverse post-order, and numbers them. */
export function sortBlocks(fn: SILFunction): void {
  fn.blocks = reversePostOrder(fn);
  numberBlocks(fn);
}

/** For each block, the blocks that lead to it, once for each edge. Numbers the blocks. */
export function predecessorsOf(fn: SILFunction): Block[][] {
  numberBlocks(fn);
  const predecessors = fn.blocks.map((): Block[] => []);
  for (const block of fn.blocks) {
    for (const successor of block.successors) predecessors[successor.id].push(block);
  }
  return predecessors;
}

/** Makes every edge into a block with several predecessors a plain `branch`. */
export function splitCriticalEdges(fn: SILFunction): void {
  const predecessors = predecessorsOf(fn);
  for (const block of fn.blocks.slice()) {
    const { terminator } = block;
    if (terminator.op === 'branch') continue;
    terminator.targets = terminator.targets.map((target) => {
      if (predecessors[target.id].length === 1) return target;
      const edge = new Block();
      edge.instructions.push(
        makeInstruction('branch', undefined, [], noTypes, [target], terminator.location),
      );
      fn.blocks.push(edge);
      return edge;
    });
  }
}

/** For each block, 1 if some path from it returns or throws. */
export function blocksThatExit(fn: SILFunction, predecessors: readonly Block[][]): Uint8Array {
  const exits = new Uint8Array(fn.blocks.length);
  const pending = fn.blocks.filter(({ terminator: { op } }) => op === 'return' || op === 'throw');
  for (const block of pending) exits[block.id] = 1;
  for (const block of pending) {
    for (const predecessor of predecessors[block.id]) {
      if (!exits[predecessor.id]) pending.push(predecessor);
      exits[predecessor.id] = 1;
    }
  }
  return exits;
}

/** Each block's immediate dominator. The blocks must be sorted. */
export function immediateDominators(fn: SILFunction, predecessors: readonly Block[][]): Int32Array {
  const dominators = new Int32Array(fn.blocks.length).fill(-1);
  dominators[0] = 0;
  for (let changed = true; changed;) {
    changed = false;
    for (let id = 1; id < dominators.length; id++) {
      let common = -1;
      for (const predecessor of predecessors[id]) {
        let other = predecessor.id;
        if (dominators[other] < 0) continue;
        while (common >= 0 && other !== common) {
          if (other > common) other = dominators[other];
          else common = dominators[common];
        }
        common = other;
      }
      changed ||= dominators[id] !== common;
      dominators[id] = common;
    }
  }
  return dominators;
}

export function dominates(dominators: Int32Array, upper: Block, lower: Block): boolean {
  let id = lower.id;
  while (id > upper.id) id = dominators[id];
  return id === upper.id;
}

/** For each block, the number of loops around it. The blocks must be sorted. */
export function loopDepths(fn: SILFunction, predecessors: readonly Block[][]): Uint8Array {
  const depths = new Uint8Array(fn.blocks.length);
  const lastHeader = new Int32Array(fn.blocks.length).fill(-1);
  for (const header of fn.blocks) {
    const pending = predecessors[header.id].filter((latch) => latch.id >= header.id);
    for (let block = pending.pop(); block; block = pending.pop()) {
      if (lastHeader[block.id] === header.id || block.id < header.id) continue;
      lastHeader[block.id] = header.id;
      depths[block.id]++;
      if (block !== header) pending.push(...predecessors[block.id]);
    }
  }
  return depths;
}
