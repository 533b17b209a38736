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

/** Types with more parts than this use the generic code. */
const typeSizeLimit = 120;

/** How a specialization came to be made. */
interface Origin {
  readonly generic: SILFunction;
  readonly size: number;
  readonly requester: SILFunction;
}

const origins = new WeakMap<SILFunction, Origin>();

export function specializeCallees(fn: SILFunction, optimizer: Optimizer): boolean {
  let changed = false;
  for (const block of fn.blocks) {
    for (const instruction of block.instructions) {
      if (instruction.types.length === 0) continue;
      if (instruction.op === 'make_closure') {
        const target = specialization(instruction.detail.target, instruction.types, fn, optimizer);
        if (!target) continue;
        instruction.detail = { target, context: instruction.detail.context };
      } else if (isCall(instruction) && instruction.detail.kind === 'direct') {
        const target = specialization(instruction.detail.target, instruction.types, fn, optimizer);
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
  requester: SILFunction,
  optimizer: Optimizer,
): SILFunction | undefined {
  if (flagsOf(types) & TypeFlags.Archetype) return undefined;
  let copies = known.get(generic);
  if (!copies) known.set(generic, (copies = new Map<string, SILFunction | undefined>()));
  const key = typeListKey(types);
  if (!copies.has(key))
    copies.set(key, findOrMake({ generic, size: sizeOf(types), requester }, types, optimizer));
  return copies.get(key);
}

function findOrMake(
  origin: Origin,
  types: readonly Type[],
  { sil }: Optimizer,
): SILFunction | undefined {
  const { generic, size } = origin;
  if (size > typeSizeLimit || keepsGrowing(origin)) return undefined;
  const name = mangleSpecialization(generic.name, types);
  const existing = sil.functionNamed(name);
  // A library may have made the same copy, and kept its body to itself.
  if (existing?.hasBody()) return existing;
  if (!generic.hasBody()) return undefined;

  const signature = substituteSignature(generic.signature, types);
  const copy = sil.addFunction(name, signature, 'shared');
  origins.set(copy, origin);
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

/** The number of parts of `types`, as far as it matters. */
function sizeOf(types: readonly Type[]): number {
  let size = 0;
  const exceeds = (part: Type): boolean => ++size > typeSizeLimit || someChild(part, exceeds);
  types.some(exceeds);
  return size;
}

/** Whether this is polymorphic recursion: the function has already led to itself twice, with smaller types. */
function keepsGrowing({ generic, size, requester }: Origin): boolean {
  let smaller = 0;
  for (let step = origins.get(requester); step; step = origins.get(step.requester)) {
    if (step.generic === generic && step.size < size) smaller++;
  }
  return smaller >= 2;
}
