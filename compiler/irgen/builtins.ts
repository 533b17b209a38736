/** The builtins on memory, types and references. See compiler/sil/builtins.ts. */
import type { MetatypeType, Type } from '../ast/types';
import type { BuiltinName } from '../sil/builtins';
import type { Value } from '../sil/instructions';
import { objectTypeOf } from '../sil/types';
import { MetadataLayout, ObjectLayout, TypeKind, leastReference, wordSize } from './abi';
import { pieceRegionOf, regionOf } from './aliasing';
import { emitArithmetic } from './arithmetic';
import { trapIf } from './blocks';
import { type Change, changeElements } from './counting';
import { caseIndexOf } from './enums';
import { metadataOf } from './facts';
import type { FunctionState, Lowered } from './function-state';
import { type Operand, isRegister, zeroOf } from './ir-builder';
import { alignUp, isObjectType, layoutOf, strideOf } from './layout';
import { instanceSizeIn, instanceSizeOf } from './objects';
import { loadPieces, storePieces } from './pieces';
import { callRuntime } from './runtime-functions';
import {
  addressOf,
  changeValue,
  copyValueAt,
  fixedTemporary,
  lowered,
  measureOf,
  reinterpretValue,
  single,
  temporary,
} from './values';

/** The type that a `T.Type` argument names. */
function named(metatype: Value): Type {
  return (metatype.type as MetatypeType).instance;
}

/** Gives the result, unless that is empty. */
export function emitBuiltin(
  state: FunctionState,
  name: BuiltinName,
  operands: readonly Value[],
  result: Value,
): Lowered | void {
  const { builder } = state;
  const [first, second] = operands;
  const argument = (index: number): Operand => single(state, operands[index]);
  switch (name) {
    case 'bitCast':
      return emitBitCast(state, result, first);
    case 'zero':
      return emitZero(state, result.type);
    case 'sizeOf':
      return [measureOf(state, named(first), 'Size')];
    case 'strideOf':
      return [measureOf(state, named(first), 'Stride')];
    case 'alignmentOf':
      return [measureOf(state, named(first), 'Alignment')];
    case 'isTrivial':
      return [emitIsTrivial(state, named(first))];
    case 'isClass':
      return [emitIsClass(state, named(first))];
    case 'enumTag':
      return [caseIndexOf(state, first)];

    case 'addressOfValue':
      return [addressOf(state, first)];
    case 'advance':
      return [builder.define(`getelementptr i8, ptr ${argument(0)}, i64 ${argument(1)}`)];
    case 'index':
      return [emitIndex(state, argument(0), argument(1), named(operands[2]))];
    case 'loadUnaligned':
      return emitLoadUnaligned(state, result.type, argument(0));
    case 'storeUnaligned':
      return emitStoreUnaligned(state, first, argument(1));
    case 'moveMemory':
      return builder.copyBytes('memmove', argument(0), argument(1), argument(2), 1);
    case 'fillMemory':
      return builder.fillBytes(argument(0), argument(1), argument(2));
    case 'copyArray':
      builder.copyBytes(
        'memcpy',
        argument(0),
        argument(1),
        byteCountOf(state, argument(2), named(operands[3])),
        1,
      );
      return changeArray(state, 'retain', argument(0), argument(2), named(operands[3]));
    case 'destroyArray':
      return changeArray(state, 'release', argument(0), argument(1), named(operands[2]));

    case 'isUnique':
      return [emitIsUnique(state, first)];
    case 'allocateWithTail':
      return [emitAllocateWithTail(state, first, argument(1), named(operands[2]))];
    case 'allocateInFrame':
      return [emitAllocateInFrame(state, first, Number(argument(1)), named(operands[2]))];
    case 'resizeTail': {
      const start = tailOffsetOf(state, instanceSizeOf(state, first.type), named(operands[2]));
      const stride = measureOf(state, named(operands[2]), 'Stride');
      return [callRuntime(builder, 'resizeTail', argument(0), start, argument(1), stride)];
    }
    case 'tailAddress':
      return [
        builder.offset(
          argument(0),
          tailOffsetOf(state, instanceSizeOf(state, first.type), named(second)),
        ),
      ];
    case 'retain':
    case 'release':
      return changeValue(state, name, first.type, lowered(state, first));
    case 'rebindMemory':
      return builder.emit('fence syncscope("singlethread") seq_cst');
    case 'debugValue':
    case 'keepAlive':
    case 'forget':
    case 'unreachable':
      return;

    case 'trap':
      return void callRuntime(builder, 'trap', 'null');
    case 'assume':
      return void builder.intrinsic([], 'assume', ['i1'], [builder.conditionOf(argument(0))]);
    case 'expect':
      return [emitExpect(state, argument(0), argument(1))];
    case 'isDebugBuild':
      return [state.module.options.optimize ? '0' : '1'];
    default:
      return (
        emitArithmetic(state, name, operands, result) ?? emitUnspecialized(state, name, result.type)
      );
  }
}

