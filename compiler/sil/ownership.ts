import { builtinInfo } from './builtins';
import { abstractSignature } from './calls';
import type { Instruction, Ownership, Value } from './instructions';
import { isTrivial } from './types';

export function ownershipOf(value: Value): Ownership {
  if (isTrivial(value.type)) return 'trivial';
  return value.isBorrowed ? 'borrowed' : 'owned';
}

export function isOwned(value: Value): boolean {
  return !value.isBorrowed && !isTrivial(value.type);
}

/** Whether the operand at `position` is consumed, supposing that it is not trivial. */
export function consumesOperand(instruction: Instruction, position: number): boolean {
  switch (instruction.op) {
    case 'destroy':
    case 'destructure':
    case 'dealloc_box':
    case 'dealloc_object':
    case 'erase':
    case 'return':
    case 'throw':
    case 'branch':
      return true;
    case 'store':
    case 'assign':
      return position === 0;
    case 'aggregate':
    case 'enum':
    case 'payload':
    case 'cast':
    case 'mark_uninitialized':
      return !instruction.results[0].isBorrowed;
    case 'make_closure':
      return instruction.detail.context === 'heap';
    case 'apply':
    case 'try_apply':
    case 'begin_apply':
      return (
        abstractSignature(instruction.detail, instruction.operands).params[position]?.convention ===
        'owned'
      );
    case 'builtin':
      return builtinInfo(instruction.detail).consumes === position;
    default:
      return false;
  }
}

/** Whether `result` is valid only while the operands that its instruction borrows are alive. */
export function dependsOnOperands(result: Value): boolean {
  const instruction = result.definition!;
  switch (instruction.op) {
    case 'box_address':
    case 'property_address':
    case 'field_address':
    case 'payload_address':
    case 'open_address':
      return true;
    case 'begin_apply':
      return (
        result.type.kind === 'address' || result.type.kind === 'token' || !isTrivial(result.type)
      );
    case 'make_closure':
      return instruction.detail.context === 'stack';
    default:
      return result.type.kind === 'address' || ownershipOf(result) === 'borrowed';
  }
}
