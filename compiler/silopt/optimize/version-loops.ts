/**
 * Hoists uniqueness, bounds and overflow checks out of inner loops, so that LLVM can vectorize them.
 *
 * The loop gets a copy without those checks, and a guard that decides them for all passes at once. If
 * the guard fails, the original loop runs. So a trap still happens where and when it would have, and an
 * array is copied only by a write that really happens.
 */
import { addressType } from '../../ast/types';
import { Builder } from '../../sil/builder';
import { immediateDominators, sortBlocks, splitCriticalEdges } from '../../sil/cfg';
import { Block, type Instruction, Value, makeInstruction } from '../../sil/instructions';
import type { SILFunction } from '../../sil/module';
import { isTrivial } from '../../sil/types';
import {
  type Check,
  type LoopChecks,
  findLoopChecks,
  isUniquenessTest,
  stopsProgram,
} from '../analysis/loop-checks';
import { arithmetic } from '../analysis/loop-values';
import { type Loop, innermostLoops } from '../analysis/loops';
import type { Optimizer } from '../optimizer';
import { Editor } from '../transform/editor';
import { emitLoopGuard } from '../transform/loop-guard';
import { makeBranch, makeEffect, makeValue } from '../transform/make';

/** The most instructions that are copied for one loop. */
const sizeLimit = 400;
/** Fewer checks than this, none of them for uniqueness, are left to LLVM. */
const leastChecks = 3;

interface Plan {
  readonly loop: Loop;
  readonly found: LoopChecks;
  /** The loop's blocks, and those outside that only it leads to and that stop the program. */
  readonly region: ReadonlySet<Block>;
  /** The trivial values of the loop that later code uses. They get there through stack slots. */
  readonly results: ReadonlySet<Value>;
}

export function versionLoops(fn: SILFunction, { level }: Optimizer): boolean {
  if (level === 'size' || fn.signature.generics.params.length > 0 || !hasLoop(fn)) return false;
  splitCriticalEdges(fn);
  const editor = new Editor(fn);
  const dominators = immediateDominators(fn, editor.predecessors);
  const loops = innermostLoops(fn, editor.predecessors, dominators);
  const plans = loops.flatMap((loop) => planFor(editor, loop, dominators) ?? []);
  if (plans.length === 0) return false;
  // Last first, so that what a loop takes from an earlier one is copied before it is rerouted.
  const later = new Set(fn.blocks);
  for (const plan of plans.toReversed()) {
    const count = fn.blocks.length;
    version(fn, plan, later);
    for (const block of fn.blocks.slice(count)) later.add(block);
  }
  sortBlocks(fn);
  return true;
}

function hasLoop(fn: SILFunction): boolean {
  sortBlocks(fn);
  return fn.blocks.some((block) => block.successors.some((next) => next.id <= block.id));
}

function planFor(editor: Editor, loop: Loop, dominators: Int32Array): Plan | undefined {
  const found = findLoopChecks(editor.fn, loop, dominators);
  if (!found || !isWorthwhile(found)) return undefined;
  const region = new Set(loop.blocks);
  for (const next of [...loop.blocks].flatMap(({ successors }) => successors)) {
    if (stopsProgram(next) && editor.predecessors[next.id].length === 1) region.add(next);
  }
  const results = new Set<Value>();
  const canLeave = (value: Value): boolean => {
    if (!found.values.isInside(value)) return true;
    if (isRepeatable(value)) return value.definition!.operands.every(canLeave);
    results.add(value);
    return isTrivial(value.type) && value.type.kind !== 'address';
  };
  for (const { params, instructions } of found.blocks) {
    for (const value of [...params, ...instructions.flatMap(({ results }) => results)]) {
      const leaves = editor
        .usersOf(value)
        .some((user) => !region.has(editor.blockAt[user.position]));
      if (leaves && !canLeave(value)) return undefined;
    }
  }
  return { loop, found, region, results };
}

function isWorthwhile({ blocks, checks }: LoopChecks): boolean {
  const size = blocks.reduce((sum, { instructions }) => sum + instructions.length, 0);
  const isForUniqueness = (check: Check): boolean =>
    check.kind === 'branch' && isUniquenessTest(check);
  return size <= sizeLimit && (checks.length >= leastChecks || checks.some(isForUniqueness));
}

