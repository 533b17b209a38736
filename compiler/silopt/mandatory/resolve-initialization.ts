/**
 * Rewrites the uses of tracked memory once their states are known. An assignment to unset memory
 * becomes a store, and a destroy skips what is unset. Where that depends on the path, the element
 * gets a Bool that records at run time whether it is set.
 */
import { knownType } from '../../sema/known';
import { Builder } from '../../sil/builder';
import { sortBlocks } from '../../sil/cfg';
import type { Instruction, Value } from '../../sil/instructions';
import type { SILFunction } from '../../sil/module';
import { isTrivial } from '../../sil/types';
import { applyReplacements } from '../../sil/values';
import { type State, elementsSetBy, elementsUnsetBy, initialState } from './initialization-states';
import { type TrackedMemory, type Use, addressOfElement, bit } from './tracked-memory';

export interface AnalyzedMemory {
  readonly memory: TrackedMemory;
  readonly states: ReadonlyMap<Instruction, State>;
}

interface Rewriter extends AnalyzedMemory {
  readonly builder: Builder;
  /** The address of the Bool of each element that has one, by position. */
  readonly flags: Map<number, Value>;
}

function indicesOf(memory: TrackedMemory, mask: bigint): number[] {
  return memory.elements.flatMap((_, index) => (mask & bit(index) ? [index] : []));
}

/** The elements whose state some use has to look up at run time. */
function flaggedElements({ memory, states }: AnalyzedMemory): number[] {
  const nontrivial = memory.elements.reduce(
    (mask, { type }, i) => (isTrivial(type) ? mask : mask | bit(i)),
    0n,
  );
  let flagged = 0n;
  for (const [instruction, { kind, mask }] of memory.uses) {
    const { maybeSet, maybeUnset } = states.get(instruction)!;
    const unknown = mask & maybeSet & maybeUnset;
    if (kind === 'isComplete') flagged |= unknown;
    else if (kind === 'assign' || kind === 'destroy') flagged |= unknown & nontrivial;
  }
  return indicesOf(memory, flagged);
}

function setFlag(builder: Builder, flag: Value, value: 0 | 1): void {
  builder.store(builder.integer(value, knownType('Bool')), flag);
}

function emitIf(
  builder: Builder,
  condition: Value,
  whenTrue: () => void,
  whenFalse?: () => void,
): void {
  const arms = [builder.addBlock(), builder.addBlock()];
  const done = builder.addBlock();
  builder.condBranch(condition, arms[0], arms[1]);
  [whenTrue, whenFalse].forEach((emit, i) => {
    builder.moveTo(arms[i]);
    emit?.();
    builder.branch(done);
  });
  builder.moveTo(done);
}

/** Destroys those of the elements in `mask` that are set. */
function destroyElements(rewriter: Rewriter, mask: bigint, state: State): void {
  const { builder, memory, flags } = rewriter;
  for (const index of indicesOf(memory, mask & state.maybeSet)) {
    const element = memory.elements[index];
    if (isTrivial(element.type)) continue;
    const destroy = (): void =>
      builder.destroyAddress(addressOfElement(builder, memory.mark.operands[0], element));
    if (state.maybeUnset & bit(index))
      emitIf(builder, builder.loadCopy(flags.get(index)!), destroy);
    else destroy();
  }
}

/**
 * Whether all of `mask` is set, as a Bool. Elements without a flag that may be set count as set.
 */
function emitAllSet({ builder, memory, flags }: Rewriter, mask: bigint, state: State): Value {
  const bool = knownType('Bool');
  if (mask & ~state.maybeSet) return builder.integer(0, bool);
  return indicesOf(memory, mask & state.maybeUnset)
    .filter((index) => flags.has(index))
    .reduce(
      (all, index) => builder.builtin('and', [all, builder.loadCopy(flags.get(index)!)], bool),
      builder.integer(1, bool),
    );
}

/** A box that is not fully set has not been shared, so it can be emptied and freed. */
function destroyBox(rewriter: Rewriter, box: Value, state: State): void {
  const { builder, memory } = rewriter;
  emitIf(
    builder,
    emitAllSet(rewriter, memory.all, state),
    () => builder.destroy(box),
    () => {
      destroyElements(rewriter, memory.all, state);
      builder.deallocBox(box);
    },
  );
}

/** Emits what stands for `instruction`, and answers false if that is the instruction itself. */
function replaceUse(rewriter: Rewriter, instruction: Instruction, { kind, mask }: Use): boolean {
  const { builder } = rewriter;
  const state = rewriter.states.get(instruction)!;
  const [first, second] = instruction.operands;
  if (kind === 'isComplete') instruction.results[0].replacement = emitAllSet(rewriter, mask, state);
  if (instruction.op === 'init_checkpoint') return true;
  if (kind === 'take' && isTrivial(instruction.results[0].type)) {
    instruction.results[0].replacement = builder.loadCopy(first);
    return true;
  }
  if ((kind !== 'assign' && kind !== 'destroy') || !(mask & state.maybeUnset)) return false;
  if (first.type.kind === 'box' && kind === 'destroy') {
    destroyBox(rewriter, first, state);
  } else {
    destroyElements(rewriter, mask, state);
    if (kind === 'assign') builder.store(first, second);
  }
  return true;
}

function rewrite(rewriter: Rewriter, instruction: Instruction): boolean {
  const { builder, memory, flags } = rewriter;
  if (instruction === memory.mark) {
    instruction.results[0].replacement = instruction.operands[0];
    for (const index of flaggedElements(rewriter)) {
      const flag = builder.allocStack(knownType('Bool'));
      flags.set(index, flag);
      setFlag(builder, flag, initialState(memory).maybeSet ? 1 : 0);
    }
    return true;
  }
  const use = memory.uses.get(instruction);
  if (!use) return false;
  const isReplaced = replaceUse(rewriter, instruction, use);
  const set = elementsSetBy(use);
  const changed = set | elementsUnsetBy(use);
  for (const [index, flag] of flags) if (changed & bit(index)) setFlag(builder, flag, set ? 1 : 0);
  return isReplaced;
}

export function resolveInitialization(fn: SILFunction, analyzed: readonly AnalyzedMemory[]): void {
  const builder = new Builder(fn, undefined);
  const rewriters = analyzed.map((each): Rewriter => ({ ...each, builder, flags: new Map() }));
  for (const block of fn.blocks.slice()) {
    const { instructions } = block;
    block.instructions = [];
    builder.moveTo(block);
    for (const instruction of instructions) {
      builder.location = instruction.location;
      let isReplaced = false;
      for (const rewriter of rewriters) isReplaced = rewrite(rewriter, instruction) || isReplaced;
      if (!isReplaced) builder.block!.instructions.push(instruction);
    }
  }
  applyReplacements(fn);
  sortBlocks(fn);
}
