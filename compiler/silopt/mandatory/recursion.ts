/** Reports calls that lead back to their own function where that cannot work. */
import { diagnose } from '../../basic/diagnostics';
import { contextArgsOf } from '../../sema/generics/substitute';
import { type Instruction, isCall } from '../../sil/instructions';
import type { SILFunction } from '../../sil/module';
import { instructionsOf } from '../../sil/values';
import { errors } from './diagnostics';

function directCalleeOf(instruction: Instruction): SILFunction | undefined {
  return isCall(instruction) && instruction.detail.kind === 'direct'
    ? instruction.detail.target
    : undefined;
}

/** A `@_transparent` function is always inlined, so it cannot reach itself through others that are. */
function diagnoseCircularInlining(fn: SILFunction): void {
  for (const call of instructionsOf(fn)) {
    const reached = new Set([directCalleeOf(call)]);
    for (const callee of reached) {
      if (callee?.inline !== 'transparent' || callee.isImported) continue;
      for (const instruction of instructionsOf(callee)) reached.add(directCalleeOf(instruction));
    }
    if (reached.has(fn)) return void diagnose(call.location, errors.circularInlining());
  }
}

/** Warns if every path through `fn` calls it again, with no way to return or to stop before. */
function diagnoseInfiniteRecursion(fn: SILFunction): void {
  const generics = contextArgsOf(fn.signature.generics);
  const isRecursive = (instruction: Instruction): boolean =>
    directCalleeOf(instruction) === fn &&
    instruction.types.every((type, i) => type === generics[i]);
  const calls: Instruction[] = [];
  const reached = new Set([fn.blocks[0]]);
  for (const block of reached) {
    const call = block.instructions.find(isRecursive);
    const { op } = block.terminator;
    if (call) calls.push(call);
    else if (op !== 'trap' && block.successors.length === 0) return;
    else for (const successor of block.successors) reached.add(successor);
  }
  for (const { location } of calls) diagnose(location, errors.infiniteRecursion());
}

export function diagnoseRecursion(fn: SILFunction): void {
  if (fn.inline === 'transparent') diagnoseCircularInlining(fn);
  else diagnoseInfiniteRecursion(fn);
}
