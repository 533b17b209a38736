/** A closure that could escape, but is only called and lent, gets its context on the stack. */
import type { Instruction, InstructionOf, Value } from '../../sil/instructions';
import { abstractSignature } from '../../sil/calls';
import type { SILFunction } from '../../sil/module';
import { isOwned } from '../../sil/ownership';
import { Editor } from '../transform/editor';
import { makeEffect } from '../transform/make';

function holdsCaptures(instruction: Instruction): instruction is InstructionOf<'make_closure'> {
  return (
    instruction.op === 'make_closure' &&
    instruction.detail.context === 'heap' &&
    instruction.operands.some(isOwned)
  );
}

export function promoteClosures(fn: SILFunction): boolean {
  // A coroutine's frame ends at its `yield`.
  if (fn.signature.yields) return false;
  if (!fn.blocks.some(({ instructions }) => instructions.some(holdsCaptures))) return false;
  const editor = new Editor(fn);
  editor.forEach((closure) => {
    if (!holdsCaptures(closure)) return;
    const destroys = destroysIfLocal(editor, closure.results[0]);
    if (!destroys?.length) return;
    closure.detail = { target: closure.detail.target, context: 'stack' };
    // The context only borrows its captures now, so they end where it did.
    const captures = closure.operands.filter(isOwned);
    for (const destroy of destroys) {
      const ends = captures.map((capture) => makeEffect('destroy', undefined, [capture], destroy));
      editor.replace(destroy, [destroy, ...ends]);
    }
  });
  return editor.commit();
}

/** What ends the closure, unless something may keep it. */
function destroysIfLocal(editor: Editor, closure: Value): Instruction[] | undefined {
  const destroys: Instruction[] = [];
  const aliases = [closure];
  for (const alias of aliases) {
    for (const user of editor.usersOf(alias)) {
      if (user.op === 'destroy') destroys.push(user);
      else if (user.op === 'cast') aliases.push(user.results[0]);
      else if (!onlyCalls(user, alias)) return undefined;
    }
  }
  return destroys;
}

function onlyCalls(user: Instruction, closure: Value): boolean {
  if (user.op !== 'apply' && user.op !== 'try_apply') return false;
  const { params } = abstractSignature(user.detail, user.operands);
  return user.operands.every((operand, i) => {
    if (operand !== closure || i === params.length) return true;
    const { type, convention } = params[i];
    return convention === 'borrowed' && type.kind === 'function' && type.isNoEscape;
  });
}
