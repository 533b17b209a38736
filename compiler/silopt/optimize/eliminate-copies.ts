/**
 * Removes copies. One that is only looked at and then destroyed becomes a borrow, if its source lasts
 * as long. One whose source is not needed afterwards becomes a move, unless the program could notice
 * the source dying sooner.
 */
import { Builder } from '../../sil/builder';
import { blocksThatExit, dominates, immediateDominators } from '../../sil/cfg';
import { Block, type Instruction, type Value, isCall } from '../../sil/instructions';
import type { SILFunction } from '../../sil/module';
import { isOwned } from '../../sil/ownership';
import { hasDeinit, isTrivial } from '../../sil/types';
import { escapedLocals } from '../analysis/effects';
import {
  type Support,
  consumes,
  dependentsOf,
  someBetween,
  supportOf,
  supportOfContents,
  tailAfter,
} from '../analysis/lifetimes';
import { stackClosureOf } from '../analysis/origins';
import type { Optimizer } from '../optimizer';
import { Editor } from '../transform/editor';
import { makeEffect, rewritten } from '../transform/make';
import { unwrapTemporary } from './unwrap-temporaries';

interface Pass {
  readonly editor: Editor;
  readonly optimizer: Optimizer;
  readonly escaped: ReadonlySet<Value>;
  /** By block, 1 if the function can be left from it. */
  readonly exits: Uint8Array;
  readonly dominators: Int32Array;
}

export function eliminateCopies(fn: SILFunction, optimizer: Optimizer): boolean {
  if (!fn.blocks.some(({ instructions }) => instructions.some(isWorthALook))) return false;
  const editor = new Editor(fn);
  const pass: Pass = {
    editor,
    optimizer,
    escaped: escapedLocals(fn),
    exits: blocksThatExit(fn, editor.predecessors),
    dominators: immediateDominators(fn, editor.predecessors),
  };
  editor.forEach((instruction) => unwrapTemporary(editor, instruction));
  editor.forEach((instruction) => {
    if (!isWorthALook(instruction)) return;
    if (instruction.op === 'copy') {
      eliminateCopy(pass, instruction);
    } else if (instruction.op === 'load_copy') {
      if (!borrowInstead(pass, instruction)) takeInstead(pass, instruction);
    }
  });
  editor.forEach((instruction) => unwrapTemporary(editor, instruction));
  return editor.commit();
}

function eliminateCopy(pass: Pass, copy: Instruction): void {
  if (borrowInstead(pass, copy) || moveInstead(pass, copy)) return;
  const wrapper = copy.operands[0].isBorrowed ? copy.operands[0].definition : undefined;
  if (wrapper?.op !== 'aggregate' && wrapper?.op !== 'enum') return movePartInstead(pass, copy);
  // Copies of the contents, unlike one of a borrowed wrapper, may become moves.
  const output = new Block();
  const builder = new Builder(pass.editor.fn, output);
  builder.location = copy.location;
  const contents = wrapper.operands.map((part) => builder.copy(part));
  pass.editor.replace(copy, [
    ...output.instructions,
    rewritten(copy, wrapper.op, wrapper.detail, contents),
  ]);
}

function isWorthALook({ op, results }: Instruction): boolean {
  return (
    op === 'destroy' ||
    op === 'copy' ||
    op === 'destructure' ||
    (op === 'load_copy' && !isTrivial(results[0].type))
  );
}

/** A value with the owned values that it is taken apart into, when all of them end in `destroy`. */
interface Family {
  readonly values: Value[];
  readonly consumers: Instruction[];
}

function familyOf(editor: Editor, root: Value): Family | undefined {
  const family: Family = { values: [root], consumers: [] };
  for (const value of family.values) {
    for (const user of editor.usersOf(value)) {
      if (!consumes(user, value)) continue;
      if (
        user.op !== 'destroy' &&
        user.op !== 'destructure' &&
        user.op !== 'payload' &&
        user.op !== 'cast'
      )
        return undefined;
      family.consumers.push(user);
      family.values.push(...user.results.filter(isOwned));
    }
  }
  return family;
}

function borrowInstead(pass: Pass, copy: Instruction): boolean {
  const { editor } = pass;
  const [source] = copy.operands;
  const [result] = copy.results;
  const family = familyOf(editor, result);
  if (!family) return false;
  const support =
    copy.op === 'copy' ? supportOf(editor.fn, source) : supportOfContents(editor.fn, source);
  if (support.owners.length + support.places.length > 0) {
    const { users } = dependentsOf(editor, family.values);
    const own = new Set(family.consumers);
    if (
      someBetween(
        editor,
        copy,
        users,
        (other) => !own.has(other) && undermines(pass, other, support),
      )
    )
      return false;
  }
  for (const consumer of family.consumers) {
    if (consumer.op === 'destroy') editor.remove(consumer);
    else if (consumer.op !== 'destructure') consumer.results[0].isBorrowed = true;
    else
      editor.replace(
        consumer,
        consumer.results.map((field, i) => borrowField(consumer, field, i)),
      );
  }
  if (copy.op === 'copy') {
    editor.remove(copy);
    editor.replaceUses(result, source);
  } else {
    result.isBorrowed = true;
    editor.replace(copy, [rewritten(copy, 'load_borrow', undefined, [source])]);
  }
  return true;
}

