/** The stretch of code in which a value is needed, and what must last that long. */
import type { Type } from '../../ast/types';
import type { Block, Instruction, Value } from '../../sil/instructions';
import type { SILFunction } from '../../sil/module';
import { consumesOperand, dependsOnOperands, isOwned } from '../../sil/ownership';
import { fieldTypesOf, isAggregate, isTrivial, payloadTypesOf, scalarOf } from '../../sil/types';
import type { Editor } from '../transform/editor';
import { type Place, placeOf, stackClosureOf } from './origins';

/** Searches longer than this give up, which keeps huge functions linear. */
const searchLimit = 1500;

export function consumes(instruction: Instruction, value: Value): boolean {
  const { operands } = instruction;
  for (let i = 0; i < operands.length; i++) {
    if (operands[i] === value && consumesOperand(instruction, i)) return true;
  }
  return false;
}

export interface Dependents {
  /** The users of the value, and of everything that is valid only as long as it is. */
  readonly users: Set<Instruction>;
  /** Whether a pointer into the value goes where it cannot be followed. */
  readonly leaksPointer: boolean;
}

export function dependentsOf(editor: Editor, roots: readonly Value[]): Dependents {
  const users = new Set<Instruction>();
  let leaksPointer = false;
  const pending = new Set(roots);
  for (const value of pending) {
    const isPointer = holdsPointer(value.type) && isTrivial(value.type);
    const isStackClosure = stackClosureOf(value) !== undefined;
    for (const user of editor.usersOf(value)) {
      users.add(user);
      if (isPointer && user.op !== 'builtin' && user.results.length === 0) leaksPointer = true;
      if (user.op === 'try_apply' && holdsPointer(user.targets[0].params[0].type))
        leaksPointer = true;
      if (user.op === 'builtin' && user.detail === 'bitCast' && !isTrivial(value.type))
        pending.add(user.results[0]);
      const isMove = !isStackClosure && !isPointer && consumes(user, value);
      if (isMove || user.op === 'copy' || user.op === 'load_copy') continue;
      for (const result of user.results) {
        const follows = dependsOnOperands(result) || (isStackClosure && user.op === 'cast');
        if (follows || holdsPointer(result.type)) pending.add(result);
      }
    }
  }
  return { users, leaksPointer };
}

const pointerTypes = new WeakMap<Type, boolean>();

export function holdsPointer(type: Type): boolean {
  let known = pointerTypes.get(type);
  if (known === undefined) {
    if (isAggregate(type)) known = fieldTypesOf(type).some(holdsPointer);
    else if (type.kind === 'nominal' && type.decl.kind === 'enum') {
      known = payloadTypesOf(type).some(
        (payload) => payload !== undefined && holdsPointer(payload),
      );
    } else known = scalarOf(type)?.kind === 'pointer';
    pointerTypes.set(type, known);
  }
  return known;
}

/** What must hold for a value to stay valid. */
export interface Support {
  /** Owned values that must not be consumed, and coroutine tokens that must not be ended. */
  readonly owners: Value[];
  /** Memory that must not change. */
  readonly places: Place[];
}

export function supportOf(
  fn: SILFunction,
  value: Value,
  support: Support = { owners: [], places: [] },
): Support {
  const { definition } = value;
  const closure = stackClosureOf(value);
  if (isOwned(value)) support.owners.push(value);
  if (closure && definition !== closure && isOwned(value)) {
    for (const capture of closure.operands) supportOf(fn, capture, support);
  }
  if (!definition || !dependsOnOperands(value)) return support;
  if (definition.op === 'begin_apply') support.owners.push(definition.results[1]);
  if (definition.op === 'load_borrow')
    return supportOfContents(fn, definition.operands[0], support);
  for (const operand of definition.operands) supportOf(fn, operand, support);
  return support;
}

/** What must hold for the value at `address` to stay as it is. */
export function supportOfContents(
  fn: SILFunction,
  address: Value,
  support: Support = { owners: [], places: [] },
): Support {
  const place = placeOf(fn, address);
  support.places.push(place);
  if (place.region.kind === 'pointee' && place.region.owner)
    supportOf(fn, place.region.owner, support);
  return supportOf(fn, address, support);
}

/** Whether `test` holds for an instruction on some path from `start` to one of `ends`, those included. */
export function someBetween(
  editor: Editor,
  start: Instruction,
  ends: Iterable<Instruction>,
  test: (instruction: Instruction) => boolean,
): boolean {
  const seen = new Set<number>();
  const pending: number[] = [];
  for (const end of ends) pending.push(end.position);
  for (let position = pending.pop(); position !== undefined; position = pending.pop()) {
    const block = editor.blockAt[position];
    const first = editor.starts[block.id];
    while (position >= first && position !== start.position && !seen.has(position)) {
      if (seen.size > searchLimit || editor.someAt(position, test)) return true;
      seen.add(position--);
    }
    if (position >= first) continue;
    for (const predecessor of editor.predecessors[block.id])
      pending.push(editor.starts[predecessor.id + 1] - 1);
  }
  return editor.someAt(start.position, (neighbour) => neighbour !== start && test(neighbour));
}

export interface Tail {
  /** The `destroy`s that end the value. */
  readonly destroys: Instruction[];
  /** Blocks that join the tail from paths that do not pass its start. */
  readonly entrances: Block[];
}

/** The paths from `start` to the destroys of `value`, unless `objects` to an instruction on them. */
export function tailAfter(
  editor: Editor,
  start: Instruction,
  value: Value,
  objects: (instruction: Instruction) => boolean,
): Tail | undefined {
  const destroys: Instruction[] = [];
  const entered = new Set<Block>();
  const crossed = new Set<Block>();
  const pending = [start.position + 1];
  let steps = 0;
  let hasEnded = false;
  const stops = (instruction: Instruction): boolean => {
    hasEnded = instruction.op === 'destroy' && instruction.operands[0] === value;
    if (hasEnded) destroys.push(instruction);
    return hasEnded || objects(instruction);
  };
  if (editor.someAt(start.position, (neighbour) => neighbour !== start)) return undefined;
  walk: for (let position = pending.pop(); position !== undefined; position = pending.pop()) {
    const block = editor.blockAt[position];
    for (; position < editor.starts[block.id + 1]; position++) {
      if (++steps > searchLimit) return undefined;
      if (!editor.someAt(position, stops)) continue;
      if (hasEnded) continue walk;
      return undefined;
    }
    crossed.add(block);
    for (const successor of block.successors) {
      if (!entered.has(successor)) pending.push(editor.starts[successor.id]);
      entered.add(successor);
    }
  }
  const entrances = [...entered].flatMap((block) =>
    editor.predecessors[block.id].filter((other) => !crossed.has(other)),
  );
  return { destroys, entrances };
}
