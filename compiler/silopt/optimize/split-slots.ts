import { addressType } from '../../ast/types';
import { Builder } from '../../sil/builder';
import { Block, type Instruction, type Value } from '../../sil/instructions';
import type { SILFunction } from '../../sil/module';
import { fieldTypesOf, hasDeinit, objectTypeOf } from '../../sil/types';
import { applyReplacements, resolveOperands } from '../../sil/values';
import { makeValue } from '../transform/make';

/** Whether `instruction` only reads or writes the whole value at its operand `position`. */
export function isWholeAccess({ op }: Instruction, position: number): boolean {
  switch (op) {
    case 'load_copy':
    case 'load_take':
    case 'load_borrow':
    case 'destroy_address':
      return true;
    case 'store':
    case 'assign':
      return position === 1;
    default:
      return false;
  }
}

/** Gives each field of a struct or tuple on the stack its own slot, where fields are accessed singly. */
export function splitSlots(fn: SILFunction): boolean {
  const candidates = new Set<Value>();
  const pinned = new Set<Value>();
  for (const block of fn.blocks) {
    for (const instruction of block.instructions) {
      const { operands } = instruction;
      for (let i = 0; i < operands.length; i++) {
        if (operands[i].definition?.op !== 'alloc_stack') continue;
        if (instruction.op === 'field_address') candidates.add(operands[i]);
        else if (!isWholeAccess(instruction, i)) pinned.add(operands[i]);
      }
    }
  }
  const fields = new Map<Value, Value[]>();
  for (const slot of candidates) {
    if (pinned.has(slot) || hasDeinit(objectTypeOf(slot.type))) continue;
    const types = fieldTypesOf(objectTypeOf(slot.type));
    fields.set(
      slot,
      types.map((type) => makeValue('alloc_stack', '', [], addressType(type), slot.definition!)),
    );
  }
  if (fields.size === 0) return false;

  const builder = new Builder(fn, undefined);
  for (const block of fn.blocks) {
    const output = new Block();
    builder.moveTo(output);
    for (const instruction of block.instructions) {
      resolveOperands(instruction.operands);
      const slot =
        instruction.op === 'alloc_stack' ? instruction.results[0] : instruction.operands.at(-1);
      const parts = slot && fields.get(slot);
      builder.location = instruction.location;
      if (parts) splitAccess(builder, instruction, parts);
      else output.instructions.push(instruction);
    }
    block.instructions = output.instructions;
  }
  applyReplacements(fn);
  return true;
}

function splitAccess(builder: Builder, access: Instruction, parts: readonly Value[]): void {
  const [result] = access.results;
  switch (access.op) {
    case 'alloc_stack':
      for (const part of parts) builder.block!.instructions.push(part.definition!);
      return;
    case 'field_address':
      result.replacement = parts[access.detail];
      return;
    case 'load_copy':
      result.replacement = builder.aggregate(
        parts.map((part) => builder.loadCopy(part)),
        result.type,
      );
      return;
    case 'load_take':
      result.replacement = builder.aggregate(
        parts.map((part) => builder.loadTake(part)),
        result.type,
      );
      return;
    case 'load_borrow':
      result.replacement = builder.aggregate(
        parts.map((part) => builder.loadBorrow(part)),
        result.type,
        'borrowed',
      );
      return;
    case 'store':
      return builder
        .destructure(access.operands[0])
        .forEach((field, i) => builder.store(field, parts[i]));
    case 'assign':
      return builder
        .destructure(access.operands[0])
        .forEach((field, i) => builder.assign(field, parts[i]));
    default:
      for (const part of parts) builder.destroyAddress(part);
  }
}
