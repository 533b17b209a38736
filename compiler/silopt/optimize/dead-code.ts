import { builtinInfo } from '../../sil/builtins';
import { predecessorsOf } from '../../sil/cfg';
import type { Block, Instruction, Value } from '../../sil/instructions';
import type { SILFunction } from '../../sil/module';
import { isOwned } from '../../sil/ownership';
import { isTrivial } from '../../sil/types';
import { numberValues } from '../../sil/values';

/** Removes the instructions and block parameters whose values nothing needs. */
export function removeDeadCode(fn: SILFunction): boolean {
  const isLive = new Uint8Array(numberValues(fn));
  const predecessors = predecessorsOf(fn);
  const homes = new Map<Value, Block>();
  const pending: Value[] = [];
  const need = (value: Value): void => {
    if (!isLive[value.id]) pending.push(value);
    isLive[value.id] = 1;
  };
  for (const block of fn.blocks) {
    const isBranchedTo = predecessors[block.id][0]?.terminator.op === 'branch';
    for (const param of block.params) {
      if (isBranchedTo) homes.set(param, block);
      if (!isBranchedTo || !isTrivial(param.type)) need(param);
    }
    for (const instruction of block.instructions) {
      if (instruction.op === 'branch' || isRemovable(instruction)) continue;
      instruction.operands.forEach(need);
      for (const result of instruction.results) isLive[result.id] = 1;
    }
  }
  for (let value = pending.pop(); value; value = pending.pop()) {
    const home = value.definition ? undefined : homes.get(value);
    if (value.definition) value.definition.operands.forEach(need);
    else if (home)
      for (const from of predecessors[home.id])
        need(from.terminator.operands[home.params.indexOf(value)]);
  }

  let changed = false;
  const isKept = ({ results }: Instruction): boolean =>
    results.length !== 1 || isLive[results[0].id] === 1;
  for (const block of fn.blocks) {
    if (!block.instructions.every(isKept)) {
      block.instructions = block.instructions.filter(isKept);
      changed = true;
    }
    const { params } = block;
    if (params.every((param) => isLive[param.id])) continue;
    for (const { terminator } of predecessors[block.id]) {
      terminator.operands = terminator.operands.filter((_, i) => isLive[params[i].id]);
    }
    block.params = params.filter((param) => isLive[param.id]);
    changed = true;
  }
  return changed;
}

function isRemovable(instruction: Instruction): boolean {
  switch (instruction.op) {
    case 'integer':
    case 'float':
    case 'bytes':
    case 'metatype':
    case 'undefined':
    case 'c_function':
    case 'field':
    case 'field_address':
    case 'payload_address':
    case 'box_address':
    case 'property_address':
    case 'alloc_stack':
    case 'load_borrow':
    case 'address_to_pointer':
    case 'pointer_to_address':
    case 'type_of':
      return true;
    case 'global_address':
      return !instruction.detail.initializer;
    case 'aggregate':
    case 'enum':
    case 'payload':
    case 'cast':
    case 'erase':
    case 'load_copy':
      // These may consume a value, which then must stay consumed.
      return (
        instruction.results[0].isBorrowed ||
        !(isOwned(instruction.results[0]) || instruction.operands.some(isOwned))
      );
    case 'builtin': {
      const { effect } = builtinInfo(instruction.detail);
      return (effect === 'none' || effect === 'reads') && !isOwned(instruction.results[0]);
    }
    default:
      return false;
  }
}
