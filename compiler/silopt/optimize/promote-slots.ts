/**
 * Turns stack slots that are only loaded and stored into SSA values. A slot gets a block parameter at
 * each join where it is live, and those that turn out to have only one value are removed again.
 */
import { blocksThatExit, predecessorsOf, sortBlocks, splitCriticalEdges } from '../../sil/cfg';
import type { Block, Instruction, Value } from '../../sil/instructions';
import type { SILFunction } from '../../sil/module';
import { isTrivial, objectTypeOf } from '../../sil/types';
import { applyReplacements } from '../../sil/values';
import { makeEffect, makeValue, rewritten } from '../transform/make';
import { removeUniformParams } from './simplify-cfg';
import { isWholeAccess } from './split-slots';

interface Slot {
  readonly address: Value;
  /** The blocks that read what it held when they began. */
  readonly readers: Block[];
  /** For each block that writes or empties it, whether it is full afterwards. */
  readonly writers: Map<Block, boolean>;
  isPromotable: boolean;
}

export function promoteSlots(fn: SILFunction): boolean {
  if (!fn.blocks.some(({ instructions }) => instructions.some(({ op }) => op === 'alloc_stack')))
    return false;
  splitCriticalEdges(fn);
  sortBlocks(fn);
  const predecessors = predecessorsOf(fn);
  const exits = blocksThatExit(fn, predecessors);
  const promoted = new Set<Value>();
  const liveAtStart = fn.blocks.map((): Value[] => []);
  for (const slot of findSlots(fn)) {
    const live = slot.isPromotable ? liveBlocks(slot, predecessors) : undefined;
    if (!live || isAbandoned(slot, live, exits)) continue;
    promoted.add(slot.address);
    for (const block of live) liveAtStart[block.id].push(slot.address);
  }
  if (promoted.size === 0) return false;

  const incoming: (Map<Value, Value> | undefined)[] = [];
  const arrivals = fn.blocks.map((block) => {
    if (predecessors[block.id].length < 2) return undefined;
    return new Map(
      liveAtStart[block.id].map((slot) => [slot, block.addParam(objectTypeOf(slot.type))]),
    );
  });
  for (const block of fn.blocks) {
    const contents = arrivals[block.id] ?? incoming[block.id] ?? new Map<Value, Value>();
    const output: Instruction[] = [];
    const read = (slot: Value, like: Instruction): Value => {
      const known = contents.get(slot);
      if (known) return known;
      const missing = makeValue('undefined', undefined, [], objectTypeOf(slot.type), like);
      output.push(missing.definition!);
      return missing;
    };
    const { terminator } = block;
    for (const instruction of block.instructions) {
      if (instruction === terminator) break;
      const slot =
        instruction.op === 'alloc_stack' ? instruction.results[0] : instruction.operands.at(-1);
      if (slot && promoted.has(slot)) promoteAccess(instruction, slot, contents, read, output);
      else output.push(instruction);
    }
    for (const successor of terminator.targets) {
      const values = liveAtStart[successor.id].map((slot): [Value, Value] => [
        slot,
        read(slot, terminator),
      ]);
      if (arrivals[successor.id])
        terminator.operands = [...terminator.operands, ...values.map(([, value]) => value)];
      else incoming[successor.id] = new Map(values);
    }
    output.push(terminator);
    block.instructions = output;
  }
  removeUniformParams(fn, predecessors);
  applyReplacements(fn);
  return true;
}

function findSlots(fn: SILFunction): Iterable<Slot> {
  const slots = new Map<Value, Slot>();
  for (const block of fn.blocks) {
    for (const instruction of block.instructions) {
      const { op, operands } = instruction;
      if (op === 'alloc_stack') {
        const [address] = instruction.results;
        slots.set(address, {
          address,
          readers: [],
          writers: new Map([[block, false]]),
          isPromotable: true,
        });
      }
      for (let i = 0; i < operands.length; i++) {
        const slot =
          operands[i].definition?.op === 'alloc_stack' ? slots.get(operands[i]) : undefined;
        if (!slot) continue;
        const trivial = isTrivial(objectTypeOf(slot.address.type));
        const reads = op !== 'store' && !(op === 'assign' && trivial);
        slot.isPromotable &&= isWholeAccess(instruction, i);
        if (reads && !slot.writers.has(block)) slot.readers.push(block);
        if (op === 'store' || op === 'assign') slot.writers.set(block, true);
        else if (!trivial && (op === 'load_take' || op === 'destroy_address'))
          slot.writers.set(block, false);
      }
    }
  }
  return slots.values();
}

/**
 * The blocks at whose start the slot's value is still to be read. `undefined` if one of them can be
 * reached with a non-trivial slot empty: then a flag says whether it is full, and SSA cannot say that.
 */
function liveBlocks(
  { address, readers, writers }: Slot,
  predecessors: readonly Block[][],
): Set<Block> | undefined {
  const mustBeFull = !isTrivial(objectTypeOf(address.type));
  const live = new Set(readers);
  for (const block of live) {
    for (const predecessor of predecessors[block.id]) {
      const isFull = writers.get(predecessor);
      if (isFull === undefined) live.add(predecessor);
      else if (!isFull && mustBeFull) return undefined;
    }
  }
  return live;
}

/** Whether a path leaves the function with the slot full, which only a flag shows to be impossible. */
function isAbandoned(
  { address, writers }: Slot,
  live: ReadonlySet<Block>,
  exits: Uint8Array,
): boolean {
  if (isTrivial(objectTypeOf(address.type))) return false;
  const drops = (block: Block): boolean =>
    writers.get(block) !== false &&
    block.successors.some((next) => exits[next.id] === 1 && !live.has(next));
  return [...live].some(drops) || [...writers.keys()].some(drops);
}

function promoteAccess(
  access: Instruction,
  slot: Value,
  contents: Map<Value, Value>,
  read: (slot: Value, like: Instruction) => Value,
  output: Instruction[],
): void {
  const trivial = isTrivial(objectTypeOf(slot.type));
  switch (access.op) {
    case 'alloc_stack':
      contents.delete(slot);
      return;
    case 'load_copy':
    case 'load_take':
    case 'load_borrow':
      if (access.op === 'load_copy' && !trivial)
        output.push(rewritten(access, 'copy', undefined, [read(slot, access)]));
      else access.results[0].replacement = read(slot, access);
      return;
    default:
      if (access.op !== 'store' && !trivial)
        output.push(makeEffect('destroy', undefined, [read(slot, access)], access));
      if (access.op !== 'destroy_address') contents.set(slot, access.operands[0]);
  }
}