/**
 * The generic body of a scalar builtin exists for its symbol's sake, and only a library bug could
 * run it.
 */
function emitUnspecialized(state: FunctionState, name: BuiltinName, type: Type): Lowered {
  trapIf(state, 'true', `the builtin '${name}' needs scalar types`);
  return emitZero(state, type);
}

function emitZero(state: FunctionState, type: Type): Lowered {
  const { kind, pieces } = layoutOf(type);
  if (kind === 'registers') return pieces.map((piece) => zeroOf(piece.type));
  const address = temporary(state, type);
  state.builder.fillBytes(address, '0', measureOf(state, type, 'Size'));
  return [address];
}

function emitBitCast(state: FunctionState, result: Value, source: Value): Lowered {
  const [from, to] = [layoutOf(source.type), layoutOf(result.type)];
  if (from.kind === 'dynamic' && to.kind === 'dynamic')
    return copyValueAt(state, result, single(state, source));
  const value =
    from.kind === 'registers' && to.kind === 'registers'
      ? reinterpretValue(state, result, source)
      : emitLoadUnaligned(state, result.type, addressOf(state, source));
  changeValue(state, 'retain', result.type, value);
  return value;
}

function emitIsTrivial(state: FunctionState, type: Type): Operand {
  const { builder } = state;
  const { kind, parts } = layoutOf(type);
  if (kind !== 'dynamic') return parts.length === 0 ? '1' : '0';
  const count = builder.loadField('i32', metadataOf(state, type), MetadataLayout.PartCount);
  return builder.boolOf(builder.compare('eq', 'i32', count, '0'));
}

function emitIsClass(state: FunctionState, type: Type): Operand {
  const { builder } = state;
  if (type.kind !== 'archetype') return type.kind === 'nominal' && isObjectType(type) ? '1' : '0';
  const kind = builder.loadField('i8', metadataOf(state, type), MetadataLayout.Kind);
  return builder.boolOf(builder.compare('eq', 'i8', kind, `${TypeKind.Class}`));
}

function byteCountOf(state: FunctionState, count: Operand, element: Type): Operand {
  return state.builder.binary('mul', 'i64', count, measureOf(state, element, 'Stride'));
}

function emitIndex(state: FunctionState, base: Operand, index: Operand, element: Type): Operand {
  const layout = layoutOf(element);
  if (layout.kind === 'dynamic')
    return state.builder.offset(base, byteCountOf(state, index, element));
  return state.builder.define(
    `getelementptr inbounds [${strideOf(layout)} x i8], ptr ${base}, i64 ${index}`,
  );
}

function emitLoadUnaligned(state: FunctionState, type: Type, pointer: Operand): Lowered {
  const layout = layoutOf(type);
  if (layout.kind === 'registers') return loadPieces(state.builder, layout, pointer, 'data', 1);
  const address = temporary(state, type);
  state.builder.copyBytes('memcpy', address, pointer, measureOf(state, type, 'Size'), 1);
  return [address];
}

function emitStoreUnaligned(state: FunctionState, value: Value, pointer: Operand): void {
  const layout = layoutOf(value.type);
  if (layout.kind === 'registers')
    storePieces(state.builder, layout, lowered(state, value), pointer, 'data', 1);
  else
    state.builder.copyBytes(
      'memcpy',
      pointer,
      single(state, value),
      measureOf(state, value.type, 'Size'),
      1,
    );
}

