/**
 * Reuses the result of a computation wherever an equal one is dominated by it, and decides a branch on
 * a condition that a dominating branch has tested.
 */
import { TypeFlags } from '../../ast/types';
import { builtinInfo } from '../../sil/builtins';
import { dominates, immediateDominators, predecessorsOf, sortBlocks } from '../../sil/cfg';
import type { Block, Instruction, Value } from '../../sil/instructions';
import type { SILFunction } from '../../sil/module';
import { isTrivial } from '../../sil/types';
import { applyReplacements, numberValues, resolveOperands } from '../../sil/values';
import { makeBranch } from '../transform/make';

interface Computation {
  readonly instruction: Instruction;
  readonly block: Block;
}

/** The most computations that are remembered for one operand, which keeps huge functions linear. */
const memoryLimit = 32;

export function shareValues(fn: SILFunction): boolean {
  sortBlocks(fn);
  const count = numberValues(fn);
  const predecessors = predecessorsOf(fn);
  const dominators = immediateDominators(fn, predecessors);
  /** By the id of their first operand. */
  const computations = new Array<Computation[] | undefined>(count).fill(undefined);
  const constants = new Map<unknown, Value[]>();
  const hoisted: Instruction[] = [];
  let changed = false;

  /** Constants cost nothing at run time, so each is made once, at the entry. */
  function shareConstant(instruction: Instruction): void {
    const [result] = instruction.results;
    const key = instruction.detail ?? result.type;
    let equals = constants.get(key);
    if (!equals) constants.set(key, (equals = []));
    result.replacement = equals.find(({ type }) => type === result.type);
    if (result.replacement) changed = true;
    else {
      equals.push(result);
      hoisted.push(instruction);
    }
  }

  function earlierTwin(instruction: Instruction, block: Block): Instruction | undefined {
    const known = (computations[instruction.operands[0].id] ??= []);
    for (const other of known) {
      if (areTwins(other.instruction, instruction) && dominates(dominators, other.block, block))
        return other.instruction;
    }
    if (known.length < memoryLimit) known.push({ instruction, block });
    return undefined;
  }

  function knownOutcome(test: Instruction, block: Block): Block | undefined {
    const known = (computations[test.operands[0].id] ??= []);
    for (const other of known) {
      if (other.instruction.op !== 'cond_branch') continue;
      const taken = other.instruction.targets.findIndex(
        (target) => predecessors[target.id].length === 1 && dominates(dominators, target, block),
      );
      if (taken >= 0) return test.targets[taken];
    }
    if (known.length < memoryLimit) known.push({ instruction: test, block });
    return undefined;
  }

  for (const block of fn.blocks) {
    const output: Instruction[] = [];
    for (const instruction of block.instructions) {
      resolveOperands(instruction.operands);
      if (isConstant(instruction)) {
        shareConstant(instruction);
        continue;
      }
      const twin = isRepeatable(instruction) ? earlierTwin(instruction, block) : undefined;
      const outcome =
        instruction.op === 'cond_branch' ? knownOutcome(instruction, block) : undefined;
      if (twin) instruction.results[0].replacement = twin.results[0];
      else output.push(outcome ? makeBranch(outcome, [], instruction) : instruction);
      changed ||= twin !== undefined || outcome !== undefined;
    }
    block.instructions = output;
  }
  fn.blocks[0].instructions = hoisted.concat(fn.blocks[0].instructions);
  if (changed) applyReplacements(fn);
  return changed;
}

/** An opened type has no meaning before the instruction that opens it. */
function isConstant({ op, results }: Instruction): boolean {
  return (
    op === 'integer' || (op === 'metatype' && !(results[0].type.flags & TypeFlags.OpenedArchetype))
  );
}

function isRepeatable(instruction: Instruction): boolean {
  const [result] = instruction.results;
  switch (instruction.op) {
    case 'field':
    case 'field_address':
    case 'property_address':
    case 'box_address':
      return true;
    case 'cast':
      return result.isBorrowed;
    case 'builtin': {
      const { effect } = builtinInfo(instruction.detail);
      return (
        (effect === 'none' || effect === 'traps') &&
        instruction.operands.length > 0 &&
        isTrivial(result.type)
      );
    }
    default:
      return false;
  }
}

function areTwins(a: Instruction, b: Instruction): boolean {
  return (
    a.op === b.op &&
    a.detail === b.detail &&
    a.results[0].type === b.results[0].type &&
    a.operands.every((operand, i) => areEqual(operand, b.operands[i]))
  );
}

function areEqual(a: Value, b: Value): boolean {
  return (
    a === b ||
    (a.type === b.type && a.definition?.op === 'metatype' && b.definition?.op === 'metatype')
  );
}
