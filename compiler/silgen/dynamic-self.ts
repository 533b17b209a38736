/**
 * `Self` in a class. Lowering turns it into the class that declares the member, which has the same
 * representation. Where the difference shows at run time, in a cast or a generic argument, the
 * class of `self` is opened as an archetype and stands for it.
 */
import {
  type MetatypeType,
  type Type,
  TypeFlags,
  existentialMetatypeType,
  existentialType,
  metatypeType,
} from '../ast/types';
import { openedTypeOf } from '../sema/apply/build';
import { replaceDynamicSelf } from '../sema/generics/substitute';
import type { Value } from '../sil/instructions';
import type { Emitter } from './state';
import { lower, lowerAll } from './state';

function emitClassOfSelf({ builder, selfMetatype, variables }: Emitter): Value | undefined {
  if (selfMetatype) return selfMetatype;
  for (const [variable, home] of variables) {
    if (variable.name !== 'self' || home.kind !== 'value') continue;
    const { value } = home;
    if (value.type.kind === 'metatype') return value;
    if (value.type.kind === 'nominal' && value.type.decl.kind === 'class')
      return builder.typeOf(value, metatypeType(value.type));
  }
  return undefined;
}

/** As `lowerAll`, but each type is the one that the program has when it runs. */
export function emitExactTypes(emitter: Emitter, types: readonly Type[]): readonly Type[] {
  const mentionsSelf = types.some(({ flags }) => flags & TypeFlags.DynamicSelf);
  const dynamicClass = mentionsSelf ? emitClassOfSelf(emitter) : undefined;
  if (!dynamicClass) return lowerAll(emitter, types);
  const { builder } = emitter;
  const superclass = (dynamicClass.type as MetatypeType).instance;
  const subclasses = existentialMetatypeType(existentialType([], { superclass }));
  const opened = openedTypeOf(subclasses) as MetatypeType;
  builder.open(builder.erase(dynamicClass, subclasses), opened);
  return types.map((type) => lower(emitter, replaceDynamicSelf(type, opened.instance)));
}
