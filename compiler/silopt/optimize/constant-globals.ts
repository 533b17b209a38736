/** Replaces reads of a trivial `let` global by the computation of its value, when that is a constant. */
import type { Instruction, Value } from '../../sil/instructions';
import type { SILFunction, SILGlobal } from '../../sil/module';
import { builtinInfo } from '../../sil/builtins';
import { isTrivial } from '../../sil/types';
import { applyReplacements, resolved } from '../../sil/values';
import type { Optimizer } from '../optimizer';
import { makeValue } from '../transform/make';

/** The most instructions that are repeated at each read. */
const sizeLimit = 24;

export function foldConstantGlobals(fn: SILFunction, optimizer: Optimizer): boolean {
  let changed = false;
  const folded = new Set<Instruction>();
  for (const block of fn.blocks) {
    if (!block.instructions.some(({ op }) => op === 'global_address')) continue;
    const output: Instruction[] = [];
    for (const instruction of block.instructions) {
      const source =
        instruction.op === 'load_copy' ? instruction.operands[0].definition : undefined;
      const value =
        source?.op === 'global_address' && source.detail.initializer !== fn
          ? constantValueOf(source.detail, optimizer)
          : undefined;
      if (value) {
        instruction.results[0].replacement = recompute(value, output, instruction);
        folded.add(source!);
        changed = true;
      } else output.push(instruction);
    }
    block.instructions = output;
  }
  if (!changed) return false;
  applyReplacements(fn);
  for (const block of fn.blocks) {
    for (const { operands } of block.instructions)
      for (const { definition } of operands) folded.delete(definition!);
  }
  for (const block of fn.blocks)
    block.instructions = block.instructions.filter((instruction) => !folded.has(instruction));
  return true;
}

/** The value that is stored to `global`, if computing it is short and has no effect. */
function constantValueOf(global: SILGlobal, { sil }: Optimizer): Value | undefined {
  if (!global.isConstant || !isTrivial(global.type)) return undefined;
  const { initializer } = global;
  const writer = initializer ?? (global.isImported ? undefined : sil.entryPoint);
  if (!writer?.hasBody()) return undefined;
  const isTheStore = ({ op, operands }: Instruction): boolean => {
    const address = op === 'store' ? operands[1].definition : undefined;
    return address?.op === 'global_address' && address.detail === global;
  };
  const stores = writer.blocks.flatMap(({ instructions }) => instructions.filter(isTheStore));
  if (stores.length !== 1) return undefined;
  // Skipping a lazy initializer must not skip anything else that it does.
  const isSkippable = (other: Instruction): boolean =>
    other === stores[0] ||
    other === stores[0].operands[1].definition ||
    other.op === 'return' ||
    isComputation(other);
  if (
    initializer &&
    !initializer.blocks.every(({ instructions }) => instructions.every(isSkippable))
  )
    return undefined;
  let size = 0;
  const isConstant = (value: Value): boolean => {
    const { definition } = resolved(value);
    return (
      definition !== undefined &&
      ++size <= sizeLimit &&
      isComputation(definition) &&
      definition.operands.every(isConstant)
    );
  };
  return isConstant(stores[0].operands[0]) ? stores[0].operands[0] : undefined;
}

function isComputation(instruction: Instruction): boolean {
  if (instruction.op !== 'builtin')
    return ['integer', 'float', 'aggregate', 'enum', 'field', 'bytes'].includes(instruction.op);
  const { effect } = builtinInfo(instruction.detail);
  return effect === 'none' || effect === 'traps';
}

function recompute(value: Value, output: Instruction[], like: Instruction): Value {
  const { op, detail, operands, results } = resolved(value).definition!;
  const parts = operands.map((operand) => recompute(operand, output, like));
  const copy = makeValue(op, detail, parts, results[0].type, like);
  output.push(copy.definition!);
  return copy;
}
