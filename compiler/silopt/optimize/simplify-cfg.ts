import { predecessorsOf, sortBlocks } from '../../sil/cfg';
import type { Block, Value } from '../../sil/instructions';
import type { SILFunction } from '../../sil/module';
import { isTrivial } from '../../sil/types';
import { applyReplacements, resolved } from '../../sil/values';

/** Removes unreachable blocks, empty hops and parameters that have one value, and joins straight runs. */
export function simplifyControlFlow(fn: SILFunction): boolean {
  if (fn.blocks.length === 1) return false;
  const count = fn.blocks.length;
  sortBlocks(fn);
  skipEmptyBlocks(fn);
  sortBlocks(fn);
  const predecessors = predecessorsOf(fn);
  const changed = removeUniformParams(fn, predecessors);
  const absorbed = new Set<Block>();
  for (const block of fn.blocks) {
    if (absorbed.has(block)) continue;
    for (let jump = block.terminator; jump.op === 'branch'; jump = block.terminator) {
      const [next] = jump.targets;
      if (predecessors[next.id].length > 1 || next === block) break;
      next.params.forEach((param, i) => (param.replacement = jump.operands[i]));
      block.instructions.pop();
      for (const instruction of next.instructions) block.instructions.push(instruction);
      absorbed.add(next);
    }
  }
  if (absorbed.size > 0) fn.blocks = fn.blocks.filter((block) => !absorbed.has(block));
  if (changed || absorbed.size > 0) applyReplacements(fn);
  return changed || fn.blocks.length !== count;
}

/** Sends a `branch` past blocks that only hand their parameters on and have no other use for them. */
function skipEmptyBlocks(fn: SILFunction): void {
  let usedElsewhere: Set<Value> | undefined;
  for (const { terminator } of fn.blocks) {
    for (let hops = 0; terminator.op === 'branch' && hops < 8; hops++) {
      const [hop] = terminator.targets;
      const onward = hop.instructions[0];
      if (onward.op !== 'branch' || onward.targets[0] === hop) break;
      if (hop.params.length > 0) {
        const used = (usedElsewhere ??= paramsUsedOutsideTheirBlock(fn));
        if (hop.params.some((param) => used.has(param))) break;
      }
      const args = terminator.operands;
      terminator.operands = onward.operands.map(
        (operand) => args[hop.params.indexOf(operand)] ?? operand,
      );
      terminator.targets = [onward.targets[0]];
    }
  }
}

function paramsUsedOutsideTheirBlock(fn: SILFunction): Set<Value> {
  const used = new Set<Value>();
  for (const block of fn.blocks) {
    for (const { operands } of block.instructions) {
      for (const operand of operands)
        if (!operand.definition && !block.params.includes(operand)) used.add(operand);
    }
  }
  return used;
}

/** Replaces each block parameter that has only one value by that value. The caller applies the replacements. */
export function removeUniformParams(fn: SILFunction, predecessors: readonly Block[][]): boolean {
  let rounds = 0;
  for (let changed = true; changed; rounds++) {
    changed = false;
    for (const block of fn.blocks) {
      const sources = predecessors[block.id];
      if (sources.length > 1 && removeUniformParamsOf(block, sources)) changed = true;
    }
  }
  return rounds > 1;
}

function removeUniformParamsOf(block: Block, predecessors: readonly Block[]): boolean {
  const count = block.params.length;
  for (let i = count - 1; i >= 0; i--) {
    const param = block.params[i];
    let only: Value | undefined;
    const isUniform = predecessors.every(({ terminator }) => {
      const argument = resolved(terminator.operands[i]);
      if (argument === param) return true;
      only ??= argument;
      return argument === only;
    });
    if (!isUniform || !only || (only.definition?.op === 'undefined' && !isTrivial(only.type)))
      continue;
    param.replacement = only;
    block.params.splice(i, 1);
    for (const { terminator } of predecessors) terminator.operands.splice(i, 1);
  }
  return block.params.length !== count;
}
