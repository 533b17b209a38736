/**
 * Definite initialization: nothing is read before it has a value or after it is consumed, and a
 * `let` gets only one value.
 *
 * For each piece of tracked memory, a forward data flow finds which elements may be set and which
 * may be unset before each use. Uses that need a value are checked against that. Assignments and
 * destroys are then rewritten to suit what is there (`resolve-initialization.ts`), and the marks go
 * away.
 */
import type { Type } from '../../ast/type-kinds';
import { type Message, diagnose } from '../../basic/diagnostics';
import { Builder } from '../../sil/builder';
import { numberBlocks, sortBlocks } from '../../sil/cfg';
import type { Instruction } from '../../sil/instructions';
import type { SILFunction } from '../../sil/module';
import { isTrivial } from '../../sil/types';
import { checkBorrows } from './borrows';
import { errors } from './diagnostics';
import { type Flow, type State, analyzeFlow } from './initialization-states';
import { resolveInitialization } from './resolve-initialization';
import {
  type Element,
  type TrackedMemory,
  type Use,
  addressOfElement,
  elementsIn,
  findTrackedMemory,
  isConsumed,
} from './tracked-memory';

function isConstant({ mark: { detail } }: TrackedMemory): boolean {
  return detail.decl.kind === 'var' && detail.decl.isLet;
}

function heldTypeOf({ mark }: TrackedMemory): Type {
  const { type } = mark.results[0];
  return 'object' in type ? type.object : type;
}

