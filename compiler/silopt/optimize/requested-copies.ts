/** Gives `@_specialize` its effect: the generic function tests its type arguments and calls the copy. */
import { isFunctionDecl } from '../../ast/decl-queries';
import type { Type } from '../../ast/types';
import { specializationsOf } from '../../sema/attributes/specialize';
import { mapIntoContext } from '../../sema/generics/substitute';
import { knownType } from '../../sema/known';
import { Builder } from '../../sil/builder';
import { Block } from '../../sil/instructions';
import type { SILFunction } from '../../sil/module';
import { lowerType } from '../../sil/types';
import type { Optimizer } from '../optimizer';
import { specialization } from './specialize';

export function callRequestedCopies(fn: SILFunction, optimizer: Optimizer): boolean {
  const { decl, signature } = fn;
  if (!decl || !isFunctionDecl(decl) || signature.yields) return false;
  if (signature.generics.params.length === 0) return false;
  // The copies are made first, so that they do not hold the tests.
  const copies = specializationsOf(decl).flatMap((args) => {
    if (args.length !== signature.generics.params.length) return [];
    const types = args.map(lowerType);
    const copy = specialization(fn, types, fn, optimizer);
    return copy ? [{ types, copy }] : [];
  });
  if (copies.length === 0) return false;

  const [general] = fn.blocks;
  const entry = new Block();
  [entry.params, general.params] = [general.params, []];
  fn.blocks.unshift(entry);
  const builder = new Builder(fn, entry);
  builder.location = fn.location;
  for (const { types, copy } of copies) {
    const otherwise = builder.addBlock();
    requireTypes(builder, types, otherwise);
    forwardTo(builder, copy);
    builder.moveTo(otherwise);
  }
  builder.branch(general);
  return true;
}

function requireTypes(builder: Builder, types: readonly Type[], otherwise: Block): void {
  const { generics } = builder.fn.signature;
  generics.params.forEach((param, i) => {
    const metatypes = [mapIntoContext(generics, param), types[i]].map((type) =>
      builder.metatype(type),
    );
    const next = builder.addBlock();
    builder.condBranch(builder.builtin('equal', metatypes, knownType('Bool')), next, otherwise);
    builder.moveTo(next);
  });
}

function forwardTo(builder: Builder, copy: SILFunction): void {
  const { blocks, signature } = builder.fn;
  const args = copy.signature.params.map(({ type, convention }, i) =>
    builder.cast(blocks[0].params[i], type, convention === 'owned' ? 'owned' : 'borrowed'),
  );
  const callee = { kind: 'direct', target: copy } as const;
  if (!copy.signature.thrown)
    return builder.return(builder.cast(builder.apply(callee, [], args), signature.result, 'owned'));
  const { normal, failure } = builder.tryApply(callee, [], args);
  builder.moveTo(normal);
  builder.return(builder.cast(normal.params[0], signature.result, 'owned'));
  builder.moveTo(failure);
  builder.throw(builder.cast(failure.params[0], signature.thrown!, 'owned'));
}
