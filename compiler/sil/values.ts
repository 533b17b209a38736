/** Numbering and replacing values. SIL keeps no use lists: a pass that needs them makes them. */
import type { Instruction, Value } from './instructions';
import type { SILFunction } from './module';

/** Gives the values of `fn` the ids from 0, and answers how many there are. */
export function numberValues(fn: SILFunction): number {
  let count = 0;
  for (const block of fn.blocks) {
    for (const param of block.params) param.id = count++;
    for (const { results } of block.instructions) {
      for (let i = 0; i < results.length; i++) results[i].id = count++;
    }
  }
  return count;
}

/** What `value` has been replaced by, or itself. */
export function resolved(value: Value): Value {
  while (value.replacement) value = value.replacement;
  return value;
}

export function resolveOperands(operands: Value[]): void {
  for (let i = 0; i < operands.length; i++) {
    if (operands[i].replacement) operands[i] = resolved(operands[i]);
  }
}

/** Rewrites every use of a value that has a `replacement`. */
export function applyReplacements(fn: SILFunction): void {
  for (const block of fn.blocks) {
    for (const { operands } of block.instructions) resolveOperands(operands);
  }
}

export function* instructionsOf(fn: SILFunction): Iterable<Instruction> {
  for (const block of fn.blocks) yield* block.instructions;
}
