/**
 * Definite initialization: nothing is read before it has a value, and a `let` gets only one.
 *
 * For each piece of tracked memory, a forward data flow finds which elements may be set and which may
 * be unset before each use. Uses that need a value are checked against that. Assignments and destroys
 * are then rewritten to suit what is there (`resolve-initialization.ts`), and the marks go away.
 */
import { diagnose } from '../../basic/diagnostics';
import { numberBlocks } from '../../sil/cfg';
import type { Block, Instruction } from '../../sil/instructions';
import type { SILFunction } from '../../sil/module';
import { errors } from './diagnostics';
import { resolveInitialization } from './resolve-initialization';
import {
  type Element,
  type TrackedMemory,
  type Use,
  elementsIn,
  findTrackedMemory,
} from './tracked-memory';

/** An element in both masks is set on only some of the paths. */
export interface State {
  readonly maybeSet: bigint;
  readonly maybeUnset: bigint;
}

/** The elements that have a value after `use`, whatever they had before. */
export function elementsSetBy(memory: TrackedMemory, { kind, mask }: Use): bigint {
  if (kind === 'delegated') return memory.superInit;
  return kind === 'initialize' || kind === 'assign' ? mask : 0n;
}

/** The state before each use. The blocks must be sorted and numbered. */
function analyze(fn: SILFunction, memory: TrackedMemory): Map<Instruction, State> {
  const before = new Map<Instruction, State>();
  const atStart: (State | undefined)[] = [];

  function run(block: Block): State | undefined {
    let state = atStart[block.id];
    for (const instruction of block.instructions) {
      if (instruction === memory.mark) state = { maybeSet: 0n, maybeUnset: memory.all };
      const use = state && memory.uses.get(instruction);
      if (!state || !use) continue;
      before.set(instruction, state);
      const set = elementsSetBy(memory, use);
      if (set) state = { maybeSet: state.maybeSet | set, maybeUnset: state.maybeUnset & ~set };
    }
    return state;
  }

  for (let isStale = true; isStale;) {
    isStale = false;
    for (const block of fn.blocks) {
      const state = run(block);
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
  return before;
}

function nounFor({ isLet }: Element): string {
  return isLet ? 'constant' : 'variable';
}

function noteUnset(diagnostic: ReturnType<typeof diagnose>, elements: readonly Element[]): void {
  for (const { decl, name } of elements)
    diagnostic.note(decl.location, errors.propertyNotInitialized(name));
}

function reportUnsetSelf(
  memory: TrackedMemory,
  { location }: Instruction,
  use: Use,
  unset: bigint,
): void {
  const isDelegating = memory.mark.detail.role === 'delegatingSelf';
  const properties = elementsIn(memory, unset & ~memory.superInit);
  if (use.kind === 'delegated') {
    diagnose(location, errors.propertyUnsetAtSuperInit(properties[0].name));
  } else if (isDelegating || unset & memory.superInit) {
    const call = isDelegating ? 'self.init' : 'super.init';
    if (use.kind === 'returns') diagnose(location, errors.returnWithoutDelegation(call));
    else if (isDelegating && !properties[0].isLet) diagnose(location, errors.selfUsedBeforeValue());
    else diagnose(location, errors.selfUsedBeforeDelegation(call));
  } else if (use.kind === 'returns') {
    noteUnset(diagnose(location, errors.returnWithoutProperties()), properties);
  } else {
    const message =
      use.kind === 'capture'
        ? errors.selfCapturedBeforeProperties()
        : errors.selfUsedBeforeProperties();
    noteUnset(diagnose(location, message), properties);
  }
}

function reportUnset(
  memory: TrackedMemory,
  instruction: Instruction,
  use: Use,
  unset: bigint,
): void {
  const { role, decl } = memory.mark.detail;
  if (role === 'delegatingSelf' || (role === 'self' && use.isWhole))
    return reportUnsetSelf(memory, instruction, use, unset);
  const [element] = elementsIn(memory, unset);
  const noun = nounFor(element);
  const name = unset === memory.all && use.isWhole ? decl.name : element.name;
  const isPassed = use.kind === 'mutate' && instruction.op !== 'assign';
  const report =
    use.kind === 'capture'
      ? errors.capturedBeforeInitialized
      : isPassed
        ? errors.passedBeforeInitialized
        : errors.usedBeforeInitialized;
  diagnose(instruction.location, report(noun, name)).note(
    element.decl.location,
    errors.definedHere(noun),
  );
}

/** Reports what is wrong with `use` in `state`, and answers whether anything was. */
function diagnoseUse(
  memory: TrackedMemory,
  instruction: Instruction,
  use: Use,
  state: State,
): boolean {
  const { kind, mask, isWhole } = use;
  const { role } = memory.mark.detail;
  const { location } = instruction;
  if (kind === 'initialize' || kind === 'destroy' || kind === 'isComplete') return false;
  if (kind === 'delegated' && state.maybeSet & memory.superInit) {
    diagnose(location, errors.delegatedTwice('super.init'));
    return true;
  }
  const needed = kind === 'assign' ? 0n : kind === 'delegated' ? mask & ~memory.superInit : mask;
  if (needed & state.maybeUnset) {
    reportUnset(memory, instruction, use, needed & state.maybeUnset);
    return true;
  }
  // A struct's `self` may be replaced whole, constant properties and all.
  if ((kind !== 'assign' && kind !== 'mutate') || (role === 'self' && isWhole)) return false;
  const constant = elementsIn(memory, mask & state.maybeSet).find(({ isLet }) => isLet);
  if (!constant || (role === 'delegatingSelf' && kind === 'mutate')) return false;
  if (role === 'delegatingSelf') diagnose(location, errors.delegatedTwice('self.init'));
  else
    diagnose(
      location,
      (kind === 'assign' ? errors.initializedTwice : errors.constantMutated)(constant.name),
    );
  return true;
}

/** Reports the misuses of `memory`, and answers whether there are none. */
function checkUses(memory: TrackedMemory, states: ReadonlyMap<Instruction, State>): boolean {
  let isSound = true;
  let hasBadReturn = false;
  for (const [instruction, use] of memory.uses) {
    // An initializer's exit reads `self` again, after each `return` has been checked.
    if (hasBadReturn && use.kind !== 'returns') continue;
    if (!diagnoseUse(memory, instruction, use, states.get(instruction)!)) continue;
    isSound = false;
    hasBadReturn ||= use.kind === 'returns';
  }
  return isSound;
}

export function checkDefiniteInitialization(fn: SILFunction): void {
  const memories = findTrackedMemory(fn);
  if (memories.length === 0) return;
  numberBlocks(fn);
  const analyzed = memories.map((memory) => ({ memory, states: analyze(fn, memory) }));
  const verdicts = analyzed.map(({ memory, states }) => checkUses(memory, states));
  if (verdicts.every(Boolean)) resolveInitialization(fn, analyzed);
}
