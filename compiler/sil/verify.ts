/** Checks that a function is well formed: its structure and types here, its ownership next door. */
import { type Type, TypeFlags, isNever } from '../ast/types';
import { internalError } from '../basic/errors';
import { signatureOfCall, substituteSignature } from './calls';
import { dominates, immediateDominators, predecessorsOf, sortBlocks } from './cfg';
import { type Block, type Instruction, type Value, isTerminator } from './instructions';
import type { SILFunction } from './module';
import { printFunction, printInstruction, printSILType } from './print';
import { fieldTypesOf, lowerType, objectTypeOf, payloadTypeOf } from './types';
import { numberValues } from './values';
import { findOwnershipFault } from './verify-ownership';

export interface Fault {
  readonly message: string;
  readonly block: Block;
  readonly instruction?: Instruction;
}

/** Throws an internal error that describes the first fault of `fn`. Leaves its blocks as they are. */
export function verifyFunction(fn: SILFunction): void {
  if (fn.blocks.length === 0) return;
  const { blocks } = fn;
  const fault = findMissingTerminator(fn) ?? findFaultOfReachable(fn);
  fn.blocks = blocks;
  if (!fault) return;
  const listing = printFunction(fn);
  const where = fault.instruction ? `: ${printInstruction(fault.instruction)}` : '';
  internalError(
    `invalid SIL in ${fn.name}, bb${blocks.indexOf(fault.block)}${where}: ${fault.message}\n${listing}`,
  );
}

function findMissingTerminator(fn: SILFunction): Fault | undefined {
  const members = new Set(fn.blocks);
  for (const block of fn.blocks) {
    const first = block.instructions.findIndex(isTerminator);
    if (first < 0 || first !== block.instructions.length - 1)
      return { message: 'a block must end at its one terminator', block };
    if (!block.successors.every((target) => members.has(target)))
      return { message: 'a target is not in the function', block };
  }
  return undefined;
}

function findFaultOfReachable(fn: SILFunction): Fault | undefined {
  numberValues(fn);
  sortBlocks(fn);
  const predecessors = predecessorsOf(fn);
  const dominators = immediateDominators(fn, predecessors);
  const homes = new Map<Value, Block>();
  for (const block of fn.blocks) {
    for (const param of block.params) homes.set(param, block);
    for (const instruction of block.instructions) {
      const undefinedOperand = instruction.operands.findIndex((operand) => {
        const home = homes.get(operand);
        return !home || !dominates(dominators, home, block);
      });
      const message =
        undefinedOperand >= 0
          ? `operand ${undefinedOperand} is used where it is not defined`
          : typeFault(fn, instruction, predecessors);
      if (message) return { message, block, instruction };
      for (const result of instruction.results) homes.set(result, block);
    }
  }
  return findOwnershipFault(fn, predecessors);
}

const unlowered =
  TypeFlags.Parameter |
  TypeFlags.TypeVariable |
  TypeFlags.Error |
  TypeFlags.LValue |
  TypeFlags.Placeholder;

function typeFault(
  fn: SILFunction,
  instruction: Instruction,
  predecessors: readonly Block[][],
): string | undefined {
  const { operands, results, targets } = instruction;
  const unfit = [...instruction.types, ...results.map(typeOf)].find(
    (type) => type.flags & unlowered || lowerType(type) !== type,
  );
  if (unfit) return `'${printSILType(unfit)}' is not a lowered contextual type`;
  if (results.some((result) => result.definition !== instruction))
    return 'a result has another definition';
  switch (instruction.op) {
    case 'store':
    case 'assign':
      if (operands[1].type.kind !== 'address') return 'the destination is not an address';
      return mismatch([operands[0]], [objectTypeOf(operands[1].type)]);
    case 'load_copy':
    case 'load_take':
    case 'load_borrow':
      if (operands[0].type.kind !== 'address') return 'the source is not an address';
      return mismatch(results, [objectTypeOf(operands[0].type)]);
    case 'aggregate':
      return mismatch(operands, fieldTypesOf(results[0].type));
    case 'enum': {
      const payload = payloadTypeOf(results[0].type, instruction.detail);
      return mismatch(operands, payload ? [payload] : []);
    }
    case 'apply':
    case 'begin_apply':
    case 'try_apply': {
      const signature = signatureOfCall(instruction);
      const args = instruction.detail.kind === 'value' ? operands.slice(0, -1) : operands;
      if ((instruction.op === 'begin_apply') !== (signature.yields !== undefined))
        return 'coroutines, and only they, need begin_apply';
      const fault = mismatch(args, signature.params.map(typeOf));
      if (fault || instruction.op === 'begin_apply') return fault;
      if (instruction.op === 'apply') return mismatch(results, [signature.result]);
      if (!signature.thrown) return 'the callee cannot throw';
      if (targets.some((target) => predecessors[target.id].length > 1))
        return 'a target has another predecessor';
      return (
        mismatch(targets[0].params, [signature.result]) ??
        mismatch(targets[1].params, [signature.thrown])
      );
    }
    case 'make_closure': {
      const { params } = substituteSignature(
        instruction.detail.target.signature,
        instruction.types,
      );
      return mismatch(operands, params.slice(params.length - operands.length).map(typeOf));
    }
    case 'branch':
      return mismatch(operands, targets[0].params.map(typeOf));
    case 'cond_branch':
    case 'switch_enum':
      return targets.some((target) => target.params.length > 0)
        ? 'a target has parameters'
        : undefined;
    case 'return':
      return mismatch(operands, [fn.signature.result]);
    case 'throw':
      return fn.signature.thrown
        ? mismatch(operands, [fn.signature.thrown])
        : 'the function cannot throw';
    case 'yield':
      return fn.signature.yields
        ? mismatch(operands, [fn.signature.yields])
        : 'the function is no coroutine';
    default:
      return undefined;
  }
}

function typeOf({ type }: { readonly type: Type }): Type {
  return type;
}

function mismatch(values: readonly Value[], expected: readonly Type[]): string | undefined {
  if (values.length !== expected.length)
    return `${values.length} values where ${expected.length} belong`;
  const position = values.findIndex((value, i) => !haveSameShape(value.type, expected[i]));
  if (position < 0) return undefined;
  return `value ${position} is '${printSILType(values[position].type)}', not '${printSILType(expected[position])}'`;
}

/** Function types that differ in effects or in being escaping are called alike. */
function haveSameShape(a: Type, b: Type): boolean {
  if (a === b) return true;
  if (a.kind !== 'function' || b.kind !== 'function') return isNever(a);
  return a.convention === b.convention && a.params.length === b.params.length;
}
