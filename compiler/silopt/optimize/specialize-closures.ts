/**
 * Gives a function that is called with a known closure a copy that takes the closure's captures
 * instead and makes the closure itself. Inside the copy, calls of the closure then become direct.
 */

import { TypeFlags, noTypes } from '../../ast/types';
import { Builder } from '../../sil/builder';
import { reversePostOrder } from '../../sil/cfg';
import type { InstructionOf, Value } from '../../sil/instructions';
import type { Parameter, SILFunction } from '../../sil/module';
import { isTrivial } from '../../sil/types';
import { originOf, stackClosureOf, withoutCopies } from '../analysis/origins';
import type { Optimizer } from '../optimizer';
import { Cloner } from '../transform/clone';
import { makeEffect } from '../transform/make';

type Closure = InstructionOf<'make_closure'>;

/** A function that wraps the closure it was given in another, and recurses, would never be done. */
const generationLimit = 4;
const generations = new WeakMap<SILFunction, number>();

export function specializeClosureCalls(fn: SILFunction, optimizer: Optimizer): boolean {
  let changed = false;
  for (const block of fn.blocks) {
    for (const call of block.instructions) {
      if (
        (call.op !== 'apply' && call.op !== 'try_apply') ||
        call.detail.kind !== 'direct' ||
        call.types.length > 0
      )
        continue;
      const { target } = call.detail;
      for (const [position, operand] of call.operands.entries()) {
        const closure = operand.type.kind === 'function' ? knownClosure(operand) : undefined;
        const copy = closure && copyFor(target, position, closure, optimizer);
        if (!copy) continue;
        call.detail = { kind: 'direct', target: copy };
        call.operands = [...call.operands.filter((_, i) => i !== position), ...closure.operands];
        changed = true;
        break;
      }
    }
  }
  return changed;
}

/** The concrete closure that `value` is, if it can be made again from captures that are still alive. */
function knownClosure(value: Value): Closure | undefined {
  const closure = originOf(value);
  if (closure?.op !== 'make_closure' || closure.types.length > 0) return undefined;
  if (closure.operands.some(({ type }) => type.flags & TypeFlags.Archetype)) return undefined;
  const isAlive =
    stackClosureOf(withoutCopies(value)) || closure.operands.every(({ type }) => isTrivial(type));
  return isAlive ? closure : undefined;
}

function copyFor(
  callee: SILFunction,
  position: number,
  closure: Closure,
  { sil }: Optimizer,
): SILFunction | undefined {
  const { target, context } = closure.detail;
  const generation = Math.max(generations.get(callee) ?? 0, generations.get(target) ?? 0) + 1;
  const { params } = callee.signature;
  if (generation > generationLimit || params[position].convention === 'owned' || !callee.hasBody())
    return undefined;
  const name = `${callee.name}.closure${position}.${context}.${target.name.length}${target.name}`;
  const existing = sil.functionNamed(name);
  if (existing?.hasBody()) return existing;
  if (!usesAsFunction(callee, callee.blocks[0].params[position])) return undefined;

  const captures = closure.operands.map(({ type }): Parameter => ({
    type,
    convention: type.kind === 'address' ? 'aliased' : 'borrowed',
  }));
  const copy = sil.addFunction(
    name,
    { ...callee.signature, params: [...params.filter((_, i) => i !== position), ...captures] },
    'shared',
  );
  copy.inline = callee.inline;
  copy.location = callee.location;
  generations.set(copy, generation);

  const entry = copy.addEntryBlock();
  const builder = new Builder(copy, entry);
  const made = builder.makeClosure(
    closure.detail,
    noTypes,
    entry.params.slice(params.length - 1),
    closure.results[0].type,
  );
  const args = entry.params.slice(0, params.length - 1);
  args.splice(position, 0, builder.cast(made, params[position].type, 'borrowed'));
  const blocks = reversePostOrder(callee);
  const cloner = new Cloner(callee, noTypes);
  blocks[0].params.forEach((param, i) => cloner.bind(param, args[i]));
  cloner.cloneBlocks(blocks, 0, entry, copy.blocks, (original, into) => {
    if (original.op === 'return' || original.op === 'throw')
      into.instructions.push(makeEffect('destroy', undefined, [made], original));
    return false;
  });
  return copy;
}

/** Whether `fn` calls `param` or hands it to a call, rather than only storing it. */
function usesAsFunction(fn: SILFunction, param: Value): boolean {
  const aliases = new Set([param]);
  for (const block of fn.blocks) {
    for (const { op, operands, results } of block.instructions) {
      if (!operands.some((operand) => aliases.has(operand))) continue;
      if (op === 'apply' || op === 'try_apply') return true;
      if (op === 'cast' || op === 'copy' || op === 'make_closure') aliases.add(results[0]);
    }
  }
  return false;
}
