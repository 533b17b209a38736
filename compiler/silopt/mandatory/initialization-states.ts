/** The forward data flow that finds which elements of tracked memory have a value at each point. */
import type { Block, Instruction } from '../../sil/instructions';
import type { SILFunction } from '../../sil/module';
import type { TrackedMemory, Use } from './tracked-memory';

/** An element in both masks is set on only some of the paths. */
export interface State {
  readonly maybeSet: bigint;
  readonly maybeUnset: bigint;
  /** Those that may be unset because their value was consumed. */
  readonly maybeTaken: bigint;
  /** Whether it may be a `self` that is gone for good: discarded, or lost in a failed `super.init`. */
  readonly mayBeGone: boolean;
}

/** The elements that have a value after `use`, whatever they had before. */
export function elementsSetBy({ kind, mask }: Use): bigint {
  return kind === 'initialize' || kind === 'assign' || kind === 'delegated' ? mask : 0n;
}

export function elementsUnsetBy({ kind, mask }: Use): bigint {
  return kind === 'take' || kind === 'destroy' ? mask : 0n;
}

export function initialState({ mark, all }: TrackedMemory): State {
  const isSet = mark.detail.role === 'inout' || mark.detail.role === 'dyingSelf';
  const maybeSet = isSet ? all : 0n;
  return { maybeSet, maybeUnset: all & ~maybeSet, maybeTaken: 0n, mayBeGone: false };
}

function stateAfter(use: Use, state: State): State {
  const { kind } = use;
  const set = elementsSetBy(use);
  const unset = elementsUnsetBy(use);
  const isLost = kind === 'delegating' || kind === 'discarded';
  if (!set && !unset && !isLost) return state;
  return {
    maybeSet: (state.maybeSet | set) & ~unset,
    maybeUnset: (state.maybeUnset | unset) & ~set,
    maybeTaken: (state.maybeTaken | (kind === 'take' ? unset : 0n)) & ~set,
    mayBeGone: isLost || (state.mayBeGone && kind !== 'delegated'),
  };
}

/** What holds where paths with these states meet: `known` itself if `added` changes nothing. */
function join(known: State | undefined, added: State): State {
  if (!known || known === added) return added;
  const maybeSet = known.maybeSet | added.maybeSet;
  const maybeUnset = known.maybeUnset | added.maybeUnset;
  const maybeTaken = known.maybeTaken | added.maybeTaken;
  const mayBeGone = known.mayBeGone || added.mayBeGone;
  const isSame =
    maybeSet === known.maybeSet &&
    maybeUnset === known.maybeUnset &&
    maybeTaken === known.maybeTaken &&
    mayBeGone === known.mayBeGone;
  return isSame ? known : { maybeSet, maybeUnset, maybeTaken, mayBeGone };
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
      state = stateAfter(use, state);
    }
    return state;
  }

  for (let isStale = true; isStale;) {
    isStale = false;
    for (const block of fn.blocks) {
      const state = (atEnd[block.id] = run(block));
      if (!state) continue;
      for (const { id } of block.successors) {
        const joined = join(atStart[id], state);
        if (joined === atStart[id]) continue;
        atStart[id] = joined;
        isStale ||= id <= block.id;
      }
    }
  }
  return { before, atStart, atEnd };
}
