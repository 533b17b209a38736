/** Existentials, dynamic types and dynamic casts. */
import { type ArchetypeType, type Type, optionalPayload } from '../ast/types';
import { internalError } from '../basic/errors';
import { isFinal } from '../sema/decls/classes';
import type { Value } from '../sil/instructions';
import { OptionalCase, objectTypeOf } from '../sil/types';
import { ExistentialLayout, ObjectLayout } from './abi';
import { setCaseAt } from './enums';
import { addOpening, metadataOf } from './facts';
import type { FunctionState, Lowered } from './function-state';
import type { Operand } from './ir-builder';
import { fitsInline, isObjectType, layoutOf } from './layout';
import { allocateBox, classOfObject } from './objects';
import { callRuntime } from './runtime-functions';
import {
  addressOf,
  borrowValue,
  destinationOf,
  isInRegisters,
  lowered,
  reinterpretValue,
  single,
  storeValue,
  viewValue,
} from './values';

export function emitErase(state: FunctionState, result: Value, source: Value): Lowered {
  const { builder } = state;
  const { type } = source;
  // Class existentials and existential metatypes are the bare word, and all others are alike.
  if (isInRegisters(result.type) || (type.kind === 'existential' && !isObjectType(type))) {
    return reinterpretValue(state, result, source);
  }
  const value = lowered(state, source);
  const existential = destinationOf(state, result);
  const metadata =
    type.kind === 'existential' ? classOfObject(state, value[0]) : metadataOf(state, type);
  const layout = layoutOf(type);
  let place = existential;
  if (layout.kind === 'dynamic') {
    place = callRuntime(builder, 'initializeExistential', existential, metadata);
  } else {
    builder.storeField('ptr', metadata, existential, ExistentialLayout.Type);
    if (!fitsInline(layout)) {
      const box = allocateBox(state, type);
      builder.storeField('ptr', box, existential, 0);
      place = builder.offset(box, ObjectLayout.HeaderSize);
    }
  }
  storeValue(state, type, value, place);
  return [existential];
}

function defineOpening(state: FunctionState, opened: Type, metadata: Operand): void {
  const environment = (opened as ArchetypeType).environment;
  if (environment?.kind !== 'opened')
    internalError('an existential is opened to a type that is no opened archetype');
  addOpening(state, environment.opening, metadata);
}

function storedTypeOf(state: FunctionState, existential: Operand): Operand {
  return state.builder.loadField('ptr', existential, ExistentialLayout.Type, 'data');
}

export function emitOpen(state: FunctionState, result: Value, existential: Value): Lowered {
  const word = single(state, existential);
  if (result.type.kind === 'metatype') {
    let [opened, metadata] = [result.type.instance, word];
    for (; opened.kind === 'metatype'; opened = opened.instance)
      metadata = callRuntime(state.builder, 'instanceTypeOf', metadata);
    defineOpening(state, opened, metadata);
    return [word];
  }
  if (isObjectType(existential.type)) {
    defineOpening(state, result.type, classOfObject(state, word));
    return [word];
  }
  defineOpening(state, result.type, storedTypeOf(state, word));
  return borrowValue(state, result, callRuntime(state.builder, 'projectExistential', word));
}

export function emitOpenAddress(state: FunctionState, result: Value, existential: Value): Operand {
  const address = single(state, existential);
  const opened = objectTypeOf(result.type);
  if (isObjectType(objectTypeOf(existential.type))) {
    defineOpening(
      state,
      opened,
      classOfObject(state, state.builder.loadField('ptr', address, 0, 'data')),
    );
    return address;
  }
  defineOpening(state, opened, storedTypeOf(state, address));
  return callRuntime(state.builder, 'projectUniqueExistential', address);
}

export function emitTypeOf(state: FunctionState, result: Value, subject: Value): Operand {
  const { builder } = state;
  const { type } = subject;
  const isExistential = type.kind === 'existential' || type.kind === 'existentialMetatype';
  // Generic code that was specialized for an existential still sees that as the type.
  if (isExistential && result.type.kind === 'metatype') return metadataOf(state, type);
  if (isObjectType(type)) return classOfObject(state, single(state, subject));
  switch (type.kind) {
    case 'existential':
      return callRuntime(builder, 'existentialType', single(state, subject));
    case 'metatype':
    case 'existentialMetatype':
      return callRuntime(builder, 'metatypeOf', single(state, subject));
    case 'archetype':
      return callRuntime(
        builder,
        'classOrStaticType',
        single(state, subject),
        metadataOf(state, type),
      );
    default:
      return metadataOf(state, type);
  }
}

function isInstance(state: FunctionState, object: Operand, target: Type): Operand {
  const { builder } = state;
  const metadata = metadataOf(state, target);
  if (target.kind === 'nominal' && isFinal(target.decl)) {
    return builder.compare('eq', 'ptr', classOfObject(state, object), metadata);
  }
  return builder.conditionOf(callRuntime(builder, 'isInstance', object, metadata));
}

function castArguments(state: FunctionState, source: Value, target: Type): Operand[] {
  return [addressOf(state, source), metadataOf(state, source.type), metadataOf(state, target)];
}

export function emitTryCast(state: FunctionState, result: Value, source: Value): Lowered {
  const { builder } = state;
  const target = optionalPayload(result.type)!;
  if (isObjectType(source.type) && isObjectType(target)) {
    const object = single(state, source);
    const optional = builder.select(isInstance(state, object, target), 'ptr', object, 'null');
    callRuntime(builder, 'retain', optional);
    return [optional];
  }
  const optional = destinationOf(state, result);
  const succeeded = callRuntime(builder, 'cast', optional, ...castArguments(state, source, target));
  // Both branches use the metadata, so neither may be the first to evaluate it.
  if (layoutOf(result.type).kind === 'dynamic') metadataOf(state, result.type);
  builder.choose(
    builder.conditionOf(succeeded),
    () => setCaseAt(state, result.type, optional, OptionalCase.Some),
    () => setCaseAt(state, result.type, optional, OptionalCase.None),
  );
  return viewValue(state, result.type, optional);
}

export function emitForceCast(state: FunctionState, result: Value, source: Value): Lowered {
  const address = destinationOf(state, result);
  callRuntime(state.builder, 'castOrTrap', address, ...castArguments(state, source, result.type));
  return viewValue(state, result.type, address);
}
