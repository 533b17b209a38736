/** Rewrites the library code that handles string literals, which is most of what some functions hold. */
import { noLocation } from '../../basic/source';
import type { Instruction, InstructionOf, Value } from '../../sil/instructions';
import { objectTypeOf, scalarOf } from '../../sil/types';
import { resolved } from '../../sil/values';
import { makeEffect, makeValue, rewritten } from '../transform/make';

/** The instruction that made `value`, seen through conversions. */
function sourceOf(value: Value): Instruction | undefined {
  const { definition } = resolved(value);
  const isConversion = definition?.op === 'builtin' && definition.detail === 'convert';
  return isConversion ? sourceOf(definition.operands[0]) : definition;
}

/** A copy of a literal's bytes into an integer variable becomes arithmetic on constants. */
export function foldLiteralCopy(copy: InstructionOf<'builtin'>): Instruction[] | undefined {
  const [target, text, count] = copy.operands.map(sourceOf);
  if (target?.op !== 'address_to_pointer' || text?.op !== 'bytes' || count?.op !== 'integer')
    return undefined;
  const variable = resolved(target.operands[0]);
  const type = objectTypeOf(variable.type);
  const scalar = scalarOf(type);
  const bytes = Buffer.from(text.detail);
  if (variable.definition?.op !== 'alloc_stack' || scalar?.kind !== 'integer' || scalar.isSigned)
    return undefined;
  if (count.detail !== BigInt(bytes.length) || bytes.length * 8 > scalar.bits) return undefined;

  // Every target is little-endian.
  const bits = bytes.reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
  const untouched = BigInt.asUintN(scalar.bits, -1n << (8n * count.detail));
  const old = makeValue('load_copy', undefined, [variable], type, copy);
  const [mask, written] = [untouched, bits].map((n) => makeValue('integer', n, [], type, copy));
  const kept = makeValue('builtin', 'and', [old, mask], type, copy);
  const merged = makeValue('builtin', 'or', [kept, written], type, copy);
  return [
    ...[old, mask, written, kept, merged].map(({ definition }) => definition!),
    makeEffect('store', undefined, [merged, variable], copy),
    rewritten(copy, 'aggregate', undefined, []),
  ];
}

/** The `trap` that does what `instruction` does, if that is a call of a `@_semantics("trap")` function. */
export function trapFor(instruction: Instruction): Instruction | undefined {
  if (instruction.op !== 'apply' || instruction.detail.kind !== 'direct') return undefined;
  if (!instruction.detail.target.semantics.includes('trap')) return undefined;
  const message = sourceOf(instruction.operands[0]);
  const text = message?.op === 'aggregate' ? sourceOf(message.operands[0]) : undefined;
  if (text?.op !== 'bytes' || text.detail === '') return undefined;
  const trap = makeEffect('trap', text.detail, [], instruction);
  trap.location = noLocation;
  return trap;
}
