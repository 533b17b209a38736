/**
 * Finds the loads of large trivial values that need no copy. Such a value can stay where it was
 * loaded from if nothing writes to memory before its last use. That makes reading one element of an
 * inline array, or one field of a large struct, cost no more than that element.
 */
import { builtinInfo } from '../sil/builtins';
import type { Block, Instruction, Value } from '../sil/instructions';
import type { SILFunction } from '../sil/module';
import { isTrivial } from '../sil/types';
import type { FunctionState } from './function-state';
import { layoutOf } from './layout';
import { isInRegisters } from './values';

/** The search gives up after this many blocks. */
const longestSearch = 400;

/** The instructions that use each value of a function. */
export type Uses = ReadonlyMap<Value, readonly Instruction[]>;

function usesIn({ blocks }: SILFunction): Uses {
  const uses = new Map<Value, Instruction[]>();
  for (const { instructions } of blocks) {
    for (const instruction of instructions) {
      for (const operand of instruction.operands) {
        const known = uses.get(operand);
        if (known) known.push(instruction);
        else uses.set(operand, [instruction]);
      }
    }
  }
  return uses;
}

/** How an instruction uses a value in memory, or a pointer into one. */
function useOf(user: Instruction): 'reads' | 'pointsInto' | 'other' {
  switch (user.op) {
    case 'field':
    case 'payload':
    case 'load_copy':
    case 'load_borrow':
      // A large result may stay in place too.
      return isInRegisters(user.results[0].type) ? 'reads' : 'pointsInto';
    case 'field_address':
    case 'pointer_to_address':
    case 'cast':
      return 'pointsInto';
    case 'switch_enum':
      return 'reads';
    case 'builtin':
      if (user.detail === 'keepAlive') return 'reads';
      return ['addressOfValue', 'index', 'convert'].includes(user.detail) ? 'pointsInto' : 'other';
    default:
      return 'other';
  }
}

/** All that reads the memory of `value`, or nothing if that cannot be told. */
function readersOf(value: Value, uses: Uses): Set<Instruction> | undefined {
  const readers = new Set<Instruction>();
  const pending = [value];
  for (const each of pending) {
    for (const user of uses.get(each) ?? []) {
      const use = useOf(user);
      if (use === 'other') return undefined;
      readers.add(user);
      if (use === 'pointsInto') pending.push(user.results[0]);
    }
  }
  return readers;
}

function mayWrite(instruction: Instruction): boolean {
  switch (instruction.op) {
    case 'builtin':
      return builtinInfo(instruction.detail).effect === 'any' && instruction.detail !== 'keepAlive';
    case 'integer':
    case 'float':
    case 'bytes':
    case 'metatype':
    case 'field':
    case 'payload':
    case 'cast':
    case 'field_address':
    case 'property_address':
    case 'pointer_to_address':
    case 'address_to_pointer':
    case 'alloc_stack':
    case 'cond_branch':
    case 'switch_enum':
      return false;
    // A large result may be built where it is stored next.
    case 'load_copy':
    case 'load_borrow':
    case 'aggregate':
    case 'enum':
      return !isInRegisters(instruction.results[0].type);
    case 'branch':
      return instruction.operands.some(({ type }) => !isInRegisters(type));
    default:
      return true;
  }
}

/** Whether the result of `load`, which is being emitted, can be left in the memory it comes from. */
export function staysInPlace(state: FunctionState, load: Instruction): boolean {
  const [result] = load.results;
  if (layoutOf(result.type).kind !== 'memory' || !isTrivial(result.type)) return false;
  const { block } = state;
  const readers = readersOf(result, (state.uses ??= usesIn(state.source)));
  if (!readers) return false;
  // Follows every path from the load until it comes back there, noting whether it has written.
  const seen = { clean: new Set<Block>(), written: new Set<Block>() };
  const paths = [{ block, start: block.instructions.indexOf(load) + 1, hasWritten: false }];
  for (const path of paths) {
    if (paths.length > longestSearch) return false;
    const { instructions, successors } = path.block;
    let { start: position, hasWritten } = path;
    for (; position < instructions.length && instructions[position] !== load; position++) {
      if (hasWritten && readers.has(instructions[position])) return false;
      hasWritten ||= mayWrite(instructions[position]);
    }
    if (position < instructions.length) continue;
    const entered = hasWritten ? seen.written : seen.clean;
    for (const next of successors) {
      if (!entered.has(next)) paths.push({ block: next, start: 0, hasWritten });
      entered.add(next);
    }
  }
  return true;
}