function borrowField(destructure: Instruction, field: Value, index: number): Instruction {
  const projection = makeEffect('field', index, [destructure.operands[0]], destructure);
  projection.results = [field];
  field.definition = projection;
  field.isBorrowed = true;
  return projection;
}

function undermines(
  { editor, optimizer, escaped }: Pass,
  instruction: Instruction,
  support: Support,
): boolean {
  for (const owner of support.owners) {
    if (
      consumes(instruction, owner) ||
      (instruction.op === 'end_apply' && instruction.operands[0] === owner)
    )
      return true;
  }
  return support.places.some((place) =>
    optimizer.effects.mayClobber(editor.fn, instruction, place, escaped),
  );
}

/** Whether the instruction could show that an object has died, or read memory that it owned. */
function isBarrier(instruction: Instruction): boolean {
  switch (instruction.op) {
    case 'load_copy':
    case 'load_take':
    case 'load_borrow':
    case 'load_reference':
    case 'store':
    case 'assign':
    case 'destroy_address':
    case 'end_apply':
    case 'yield':
    case 'builtin':
    case 'global_address':
      return true;
    default:
      return isCall(instruction);
  }
}

/** Ends `source` at `copy` instead of at its later destroys, if nothing needs it after that. */
function endEarly(pass: Pass, copy: Instruction, source: Value): boolean {
  const { editor, optimizer } = pass;
  if (!isOwned(source) || stackClosureOf(source) || source.definition?.op === 'undefined')
    return false;
  const { users, leaksPointer } = dependentsOf(editor, [source]);
  const isFragile = leaksPointer || optimizer.program.isDeathObservable(source.type);
  const tail = tailAfter(
    editor,
    copy,
    source,
    (other) => users.has(other) || (isFragile && isBarrier(other)),
  );
  if (!tail || tail.destroys.length === 0) return false;
  const entrances = tail.entrances.filter((block) => pass.exits[block.successors[0].id]);
  const home = source.definition && editor.blockAt[source.definition.position];
  const canEndThere = entrances.every(
    (block) =>
      block.terminator.op === 'branch' &&
      (!home || dominates(pass.dominators, home, block)) &&
      !block.terminator.operands.includes(source),
  );
  if (!canEndThere || entrances.length < tail.entrances.length) return false;
  for (const destroy of tail.destroys) editor.remove(destroy);
  for (const { terminator } of entrances)
    editor.insertBefore(terminator, makeEffect('destroy', undefined, [source], terminator));
  return true;
}

function moveInstead(pass: Pass, copy: Instruction): boolean {
  const [source] = copy.operands;
  if (!endEarly(pass, copy, source)) return false;
  pass.editor.remove(copy);
  pass.editor.replaceUses(copy.results[0], source);
  return true;
}

/** Takes a part out of a value that is about to be destroyed, rather than copying it. */
function movePartInstead(pass: Pass, copy: Instruction): void {
  const path: Instruction[] = [];
  let whole = copy.operands[0];
  while (whole.isBorrowed) {
    const step = whole.definition;
    if (step?.op !== 'field' && step?.op !== 'payload' && step?.op !== 'cast') return;
    path.unshift(step);
    whole = step.operands[0];
    if (hasDeinit(whole.type)) return;
  }
  if (path.length === 0 || !endEarly(pass, copy, whole)) return;
  const output = new Block();
  const builder = new Builder(pass.editor.fn, output);
  builder.location = copy.location;
  const part = path.reduce((value, step) => takePart(builder, value, step), whole);
  pass.editor.replace(copy, output.instructions);
  pass.editor.replaceUses(copy.results[0], part);
}

/** Does what the borrowing `projection` does, but consumes `value`. */
function takePart(builder: Builder, value: Value, projection: Instruction): Value {
  if (projection.op === 'payload') return builder.payload(value, projection.detail, 'owned');
  if (projection.op !== 'field') return builder.cast(value, projection.results[0].type, 'owned');
  const fields = builder.destructure(value);
  for (const field of fields) if (field !== fields[projection.detail]) builder.destroy(field);
  return fields[projection.detail];
}

/** Moves a value out of memory that is destroyed or overwritten before anything else looks at it. */
function takeInstead({ editor }: Pass, load: Instruction): void {
  const [address] = load.operands;
  if (editor.someAt(load.position, (neighbour) => neighbour !== load)) return;
  const end = editor.starts[editor.blockAt[load.position].id + 1];
  const borrowers = dependentsOf(editor, [address]).users;
  for (let position = load.position + 1; position < end; position++) {
    const next = editor.slots[position];
    if (!Array.isArray(next) && next.op === 'destroy_address' && next.operands[0] === address) {
      editor.remove(next);
      return editor.replace(load, [rewritten(load, 'load_take', undefined, [address])]);
    }
    if (
      editor.someAt(
        position,
        (other) => isBarrier(other) || other.op === 'destroy' || borrowers.has(other),
      )
    )
      return;
  }
}
