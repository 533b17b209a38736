/**
 * A noncopyable value is lent straight from its variable's memory, as to the bindings of a
 * `switch`. Nothing may consume or change the variable while the loan is still in use. A closure that
 * has the variable's address minds only its being consumed.
 */
import { diagnose } from '../../basic/diagnostics';
import { typeOfVariable } from '../../sema/body/variables';
import { isNoncopyable, liftedParamsOf } from '../../sema/decls/copyability';
import type { Block, Value } from '../../sil/instructions';
import { type Instruction } from '../../sil/instructions';
import type { SILFunction } from '../../sil/module';
import { dependsOnOperands } from '../../sil/ownership';
import { lowerType } from '../../sil/types';
import { errors } from './diagnostics';
import type { TrackedMemory } from './tracked-memory';

/** `loan` and the values that are valid only as long as it is. */
function dependentsOf(fn: SILFunction, loan: Value): Set<Value> {
  const dependents = new Set([loan]);
  for (const block of fn.blocks) {
    for (const { operands, results } of block.instructions) {
      if (!operands.some((operand) => dependents.has(operand))) continue;
      for (const result of results) if (dependsOnOperands(result)) dependents.add(result);
    }
  }
  return dependents;
}

interface Conflict {
  readonly change: Instruction;
  readonly use: Instruction;
}

/** The first use of what `lender` lends that can follow an instruction that `endsLoan`. */
function findConflict(
  fn: SILFunction,
  lender: Instruction,
  endsLoan: (instruction: Instruction) => boolean,
): Conflict | undefined {
  const dependents = dependentsOf(fn, lender.results[0]);
  const home = fn.blocks.find(({ instructions }) => instructions.includes(lender))!;
  const pending: [Block, number, Instruction | undefined][] = [
    [home, home.instructions.indexOf(lender) + 1, undefined],
  ];
  const [seenIntact, seenEnded] = [new Set<Block>(), new Set<Block>()];
  for (const [block, start, earlier] of pending) {
    let change = earlier;
    let position = start;
    for (; position < block.instructions.length; position++) {
      const use = block.instructions[position];
      if (use === lender) break;
      if (change && use.op !== 'destroy' && use.operands.some((each) => dependents.has(each)))
        return { change, use };
      if (!change && endsLoan(use)) change = use;
    }
    const seen = change ? seenEnded : seenIntact;
    for (const next of position < block.instructions.length ? [] : block.successors) {
      if (!seen.has(next)) pending.push([next, 0, change]);
      seen.add(next);
    }
  }
  return undefined;
}

/** Reports the first loan of `memory` that outlives its value, and answers whether there is none. */
export function checkBorrows(fn: SILFunction, { mark, uses }: TrackedMemory): boolean {
  const { decl } = mark.detail;
  if (!isNoncopyable(lowerType(typeOfVariable(decl)), liftedParamsOf(decl))) return true;
  for (const [lender, { mask }] of uses) {
    const isClosure = lender.op === 'make_closure' && lender.detail.context === 'stack';
    if (lender.op !== 'load_borrow' && !isClosure) continue;
    const conflict = findConflict(fn, lender, (instruction) => {
      const use = uses.get(instruction);
      if (!use || !(use.mask & mask)) return false;
      const isChange = use.kind === 'assign' || use.kind === 'mutate';
      return use.kind === 'take' || (isChange && lender.op === 'load_borrow');
    });
    if (!conflict) continue;
    const { change, use } = conflict;
    const diagnostic =
      change.op === 'load_take'
        ? diagnose(decl.location, errors.usedAfterConsume(decl.name))
        : diagnose(change.location, errors.changedWhileBorrowed(decl.name));
    diagnostic.note(use.location, errors.usedHere());
    return false;
  }
  return true;
}
