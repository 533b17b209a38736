/**
 * A block that only tests its parameter is bypassed by the predecessors that know the answer, as after
 * inlining a function that returns an optional. The block's parameters go through stack slots, so that
 * `promoteSlots` can rebuild SSA form for the new edges.
 */
import { addressType } from '../../ast/types';
import { predecessorsOf, sortBlocks } from '../../sil/cfg';
import type { Block, Instruction, Value } from '../../sil/instructions';
import type { SILFunction } from '../../sil/module';
import { consumesOperand } from '../../sil/ownership';
import { isTrivial } from '../../sil/types';
import { originOf } from '../analysis/origins';
import { makeBranch, makeEffect, makeValue } from '../transform/make';

/** The most instructions that a bypassed block may have; each bypass repeats them. */
const sizeLimit = 6;

export function threadJumps(fn: SILFunction): boolean {
  if (fn.blocks.length < 4) return false;
  sortBlocks(fn);
  const predecessors = predecessorsOf(fn);
  const slots = new Map<Value, Value>();
  const touched = new Set<Block>();
  for (const block of fn.blocks.slice()) {
    const sources = predecessors[block.id];
    const tested = testedParam(block, sources);
    if (tested < 0 || touched.has(block) || sources.some((source) => touched.has(source))) continue;
    const outcomes = sources.map(({ terminator }) =>
      knownTarget(block.terminator, terminator.operands[tested]),
    );
    if (outcomes.every((outcome) => !outcome)) continue;
    touched.add(block);
    for (const param of block.params)
      slots.set(param, makeValue('alloc_stack', '', [], addressType(param.type), block.terminator));
    sources.forEach((source, i) => reroute(source, block, outcomes[i], slots));
    block.params = [];
  }
  if (slots.size === 0) return false;
  fn.blocks[0].instructions.unshift(...[...slots.values()].map((slot) => slot.definition!));
  sortBlocks(fn);
  for (const block of fn.blocks) loadOperands(block, slots);
  return true;
}

/** The position of the parameter that a small block without results ends by testing, or -1. */
function testedParam(block: Block, predecessors: readonly Block[]): number {
  const { terminator, instructions, params } = block;
  if (terminator.op !== 'cond_branch' && terminator.op !== 'switch_enum') return -1;
  if (predecessors.length < 2 || instructions.length > sizeLimit) return -1;
  // Bypassing a loop's header would give the loop a second entrance.
  if (predecessors.some((predecessor) => predecessor.id >= block.id)) return -1;
  if (instructions.some(({ op, results }) => results.length > 0 || op === 'yield')) return -1;
  return params.some(({ type }) => type.kind === 'address')
    ? -1
    : params.indexOf(terminator.operands[0]);
}

function knownTarget(test: Instruction, value: Value): Block | undefined {
  const known = originOf(value);
  if (test.op === 'cond_branch')
    return known?.op === 'integer' ? test.targets[known.detail === 0n ? 1 : 0] : undefined;
  if (test.op !== 'switch_enum' || known?.op !== 'enum') return undefined;
  const position = test.detail.indexOf(known.detail);
  return test.targets[position < 0 ? test.detail.length : position];
}

function reroute(
  source: Block,
  block: Block,
  outcome: Block | undefined,
  slots: ReadonlyMap<Value, Value>,
): void {
  const jump = source.instructions.pop()!;
  block.params.forEach((param, i) => {
    source.instructions.push(
      makeEffect('store', undefined, [jump.operands[i], slots.get(param)!], jump),
    );
  });
  if (outcome) {
    for (const repeated of block.instructions.slice(0, -1)) {
      source.instructions.push(
        makeEffect(repeated.op, repeated.detail, repeated.operands.slice(), repeated),
      );
    }
  }
  source.instructions.push(makeBranch(outcome ?? block, [], jump));
}

function loadOperands(block: Block, slots: ReadonlyMap<Value, Value>): void {
  if (!block.instructions.some(({ operands }) => operands.some((operand) => slots.has(operand))))
    return;
  block.instructions = block.instructions.flatMap((instruction) => {
    const loads: Instruction[] = [];
    const operands = instruction.operands.map((operand, i) => {
      const slot = slots.get(operand);
      if (!slot) return operand;
      const op = isTrivial(operand.type)
        ? 'load_copy'
        : consumesOperand(instruction, i)
          ? 'load_take'
          : 'load_borrow';
      const loaded = makeValue(
        op,
        undefined,
        [slot],
        operand.type,
        instruction,
        op === 'load_borrow' ? 'borrowed' : 'owned',
      );
      loads.push(loaded.definition!);
      return loaded;
    });
    instruction.operands = operands;
    return [...loads, instruction];
  });
}