const repeatable = new Set(['field', 'field_address', 'property_address', 'global_address']);

/** Whether later code can compute `value` again from its operands. */
function isRepeatable({ definition }: Value): boolean {
  return (
    definition !== undefined && (repeatable.has(definition.op) || definition.op === 'metatype')
  );
}

function version(fn: SILFunction, plan: Plan, blocks: ReadonlySet<Block>): void {
  const { loop, found, region, results } = plan;
  const entry = loop.preheader.terminator;
  const slots = new Map<Value, Value>();
  for (const result of results)
    slots.set(result, makeValue('alloc_stack', '', [], addressType(result.type), entry));
  for (const block of blocks) if (!region.has(block)) readResults(block, found, slots);

  const builder = new Builder(fn, loop.preheader);
  builder.location = entry.location;
  loop.preheader.instructions.pop();
  const checked = builder.addBlock();
  checked.instructions.push(entry);
  emitLoopGuard(builder, found, checked);

  for (const block of found.blocks) writeResults(block, slots);
  builder.branch(copyWithoutChecks(fn, plan), [...entry.operands]);
  fn.blocks[0].instructions.unshift(...[...slots.values()].map((slot) => slot.definition!));
}

function writeResults(block: Block, slots: ReadonlyMap<Value, Value>): void {
  const storesOf = (values: readonly Value[]): Instruction[] =>
    values
      .filter((value) => slots.has(value))
      .map((value) => makeEffect('store', undefined, [value, slots.get(value)!], block.terminator));
  block.instructions = [
    ...storesOf(block.params),
    ...block.instructions.flatMap((instruction) => [instruction, ...storesOf(instruction.results)]),
  ];
}

function readResults(block: Block, { values }: LoopChecks, slots: ReadonlyMap<Value, Value>): void {
  const usesLoop = ({ operands }: Instruction): boolean =>
    operands.some((operand) => values.isInside(operand));
  if (!block.instructions.some(usesLoop)) return;
  const output: Instruction[] = [];
  const fetch = (value: Value, user: Instruction): Value => {
    if (!values.isInside(value)) return value;
    const slot = slots.get(value);
    const { op, detail, operands } = slot
      ? { op: 'load_copy' as const, detail: undefined, operands: [slot] }
      : value.definition!;
    const parts = operands.map((operand) => fetch(operand, user));
    const fetched = makeValue(op, detail, parts, value.type, user);
    fetched.isBorrowed = !slot && value.isBorrowed;
    output.push(fetched.definition!);
    return fetched;
  };
  for (const instruction of block.instructions) {
    instruction.operands = instruction.operands.map((operand) => fetch(operand, instruction));
    output.push(instruction);
  }
  block.instructions = output;
}

/** Gives the header of the copy. */
function copyWithoutChecks(fn: SILFunction, { loop, found, region }: Plan): Block {
  const checks = new Map(found.checks.map((check) => [check.instruction, check]));
  const values = new Map<Value, Value>();
  const blocks = new Map<Block, Block>();
  const copyValue = (value: Value, definition?: Instruction): Value => {
    const copy = new Value(value.type, value.isBorrowed, definition);
    values.set(value, copy);
    return copy;
  };
  const copyOf = (block: Block): Block => {
    if (region.has(block) && !blocks.has(block)) blocks.set(block, new Block());
    return blocks.get(block) ?? block;
  };
  const header = copyOf(loop.header);
  for (const original of region) {
    const block = blocks.get(original);
    if (!block) continue;
    fn.blocks.push(block);
    block.params = original.params.map((param) => copyValue(param));
    block.instructions = original.instructions.map((instruction) => {
      const check = checks.get(instruction);
      if (check?.kind === 'branch') return makeBranch(copyOf(check.passed), [], instruction);
      const { op, detail, operands, types, targets, location } = instruction;
      const copy = makeInstruction(
        op,
        check && instruction.op === 'builtin' ? arithmetic[instruction.detail]![0] : detail,
        operands.map((operand) => values.get(operand) ?? operand),
        types,
        targets.map(copyOf),
        location,
      );
      copy.results = instruction.results.map((result) => copyValue(result, copy));
      return copy;
    });
  }
  return header;
}
