/**
 * What happens to an object when its last reference goes: `deinit`, the superclass, the properties.
 */
import type { DeinitDecl, NominalDecl } from '../ast/decls';
import { type Type, optionalPayload } from '../ast/types';
import { checkedBodyOf } from '../sema/body/check';
import { superclassOfType } from '../sema/decls/classes';
import { knownType } from '../sema/known';
import type { Value } from '../sil/instructions';
import {
  OptionalCase,
  isAggregate,
  isTrivial,
  lowerType,
  objectTypeOf,
  propertyTypesOf,
} from '../sil/types';
import { emitReturn } from './bodies';
import { arrive, destination, jump, jumpUnless, materialize } from './cleanups';
import { requireCase } from './conversions';
import { destructorFor } from './functions';
import { destroyContents } from './moves';
import type { Emitter, VariableHome } from './state';
import { emitWithSingleExit } from './statements';
import { markUninitialized } from './variables';

/**
 * The position of the one property that links objects of `type` into a list, if there is just one.
 */
function linkIndexOf(type: Type): number | undefined {
  const links = propertyTypesOf(type).flatMap((each, index) =>
    optionalPayload(each) === type ? [index] : [],
  );
  return links.length === 1 ? links[0] : undefined;
}

/**
 * Releases the rest of a list in a loop, since recursion would overflow the stack on a long one.
 * While the next object is ours alone, we hold its successor before letting it go.
 */
function releaseList(emitter: Emitter, self: Value, index: number): void {
  const { builder } = emitter;
  const cursor = materialize(emitter, builder.loadTake(builder.propertyAddress(self, index)));
  const top = destination(emitter);
  const done = destination(emitter);
  jump(emitter, top);
  arrive(emitter, top);
  requireCase(emitter, builder.loadBorrow(cursor), OptionalCase.Some, () => jump(emitter, done));
  jumpUnless(emitter, builder.builtin('isUnique', [cursor], knownType('Bool')), done);
  const next = builder.payload(builder.loadBorrow(cursor), OptionalCase.Some, 'borrowed');
  builder.assign(builder.loadCopy(builder.propertyAddress(next, index)), cursor);
  jump(emitter, top);
  arrive(emitter, done);
}

function emitDeinit(emitter: Emitter, deinit: DeinitDecl, self: VariableHome): void {
  emitter.variables.set(deinit.selfParam!, self);
  emitter.owner = deinit;
  emitWithSingleExit(emitter, checkedBodyOf(deinit)!);
}

/** The `deinit` of a struct may consume some properties; the others are destroyed after it. */
function emitValueDestructor(emitter: Emitter, deinit: DeinitDecl): void {
  const { builder } = emitter;
  const address = markUninitialized(emitter, emitter.parameters[0], {
    role: 'dyingSelf',
    decl: deinit.selfParam!,
  });
  emitDeinit(emitter, deinit, { kind: 'memory', address, box: undefined });
  const type = objectTypeOf(address.type);
  if (!isAggregate(type)) destroyContents(emitter, builder.loadTake(address));
  else
    propertyTypesOf(type).forEach((_, index) =>
      builder.destroyAddress(builder.fieldAddress(address, index)),
    );
  emitReturn(emitter, builder.void());
}

export function emitDestructorBody(emitter: Emitter, decl: NominalDecl): void {
  const { builder } = emitter;
  const [self] = emitter.parameters;
  const deinit = decl.members.find((member) => member.kind === 'deinit');
  if (decl.kind !== 'class') return emitValueDestructor(emitter, deinit!);
  if (deinit) emitDeinit(emitter, deinit, { kind: 'value', value: self });

  const superclass = superclassOfType(self.type);
  if (superclass) {
    const inherited = destructorFor(emitter.module, superclass.decl);
    builder.call(inherited, superclass.args.map(lowerType), [
      builder.cast(self, lowerType(superclass), 'borrowed'),
    ]);
  }
  const link = linkIndexOf(self.type);
  propertyTypesOf(self.type).forEach((type, index) => {
    if (index !== link && !isTrivial(type))
      builder.destroyAddress(builder.propertyAddress(self, index));
  });
  if (link !== undefined) releaseList(emitter, self, link);
  emitReturn(emitter, builder.void());
}
