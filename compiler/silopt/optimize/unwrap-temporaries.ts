/**
 * A struct, enum, closure or box that is made only to be looked into and thrown away need not own its
 * contents. Once it borrows them, projections fold to the contents and the wrapper itself dies.
 */
import { addressType } from '../../ast/types';
import type { Instruction, InstructionOf, Value } from '../../sil/instructions';
import { isOwned } from '../../sil/ownership';
import { hasDeinit, isTrivial, objectTypeOf } from '../../sil/types';
import { consumes } from '../analysis/lifetimes';
import type { Editor } from '../transform/editor';
import { makeEffect, makeValue } from '../transform/make';

export function unwrapTemporary(editor: Editor, instruction: Instruction): void {
  switch (instruction.op) {
    case 'aggregate':
    case 'enum':
    case 'cast':
      if (isOwned(instruction.results[0]) && !hasDeinit(instruction.results[0].type))
        borrowContents(editor, instruction);
      return;
    case 'make_closure':
      return unwrapClosure(editor, instruction);
    case 'alloc_box':
      return moveBoxToStack(editor, instruction);
    case 'erase':
      return removeIfOnlyDestroyed(editor, instruction, instruction.operands);
    case 'make_reference':
      return removeIfOnlyDestroyed(editor, instruction, []);
    default:
  }
}

function destroysOf(values: readonly Value[], like: Instruction): Instruction[] {
  return values
    .filter((value) => !isTrivial(value.type))
    .map((value) => makeEffect('destroy', undefined, [value], like));
}

function removeIfOnlyDestroyed(
  editor: Editor,
  instruction: Instruction,
  consumed: readonly Value[],
): void {
  const [result] = instruction.results;
  const users = [...editor.usersOf(result)];
  if (isTrivial(result.type) || !users.every(({ op }) => op === 'destroy')) return;
  for (const destroy of users) editor.replace(destroy, destroysOf(consumed, destroy));
  editor.remove(instruction);
}

function borrowContents(editor: Editor, wrapper: Instruction): void {
  const [result] = wrapper.results;
  const consumers = editor.usersOf(result).filter((user) => consumes(user, result));
  const undoes = (consumer: Instruction): boolean =>
    (wrapper.op === 'aggregate' && consumer.op === 'destructure') ||
    (wrapper.op === 'enum' && consumer.op === 'payload' && consumer.detail === wrapper.detail) ||
    (wrapper.op === 'cast' &&
      consumer.op === 'cast' &&
      consumer.results[0].type === wrapper.operands[0].type);
  if (!consumers.every((consumer) => consumer.op === 'destroy' || undoes(consumer))) return;
  if (wrapper.op === 'cast' && isTrivial(wrapper.operands[0].type)) return;
  result.isBorrowed = true;
  for (const consumer of consumers) {
    editor.replace(
      consumer,
      consumer.op === 'destroy' ? destroysOf(wrapper.operands, consumer) : [],
    );
    consumer.results.forEach((part, i) => editor.replaceUses(part, wrapper.operands[i]));
  }
  // Marks the function as edited even when the wrapper had no consumer.
  editor.replace(wrapper, [wrapper]);
}

/** Removes an unused closure, and moves one that is only called to the stack. */
function unwrapClosure(editor: Editor, closure: InstructionOf<'make_closure'>): void {
  const [result] = closure.results;
  const { target, context } = closure.detail;
  removeIfOnlyDestroyed(editor, closure, context === 'heap' ? closure.operands : []);
  if (
    !editor.has(closure) ||
    context === 'stack' ||
    closure.operands.length === 0 ||
    !isOnlyCalled(editor, result)
  )
    return;
  for (const user of [...editor.usersOf(result)]) {
    if (user.op === 'destroy') editor.replace(user, [user, ...destroysOf(closure.operands, user)]);
  }
  closure.detail = { target, context: 'stack' };
  editor.replace(closure, [closure]);
}

function isOnlyCalled(editor: Editor, value: Value): boolean {
  return editor.usersOf(value).every((user) => {
    if (user.op === 'destroy') return true;
    if (user.op === 'cast')
      return user.results[0].isBorrowed && isOnlyCalled(editor, user.results[0]);
    const isValueCall =
      (user.op === 'apply' || user.op === 'try_apply') && user.detail.kind === 'value';
    return isValueCall && user.operands.indexOf(value) === user.operands.length - 1;
  });
}

function moveBoxToStack(editor: Editor, box: InstructionOf<'alloc_box'>): void {
  const users = [...editor.usersOf(box.results[0])];
  if (!users.every(({ op }) => op === 'box_address' || op === 'destroy' || op === 'dealloc_box'))
    return;
  const contents = objectTypeOf(box.results[0].type);
  const slot = makeValue('alloc_stack', box.detail, [], addressType(contents), box);
  editor.insertBefore(box, slot.definition!);
  for (const user of users) {
    const destroysContents = user.op === 'destroy' && !isTrivial(contents);
    editor.replace(
      user,
      destroysContents ? [makeEffect('destroy_address', undefined, [slot], user)] : [],
    );
    if (user.op === 'box_address') editor.replaceUses(user.results[0], slot);
  }
  editor.remove(box);
}
