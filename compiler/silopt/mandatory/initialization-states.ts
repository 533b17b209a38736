/** The forward data flow that finds which elements of tracked memory have a value at each point. */
import type { Block, Instruction } from '../../sil/instructions';
import type { SILFunction } from '../../sil/module';
import type { TrackedMemory, Use } from './tracked-memory';

/** An element in both masks is set on only some of the paths. */
export interface State {
  readonly maybeSet: bigint;
  readonly maybeUnset: bigint;
}

/** The elements that have a value after `use`, whatever they had before. */
export function elementsSetBy(memory: TrackedMemory, { kind, mask }: Use): bigint {
  if (kind === 'delegated') return memory.superInit;
  // Modifying what is unset is an error, and one report of it is enough.
  return kind === 'initialize' || kind === 'assign' || kind === 'mutate' ? mask : 0n;
}

export function elementsUnsetBy({ kind, mask }: Use): bigint {
  return kind === 'take' || kind === 'destroy' ? mask : 0n;
}

export function initialState({ mark, all }: TrackedMemory): State {
  const isSet = mark.detail.role === 'inout' || mark.detail.role === 'dyingSelf';
  return isSet ? { maybeSet: all, maybeUnset: 0n } : { maybeSet: 0n, maybeUnset: all };
}

export interface Flow {
  /** The state before each use. */
  readonly before: ReadonlyMap<Instruction, State>;
  /** By block; absent where the memory does not exist yet. */
  readonly atStart: readonly (State | undefined)[];
  readonly atEnd: readonly (State | undefined)[];
}

/** The blocks must be sorted and numbered. */
export function analyzeFlow(fn: SILFunction, memory: TrackedMemory): Flow {
  const atEnd: (State | undefined)[] = [];
  const before = new Map<Instruction, State>();
  const atStart: (State | undefined)[] = [];

  function run(block: Block): State | undefined {
    let state = atStart[block.id];
    for (const instruction of block.instructions) {
      if (instruction === memory.mark) state = initialState(memory);
      const use = state && memory.uses.get(instruction);
      if (!state || !use) continue;
      before.set(instruction, state);
      const set = elementsSetBy(memory, use);
      const unset = elementsUnsetBy(use);
      state = {
        maybeSet: (state.maybeSet | set) & ~unset,
        maybeUnset: (state.maybeUnset | unset) & ~set,
      };
    }
    return state;
  }

  for (let isStale = true; isStale;) {
    isStale = false;
    for (const block of fn.blocks) {
      const state = (atEnd[block.id] = run(block));
      if (!state) continue;
      for (const { id } of block.successors) {
        const old = atStart[id];
        const maybeSet = state.maybeSet | (old?.maybeSet ?? 0n);
        const maybeUnset = state.maybeUnset | (old?.maybeUnset ?? 0n);
        if (maybeSet === old?.maybeSet && maybeUnset === old.maybeUnset) continue;
        atStart[id] = { maybeSet, maybeUnset };
        isStale ||= id <= block.id;
      }
    }
  }
  return { before, atStart, atEnd };
}
