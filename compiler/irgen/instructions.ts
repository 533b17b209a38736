/** Sends each SIL instruction to the code that lowers it. */
import { internalError, unreachable } from '../basic/errors';
import type { Instruction, Value } from '../sil/instructions';
import { objectTypeOf } from '../sil/types';
import { ObjectLayout } from './abi';
import { emitAggregate, emitField, fieldAddress } from './aggregates';
import { noteAddressFlow, regionOf } from './aliasing';
import { emitBranch, emitTrap, labelOf } from './blocks';
import { emitBuiltin } from './builtins';
import { emitApply, emitBeginApply, emitEndApply, emitTryApply } from './calls';
import { emitClosure } from './closures';
import { emitYield } from './coroutines';
import { emitEnum, emitPayload, emitSwitchEnum } from './enums';
import {
  emitErase,
  emitForceCast,
  emitOpen,
  emitOpenAddress,
  emitTryCast,
  emitTypeOf,
} from './existentials';
import { floatConstant } from './floats';
import type { FunctionState, Lowered } from './function-state';
import { cFunctionSymbol, emitReturn, emitThrow } from './functions';
import { emitGlobalAddress } from './globals';
import { type IRType, type Operand, integerConstant, zeroOf } from './ir-builder';
import { layoutOf } from './layout';
import { staysInPlace } from './loads';
import {
  emitAllocateBox,
  emitAllocateObject,
  emitLoadReference,
  emitMakeReference,
  propertyAddress,
} from './objects';
import { callRuntime } from './runtime-functions';
import {
  assignValue,
  borrowValue,
  changeValue,
  changeValueAt,
  copyValue,
  copyValueAt,
  lowered,
  reinterpretValue,
  single,
  storeValue,
  takeValue,
  temporary,
} from './values';

export function emitInstruction(state: FunctionState, instruction: Instruction): void {
  if (state.module.options.optimize) noteAddressFlow(state, instruction);
  const value = lower(state, instruction);
  if (value) state.values.set(instruction.results[0], typeof value === 'string' ? [value] : value);
}

function machineTypeOf(value: Value): IRType {
  return layoutOf(value.type).pieces[0].type;
}

function emitUndefined(state: FunctionState, result: Value): Lowered {
  const { kind, pieces } = layoutOf(result.type);
  return kind === 'registers'
    ? pieces.map((piece) => zeroOf(piece.type))
    : [temporary(state, result.type)];
}

/** Gives the value of an instruction that has one result; the others define their own. */
function lower(state: FunctionState, instruction: Instruction): Lowered | Operand | void {
  const { builder } = state;
  const { operands, results } = instruction;
  const first = operands[0];
  const result = results[0];
  switch (instruction.op) {
    case 'integer':
      return integerConstant(machineTypeOf(result), instruction.detail);
    case 'float':
      return floatConstant(machineTypeOf(result), instruction.detail);
    case 'bytes':
      return state.module.string(instruction.detail);
    case 'metatype':
      return;
    case 'undefined':
      return emitUndefined(state, result);
    case 'global_address':
      return emitGlobalAddress(state, instruction.detail);
    case 'c_function':
      return cFunctionSymbol(state.module, instruction.detail);

    case 'copy':
      return copyValue(state, result, first);
    case 'destroy':
      return changeValue(state, 'release', first.type, lowered(state, first));
    case 'aggregate':
      return emitAggregate(state, result, operands);
    case 'field':
      if (state.lent.has(first) && staysInPlace(state, instruction))
        return fieldAddress(state, first.type, single(state, first), instruction.detail);
      return emitField(state, result, first, instruction.detail);
    case 'destructure':
      return results.forEach((field, index) =>
        state.values.set(field, emitField(state, field, first, index)),
      );
    case 'field_address':
      return fieldAddress(
        state,
        objectTypeOf(first.type),
        single(state, first),
        instruction.detail,
      );
    case 'enum':
      return emitEnum(state, result, instruction.detail, first);
    case 'payload':
      return emitPayload(state, result, first);
    case 'cast':
      return reinterpretValue(state, result, first);
    case 'payload_address':
    case 'address_to_pointer':
    case 'pointer_to_address':
      return lowered(state, first);

    case 'alloc_stack':
      return temporary(state, objectTypeOf(result.type));
    case 'alloc_box':
      return emitAllocateBox(state, result);
    case 'box_address':
      return builder.offset(single(state, first), ObjectLayout.HeaderSize);
    case 'dealloc_box':
    case 'dealloc_object':
      return void callRuntime(builder, 'deallocateObject', single(state, first));
    case 'load_copy':
      if (staysInPlace(state, instruction)) return lowered(state, first);
      return copyValueAt(state, result, single(state, first), regionOf(state, first));
    case 'load_take':
      return takeValue(state, result, single(state, first), regionOf(state, first));
    case 'load_borrow':
      if (staysInPlace(state, instruction)) return lowered(state, first);
      return borrowValue(state, result, single(state, first), regionOf(state, first));
    case 'store':
      return storeValue(
        state,
        first.type,
        lowered(state, first),
        single(state, operands[1]),
        regionOf(state, operands[1]),
      );
    case 'assign':
      return assignValue(
        state,
        first.type,
        lowered(state, first),
        single(state, operands[1]),
        regionOf(state, operands[1]),
      );
    case 'destroy_address':
      return changeValueAt(state, 'release', objectTypeOf(first.type), single(state, first));
    case 'mark_uninitialized':
    case 'init_checkpoint':
      return internalError('raw SIL reached IRGen');

    case 'alloc_object':
      return emitAllocateObject(state, result.type, first);
    case 'property_address':
      return propertyAddress(state, first, instruction.detail);
    case 'make_reference':
      return emitMakeReference(state, result.type, single(state, first));
    case 'load_reference':
      return emitLoadReference(state, first);

    case 'erase':
      return emitErase(state, result, first);
    case 'open':
      return emitOpen(state, result, first);
    case 'open_address':
      return emitOpenAddress(state, result, first);
    case 'type_of':
      return emitTypeOf(state, result, first);
    case 'try_cast':
      return emitTryCast(state, result, first);
    case 'force_cast':
      return emitForceCast(state, result, first);

    case 'make_closure':
      return emitClosure(state, instruction);
    case 'apply':
      return emitApply(state, instruction);
    case 'try_apply':
      return emitTryApply(state, instruction);
    case 'begin_apply':
      return emitBeginApply(state, instruction);
    case 'end_apply':
      return emitEndApply(state, first);
    case 'yield':
      return emitYield(state, first);
    case 'builtin':
      return emitBuiltin(state, instruction.detail, operands, result) ?? [];

    case 'return':
      return emitReturn(state, first);
    case 'throw':
      return emitThrow(state, first);
    case 'branch':
      return emitBranch(state, instruction);
    case 'cond_branch': {
      const [ifTrue, ifFalse] = instruction.targets;
      return builder.branch(
        builder.conditionOf(single(state, first)),
        labelOf(state, ifTrue),
        labelOf(state, ifFalse),
      );
    }
    case 'switch_enum':
      return emitSwitchEnum(state, instruction);
    case 'trap':
      return emitTrap(state, instruction.detail);
    case 'unreachable':
      return builder.emit('unreachable');
    default:
      return unreachable(instruction);
  }
}
