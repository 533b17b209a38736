/** Objects, boxes, and the references that are not strong. */
import { type MetatypeType, type Type, boxType } from '../ast/types';
import type { Value } from '../sil/instructions';
import { objectTypeOf } from '../sil/types';
import { MetadataLayout, ObjectLayout } from './abi';
import { fieldAddress } from './aggregates';
import { changeInMemory, partsKey } from './counting';
import { metadataOf } from './facts';
import type { FunctionState, Lowered } from './function-state';
import type { Operand } from './ir-builder';
import { type IRModule, constant, recordConstant } from './ir-module';
import { type Layout, instanceLayoutOf, layoutOf } from './layout';
import { callRuntime, runtimeSymbol } from './runtime-functions';
import { single } from './values';

export function classOfObject(state: FunctionState, object: Operand): Operand {
  return state.builder.loadField('ptr', object, 0, 'class');
}

/** The size of the objects of exactly the class `type`, as an `i64`. */
export function instanceSizeOf(state: FunctionState, type: Type): Operand {
  const layout = type.kind === 'nominal' ? instanceLayoutOf(type) : undefined;
  if (layout && layout.kind !== 'dynamic') return `${layout.size}`;
  return state.builder.loadField('i64', metadataOf(state, type), MetadataLayout.InstanceSize);
}

/**
 * Likewise for the class that a metatype value holds, which may be a subclass of its static one.
 */
export function instanceSizeIn(state: FunctionState, metatype: Value): Operand {
  if (metatype.definition?.op === 'metatype')
    return instanceSizeOf(state, (metatype.type as MetatypeType).instance);
  return state.builder.loadField('i64', single(state, metatype), MetadataLayout.InstanceSize);
}

export function emitAllocateObject(
  state: FunctionState,
  type: Type,
  metatype: Value | undefined,
): Operand {
  const metadata = metatype ? single(state, metatype) : metadataOf(state, type);
  const size = metatype ? instanceSizeIn(state, metatype) : instanceSizeOf(state, type);
  return callRuntime(state.builder, 'allocateObject', metadata, size);
}

export function propertyAddress(state: FunctionState, object: Value, index: number): Operand {
  return fieldAddress(
    state,
    object.type,
    single(state, object),
    index,
    instanceLayoutOf(object.type),
  );
}

/** A new box for a value of `type`, which it will destroy. */
export function allocateBox(state: FunctionState, type: Type): Operand {
  const layout = layoutOf(type);
  if (layout.kind === 'dynamic') {
    const box = boxType(type);
    return callRuntime(
      state.builder,
      'allocateObject',
      metadataOf(state, box),
      instanceSizeOf(state, box),
    );
  }
  const size = ObjectLayout.HeaderSize + layout.size;
  return callRuntime(
    state.builder,
    'allocateObject',
    fixedBoxMetadata(state.module, layout),
    `${size}`,
  );
}

/** All that a box of fixed layout needs as its type: the function that destroys it. */
function fixedBoxMetadata(module: IRModule, contents: Layout): Operand {
  const key = partsKey(contents);
  return module.sharedSymbol('box', key, (symbol) => {
    const destroy =
      contents.parts.length === 0
        ? runtimeSymbol(module, 'deallocateObject')
        : module.helper('destroy.box', key, [], ['ptr'], (builder, [box]) => {
            changeInMemory(
              builder,
              'release',
              contents,
              builder.offset(box, ObjectLayout.HeaderSize),
            );
            callRuntime(builder, 'deallocateObject', box);
            builder.return([], []);
          });
    const unset = constant('ptr', 'null');
    module.defineData(
      symbol,
      'private constant',
      recordConstant([constant('ptr', destroy), unset, unset]),
    );
  });
}

export function emitAllocateBox(state: FunctionState, result: Value): Operand {
  return allocateBox(state, objectTypeOf(result.type));
}

export function emitMakeReference(state: FunctionState, storage: Type, object: Operand): Operand {
  if (storage.kind !== 'unmanaged') callRuntime(state.builder, 'retainWeak', object);
  return object;
}

export function emitLoadReference(state: FunctionState, storage: Value): Operand {
  const object = single(state, storage);
  if (storage.type.kind !== 'unmanaged') {
    return callRuntime(
      state.builder,
      storage.type.kind === 'weak' ? 'loadWeak' : 'loadUnowned',
      object,
    );
  }
  callRuntime(state.builder, 'retain', object);
  return object;
}

/**
 * The result of the runtime function named `callee`, if it only reads a variable of the runtime.
 */
export function inlineRuntimeValue(state: FunctionState, callee: string): Lowered | undefined {
  const { builder, module } = state;
  const variable = (symbol: Operand): Operand => {
    module.declare(symbol, () => `${symbol} = external global [80 x i8], align 8`);
    return symbol;
  };
  if (callee === 'swift_hashSeed')
    return [builder.loadField('i64', variable('@swift_hashSeedValue'), 0)];
  if (callee !== 'swift_emptyStorage') return undefined;
  const storage = variable('@swift_emptyStorageObject');
  callRuntime(builder, 'retainObject', storage);
  return [storage];
}
