/** Loose instructions, for passes that place them themselves. Each takes its location from `like`. */
import { type Type, noTypes } from '../../ast/types';
import {
  type Block,
  type Details,
  type Forwarding,
  type Instruction,
  type Opcode,
  Value,
  makeInstruction,
} from '../../sil/instructions';

const noTargets: Block[] = [];

export function makeEffect<Op extends Opcode>(
  op: Op,
  detail: Details[Op],
  operands: Value[],
  like: Instruction,
): Instruction {
  return makeInstruction(op, detail, operands, noTypes, noTargets, like.location);
}

/** The result of a new instruction, which is its `definition`. */
export function makeValue<Op extends Opcode>(
  op: Op,
  detail: Details[Op],
  operands: Value[],
  type: Type,
  like: Instruction,
  ownership: Forwarding = 'owned',
): Value {
  const instruction = makeEffect(op, detail, operands, like);
  instruction.results = [new Value(type, ownership === 'borrowed', instruction)];
  return instruction.results[0];
}

export function makeBranch(target: Block, args: Value[], like: Instruction): Instruction {
  return makeInstruction('branch', undefined, args, noTypes, [target], like.location);
}

/** A new instruction that takes over the results and targets of `old`. */
export function rewritten<Op extends Opcode>(
  old: Instruction,
  op: Op,
  detail: Details[Op],
  operands: Value[],
  types: readonly Type[] = noTypes,
): Instruction {
  const instruction = makeInstruction(op, detail, operands, types, old.targets, old.location);
  instruction.results = old.results;
  for (const result of old.results) result.definition = instruction;
  return instruction;
}