function changeArray(
  state: FunctionState,
  change: Change,
  start: Operand,
  count: Operand,
  element: Type,
): void {
  const layout = layoutOf(element);
  if (layout.kind === 'dynamic') {
    callRuntime(
      state.builder,
      change === 'retain' ? 'retainArray' : 'destroyArray',
      start,
      count,
      metadataOf(state, element),
    );
    return;
  }
  changeElements(state.builder, change, layout, start, count);
}

function emitIsUnique(state: FunctionState, variable: Value): Operand {
  const { builder, module } = state;
  let object = builder.load(
    'ptr',
    single(state, variable),
    wordSize,
    pieceRegionOf(regionOf(state, variable), 'ptr'),
  );
  if (!module.options.optimize) return callRuntime(builder, 'isUnique', object);
  if (layoutOf(objectTypeOf(variable.type)).parts[0]?.kind !== 'object') {
    // What is no reference is not unique: look at a header of zeros instead.
    const zeros = module.sharedSymbol('zeros', '', (symbol) => {
      module.defineData(symbol, 'private constant', {
        type: `[${ObjectLayout.HeaderSize} x i8]`,
        value: 'zeroinitializer',
      });
    });
    const isReference = builder.compare(
      'sge',
      'i64',
      builder.convert('ptrtoint', 'ptr', object, 'i64'),
      `${leastReference}`,
    );
    object = builder.select(isReference, 'ptr', object, zeros);
  }
  return builder.boolOf(
    builder.compare(
      'eq',
      'i32',
      builder.loadField('i32', object, ObjectLayout.StrongCount, 'counts'),
      '1',
    ),
  );
}

function tailOffsetOf(state: FunctionState, size: Operand, element: Type): Operand {
  const { builder } = state;

  if (!isRegister(size) && Number(size) % ObjectLayout.HeaderSize === 0) return size;
  const alignment = measureOf(state, element, 'Alignment');
  if (!isRegister(size) && !isRegister(alignment))
    return `${alignUp(Number(size), Number(alignment))}`;
  const padded = builder.binary('add', 'i64', size, builder.binary('sub', 'i64', alignment, '1'));
  return builder.binary('and', 'i64', padded, builder.binary('sub', 'i64', '0', alignment));
}

function emitAllocateWithTail(
  state: FunctionState,
  metatype: Value,
  count: Operand,
  element: Type,
): Operand {
  const { builder } = state;
  const stride = measureOf(state, element, 'Stride');
  const [bytes, overflowed] = builder.intrinsic(
    ['i64', 'i1'],
    'smul.with.overflow.i64',
    ['i64', 'i64'],
    [count, stride],
  );
  trapIf(state, overflowed, 'failed to allocate memory: the size overflows');
  const size = builder.binary(
    'add',
    'i64',
    bytes,
    tailOffsetOf(state, instanceSizeIn(state, metatype), element),
  );
  return callRuntime(builder, 'allocateObject', single(state, metatype), size);
}

/** An extra weak count keeps the object's deallocator from freeing its memory. */
function emitAllocateInFrame(
  state: FunctionState,
  metatype: Value,
  count: number,
  element: Type,
): Operand {
  const { builder } = state;
  const start = Number(tailOffsetOf(state, instanceSizeOf(state, named(metatype)), element));
  const object = fixedTemporary(
    state,
    start + count * strideOf(layoutOf(element)),
    ObjectLayout.HeaderSize,
  );
  // The optimizer leaves the type out where nothing will look at it.
  if (metatype.definition?.op !== 'undefined')
    builder.storeField('ptr', single(state, metatype), object, 0, 'class');
  builder.storeField('i32', '1', object, ObjectLayout.StrongCount, 'counts');
  builder.storeField('i32', '2', object, ObjectLayout.WeakCount, 'counts');
  return object;
}

function emitExpect(state: FunctionState, actual: Operand, expected: Operand): Operand {
  const { builder } = state;
  if (!state.module.options.optimize || isRegister(expected)) return actual;
  const args = [builder.conditionOf(actual), expected === '0' ? 'false' : 'true'];
  return builder.boolOf(builder.intrinsic(['i1'], 'expect.i1', ['i1', 'i1'], args)[0]);
}