function isObject(memory: TrackedMemory): boolean {
  const type = heldTypeOf(memory);
  return type.kind === 'nominal' && type.decl.kind === 'class';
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
    else if (isDelegating && !isObject(memory)) diagnose(location, errors.selfUsedBeforeValue());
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

function reportConsumed(
  { mark }: TrackedMemory,
  { location }: Instruction,
  { kind }: Use,
  name: string,
): void {
  const [report, note] =
    kind === 'restored'
      ? [errors.notReinitialized, errors.returnsHere]
      : kind === 'take'
        ? [errors.consumedTwice, errors.consumedAgainHere]
        : [errors.usedAfterConsume, errors.usedHere];
  diagnose(mark.detail.decl.location, report(name)).note(location, note());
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

/** Reports a `use` that needs what has been consumed. One report for each variable is enough. */
function diagnoseConsumed(memory: TrackedMemory, states: ReadonlyMap<Instruction, State>): boolean {
  const misuses = [...memory.uses].filter(
    ([instruction, use]) => neededBy(memory, use) & states.get(instruction)!.maybeTaken,
  );
  if (misuses.length === 0) return false;
  // A move begins as a borrow, and it is the move that should be reported.
  const [instruction, use] = misuses.find(([, { kind }]) => kind === 'take') ?? misuses[0];
  const taken = use.mask & states.get(instruction)!.maybeTaken;
  const { name } = taken === memory.all ? memory.mark.detail.decl : elementsIn(memory, taken)[0];
  reportConsumed(memory, instruction, use, name);
  return true;
}

/** The elements that must have a value before `use`. */
function neededBy(memory: TrackedMemory, { kind, mask }: Use): bigint {
  switch (kind) {
    case 'initialize':
    case 'assign':
    case 'destroy':
    case 'isComplete':
    case 'isInitialized':
    case 'delegating':
    case 'discarded':
      return 0n;
    case 'delegated':
      return mask & ~memory.superInit;
    default:
      return mask;
  }
}

/** Reports what else is wrong with `use` in `state`, and answers whether anything was. */
function diagnoseUse(
  memory: TrackedMemory,
  instruction: Instruction,
  use: Use,
  state: State,
): boolean {
  const { kind, mask, isWhole } = use;
  const { role, decl } = memory.mark.detail;
  const { location } = instruction;
  const refuse = (message: Message): true => (diagnose(location, message), true);
  if (kind === 'initialize' || kind === 'destroy' || kind === 'isComplete' || kind === 'discarded')
    return false;
  if (state.mayBeGone && role === 'self' && kind !== 'delegated' && kind !== 'returns')
    return refuse(errors.selfUsedAfterFailure());
  if (state.mayBeGone && kind === 'assign') return refuse(errors.reinitializedAfterDiscard());
  if (kind === 'takePart')
    return refuse(errors.partiallyConsumed(elementsIn(memory, mask)[0].name));
  if (
    kind === 'assign' &&
    !isWhole &&
    mask & state.maybeTaken &&
    heldTypeOf(memory).kind !== 'tuple'
  )
    return refuse(errors.partiallyReinitialized(decl.name));
  if (kind === 'delegated' && state.maybeSet & memory.superInit)
    return refuse(errors.delegatedTwice());
  const unset = neededBy(memory, use) & state.maybeUnset & ~state.maybeTaken;
  if (unset) {
    reportUnset(memory, instruction, use, unset);
    return true;
  }
  // A variable may be replaced whole, constant properties and all.
  if ((kind !== 'assign' && kind !== 'mutate') || (isWhole && !isConstant(memory))) return false;
  const constant = elementsIn(memory, mask & state.maybeSet).find(({ isLet }) => isLet);
  if (!constant) return false;
  return refuse(
    (kind === 'assign' ? errors.initializedTwice : errors.constantMutated)(constant.name),
  );
}

/** The `return` statements of a struct's initializer that leave a property without a value. */
function earlyReturnsOf(
  fn: SILFunction,
  memory: TrackedMemory,
  { atEnd }: Flow,
): [Instruction, State][] {
  const { role, returns } = memory.mark.detail;
  if (role !== 'self' || isObject(memory)) return [];
  return fn.blocks.flatMap(({ terminator, id }): [Instruction, State][] => {
    const state = atEnd[id];
    const isReturn = terminator.op === 'branch' && returns?.includes(terminator.location);
    return isReturn && state?.maybeUnset && !state.maybeTaken ? [[terminator, state]] : [];
  });
}

/** Reports the misuses of `memory`, and answers whether there are none. */
function checkUses(fn: SILFunction, memory: TrackedMemory, flow: Flow): boolean {
  let isSound = !diagnoseConsumed(memory, flow.before);
  for (const [instruction, use] of memory.uses) {
    const state = flow.before.get(instruction)!;
    const exits =
      use.kind === 'returns' && state.maybeUnset ? earlyReturnsOf(fn, memory, flow) : [];
    for (const [jump, brought] of exits) diagnoseUse(memory, jump, use, brought);
    if (exits.length === 0 && !diagnoseUse(memory, instruction, use, state)) continue;
    isSound = false;
    // An initializer goes on to read the `self` that it returns.
    if (use.kind === 'returns') break;
  }
  return isSound;
}

/**
 * A method that can discard `self` must say what becomes of it on every path. Assigning it does.
 */
function checkDiscardingMethod(fn: SILFunction, memory: TrackedMemory): boolean {
  if (memory.mark.detail.role !== 'discardableSelf') return true;
  const uses = new Map<Instruction, Use>();
  for (const [instruction, use] of memory.uses) {
    if (use.kind === 'assign' && use.isWhole) uses.set(instruction, { ...use, kind: 'take' });
    else if (use.kind !== 'assign' && use.kind !== 'mutate') uses.set(instruction, use);
  }
  const { before } = analyzeFlow(fn, { ...memory, uses });
  const drops = [...uses].filter(
    ([instruction, { kind }]) => kind === 'destroy' && before.get(instruction)!.maybeSet,
  );
  for (const [{ location }] of drops) diagnose(location, errors.selfNotConsumed());
  return drops.length === 0;
}

/**
 * Where a path that consumed a variable joins one that did not, the latter destroys it first. So a
 * value that can be consumed never needs a flag. Answers whether it added anything.
 */
function destroyBeforeJoins(
  fn: SILFunction,
  memory: TrackedMemory,
  { atStart, atEnd }: Flow,
): boolean {
  let hasAdded = false;
  for (const block of fn.blocks) {
    const state = atEnd[block.id];
    const { terminator } = block;
    if (!state || terminator.op !== 'branch') continue;
    const [next] = terminator.targets;
    const dying = state.maybeSet & ~state.maybeUnset & atStart[next.id]!.maybeUnset;
    if (!dying) continue;
    const builder = new Builder(fn, block);
    builder.location = terminator.location;
    block.instructions.pop();
    for (const element of elementsIn(memory, dying)) {
      if (isTrivial(element.type)) continue;
      builder.destroyAddress(addressOfElement(builder, memory.mark.results[0], element));
      hasAdded = true;
    }
    block.instructions.push(terminator);
  }
  return hasAdded;
}

/**
 * An assignment to a wrapped property has two arms, of which one initializes and one calls the
 * setter. This keeps the right arm of the first such choice, and answers whether there was one.
 */
function chooseFirstAssignment(fn: SILFunction, memories: readonly TrackedMemory[]): boolean {
  for (const block of fn.blocks) {
    const { instructions, terminator } = block;
    const question = instructions.at(-2);
    if (question?.op !== 'init_checkpoint' || question.detail !== 'isInitialized') continue;
    const memory = memories.find(({ uses }) => uses.has(question))!;
    const { maybeUnset } = analyzeFlow(fn, memory).before.get(question)!;
    instructions.length -= 2;
    const builder = new Builder(fn, block);
    builder.location = terminator.location;
    builder.branch(terminator.targets[maybeUnset ? 1 : 0]);
    sortBlocks(fn);
    return true;
  }
  return false;
}

export function checkDefiniteInitialization(fn: SILFunction): void {
  let memories = findTrackedMemory(fn);
  if (memories.length === 0) return;
  numberBlocks(fn);
  while (chooseFirstAssignment(fn, memories)) memories = findTrackedMemory(fn);
  let flows = memories.map((memory) => analyzeFlow(fn, memory));
  if (
    !memories
      .map(
        (memory, i) =>
          checkUses(fn, memory, flows[i]) &&
          checkBorrows(fn, memory) &&
          checkDiscardingMethod(fn, memory),
      )
      .every(Boolean)
  )
    return;
  if (
    memories
      .map((memory, i) => isConsumed(memory) && destroyBeforeJoins(fn, memory, flows[i]))
      .some(Boolean)
  ) {
    memories = findTrackedMemory(fn);
    flows = memories.map((memory) => analyzeFlow(fn, memory));
  }
  resolveInitialization(
    fn,
    memories.map((memory, i) => ({ memory, states: flows[i].before })),
  );
}
