/**
 * Proves that each owned value is consumed once on every path that leaves the function, and that
 * nothing is used after what it depends on is gone. One pass in block order is enough, because all
 * edges into a block must bring the same live values.
 */
import { blocksThatExit } from './cfg';
import type { Block, Instruction, Value } from './instructions';
import type { SILFunction } from './module';
import { consumesOperand, dependsOnOperands, isOwned, ownershipOf } from './ownership';
import type { Fault } from './verify';

/** The blocks must be sorted and the values numbered. */
export function findOwnershipFault(
  fn: SILFunction,
  predecessors: readonly Block[][],
): Fault | undefined {
  const exits = blocksThatExit(fn, predecessors);
  const liveAtStart: (Set<Value> | undefined)[] = [new Set()];
  /** The owned values that must be alive wherever the key is used. */
  const owners = new Map<Value, readonly Value[]>();

  function define(value: Value, live: Set<Value>): void {
    const inherited =
      value.definition && dependsOnOperands(value)
        ? value.definition.operands.flatMap((operand, i) =>
            consumesOperand(value.definition!, i) ? [] : (owners.get(operand) ?? []),
          )
        : [];
    const isTracked = needsConsuming(value);
    if (isTracked) live.add(value);
    owners.set(value, [...new Set(isTracked ? [value, ...inherited] : inherited)]);
  }

  function run(instruction: Instruction, live: Set<Value>): string | undefined {
    const { operands } = instruction;
    const consumed = operands.filter(
      (operand, i) => consumesOperand(instruction, i) && ownershipOf(operand) !== 'trivial',
    );
    for (const operand of consumed) {
      if (operand.definition?.op === 'undefined') continue;
      if (!isOwned(operand)) return `%${operand.id} is borrowed, and cannot be consumed`;
      if (!live.delete(operand)) return `%${operand.id} has been consumed already`;
    }
    for (const [i, operand] of operands.entries()) {
      const gone = owners
        .get(operand)!
        .find(
          (owner) => !live.has(owner) && !(owner === operand && consumesOperand(instruction, i)),
        );
      if (gone) return `%${operand.id} is used after %${gone.id} was consumed`;
    }
    if (instruction.op === 'end_apply') live.delete(operands[0]);
    for (const result of instruction.results) define(result, live);
    const leaves = instruction.op === 'return' || instruction.op === 'throw';
    return leaves && live.size > 0 ? `%${[...live][0].id} is never consumed` : undefined;
  }

  for (const block of fn.blocks) {
    const live = new Set(liveAtStart[block.id]);
    for (const param of block.params) define(param, live);
    for (const instruction of block.instructions) {
      const message = run(instruction, live);
      if (message) return { message, block, instruction };
    }
    for (const successor of block.successors) {
      const known = liveAtStart[successor.id];
      if (!known) {
        liveAtStart[successor.id] = new Set(live);
      } else if (!exits[successor.id]) {
        for (const value of known) if (!live.has(value)) known.delete(value);
      } else {
        const odd = [...known, ...live].find((value) => known.has(value) !== live.has(value));
        if (odd)
          return {
            message: `%${odd.id} is alive on only some of the edges into the block`,
            block: successor,
          };
      }
    }
  }
  return undefined;
}

function needsConsuming(value: Value): boolean {
  return value.type.kind === 'token' || (isOwned(value) && value.definition?.op !== 'undefined');
}
