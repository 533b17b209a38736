/** Replaces references to generic functions, where all the arguments are known, by concrete copies. */
import { someChild } from '../../ast/type-transform';
import { type Type, TypeFlags, flagsOf, noTypes, typeListKey } from '../../ast/types';
import { substituteSignature } from '../../sil/calls';
import { reversePostOrder } from '../../sil/cfg';
import { isCall } from '../../sil/instructions';
import type { SILFunction } from '../../sil/module';
import { mangleSpecialization } from '../../symbols/mangle';
import type { Optimizer } from '../optimizer';
import { Cloner } from '../transform/clone';

/** Polymorphic recursion makes ever larger types; past this many parts, the generic code serves. */
const typeSizeLimit = 48;

export function specializeCallees(fn: SILFunction, optimizer: Optimizer): boolean {
  let changed = false;
  for (const block of fn.blocks) {
    for (const instruction of block.instructions) {
      if (instruction.types.length === 0) continue;
      if (instruction.op === 'make_closure') {
        const target = specialization(instruction.detail.target, instruction.types, optimizer);
        if (!target) continue;
        instruction.detail = { target, context: instruction.detail.context };
      } else if (isCall(instruction) && instruction.detail.kind === 'direct') {
        const target = specialization(instruction.detail.target, instruction.types, optimizer);
        if (!target) continue;
        instruction.detail = { kind: 'direct', target };
      } else continue;
      instruction.types = noTypes;
      changed = true;
    }
  }
  return changed;
}

const known = new WeakMap<SILFunction, Map<string, SILFunction | undefined>>();

/** The copy of `generic` for `types`, unless they are not concrete or there is no body to copy. */
export function specialization(
  generic: SILFunction,
  types: readonly Type[],
  optimizer: Optimizer,
): SILFunction | undefined {
  if (flagsOf(types) & TypeFlags.Archetype) return undefined;
  let copies = known.get(generic);
  if (!copies) known.set(generic, (copies = new Map<string, SILFunction | undefined>()));
  const key = typeListKey(types);
  if (!copies.has(key)) copies.set(key, findOrMake(generic, types, optimizer));
  return copies.get(key);
}

function findOrMake(
  generic: SILFunction,
  types: readonly Type[],
  { sil }: Optimizer,
): SILFunction | undefined {
  if (generic.semantics.includes('optimize.no_specialize') || types.some(isTooLarge))
    return undefined;
  const name = mangleSpecialization(generic.name, types);
  const existing = sil.functionNamed(name);
  if (existing || !generic.hasBody()) return existing;

  const signature = substituteSignature(generic.signature, types);
  const copy = sil.addFunction(name, signature, 'shared');
  copy.inline = generic.inline;
  copy.semantics = generic.semantics;
  copy.location = generic.location;
  const blocks = reversePostOrder(generic);
  const cloner = new Cloner(generic, types);
  const entry = copy.addEntryBlock();
  blocks[0].params.forEach((param, i) => cloner.bind(param, entry.params[i]));
  cloner.cloneBlocks(blocks, 0, entry, copy.blocks);
  return copy;
}

function isTooLarge(type: Type): boolean {
  let size = 0;
  const exceeds = (part: Type): boolean => ++size > typeSizeLimit || someChild(part, exceeds);
  return exceeds(type);
}
