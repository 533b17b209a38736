/**
 * Makes function values. Each is a context and an entry with one convention, whatever its type: `i8
 * (ptr result, ptr error, ptr context, ptr argument...)`, which answers whether it threw.
 *
 * A context is an object that holds the target's environment, if that is not static, and the
 * captures. A capture whose size is unknown lies at the end with a pointer to it in its place, so
 * that the entry needs no frame. A context on the stack borrows its captures, and points at all
 * those that are in memory.
 */
import {
  type Type,
  TypeFlags,
  addressType,
  flagsOf,
  tupleType,
  typeListKey,
  voidType,
} from '../ast/types';
import type { InstructionOf, Value } from '../sil/instructions';
import type { SILFunction } from '../sil/module';
import { ObjectLayout, wordSize } from './abi';
import { type Received, callAdapted } from './adapters';
import { fieldAddress } from './aggregates';
import { environmentFor, staticEnvironment } from './facts';
import type { FunctionState, Lowered } from './function-state';
import type { IRBuilder, IRType, Operand } from './ir-builder';
import type { IRModule } from './ir-module';
import { layoutOf, recordLayout } from './layout';
import { allocateBox } from './objects';
import { fixedTemporary, lowered, single, spill, storeValue } from './values';

/** How the context word holds what the target needs. */
type ContextForm =
  | 'empty'
  /** It is the environment, made negative so that it is not counted. */
  | 'environment'
  /** It is the only capture. */
  | 'capture'
  | 'object';

interface Context {
  readonly form: ContextForm;
  readonly hasEnvironment: boolean;
  /** For each capture, whether the context has a pointer to it. */
  readonly isIndirect: readonly boolean[];
  /** The types of the fields of an `object` that come before the captures of unknown size. */
  readonly fields: readonly Type[];
}

const signBit = '-9223372036854775808';

function planContext({ detail, operands, types }: InstructionOf<'make_closure'>): Context {
  const pointer = addressType(voidType);
  const hasEnvironment = (flagsOf(types) & TypeFlags.Archetype) !== 0;
  const layouts = operands.map((capture) => layoutOf(capture.type));
  const isIndirect = layouts.map(({ kind }) =>
    detail.context === 'heap' ? kind === 'dynamic' : kind !== 'registers',
  );
  const fields = operands.map((capture, i) => (isIndirect[i] ? pointer : capture.type));
  if (hasEnvironment) fields.unshift(pointer);
  let form: ContextForm = 'object';
  if (operands.length === 0) form = hasEnvironment ? 'environment' : 'empty';
  else if (fields.length === 1 && detail.context === 'heap') {
    const [{ size, parts }] = layouts;
    const isGeneralized =
      layoutOf(detail.target.signature.params.at(-1)!.type).kind !== 'registers';
    if (size === wordSize && parts[0]?.kind === 'object' && !isGeneralized) form = 'capture';
  }
  return { form, hasEnvironment, isIndirect, fields };
}

function flipSign(builder: IRBuilder, pointer: Operand): Operand {
  const bits = builder.convert('ptrtoint', 'ptr', pointer, 'i64');
  return builder.convert('inttoptr', 'i64', builder.binary('xor', 'i64', bits, signBit), 'ptr');
}

export function emitClosure(state: FunctionState, closure: InstructionOf<'make_closure'>): Lowered {
  const { detail, operands, types } = closure;
  const context = planContext(closure);
  const entry = entryFor(state.module, detail.target, context.hasEnvironment ? [] : types, context);
  const environment = context.hasEnvironment
    ? environmentFor(state, detail.target.name, types)
    : undefined;
  switch (context.form) {
    case 'empty':
      return [entry, 'null'];
    case 'environment':
      return [entry, flipSign(state.builder, environment!)];
    case 'capture':
      return [entry, single(state, operands[0])];
    case 'object':
      return [entry, emitContext(state, closure, context, environment)];
  }
}

/** The entry of a closure that has no captures and only concrete types. Its context is null. */
export function staticClosureEntry(
  module: IRModule,
  closure: InstructionOf<'make_closure'>,
): Operand {
  return entryFor(module, closure.detail.target, closure.types, planContext(closure));
}

function emitContext(
  state: FunctionState,
  { detail, operands }: InstructionOf<'make_closure'>,
  { fields, isIndirect }: Context,
  environment: Operand | undefined,
): Operand {
  const { builder } = state;
  const { size, offsets } = recordLayout(fields, ObjectLayout.HeaderSize);
  const trailing = detail.context === 'heap' ? operands.filter((_, i) => isIndirect[i]) : [];
  const contents = tupleType([...fields, ...trailing.map((capture) => capture.type)]);
  const object =
    detail.context === 'heap' ? allocateBox(state, contents) : stackObject(state, size);
  let nextTrailing = fields.length;
  const placeOf = (capture: Value): Operand => {
    if (detail.context === 'stack') return spill(state, capture.type, lowered(state, capture));
    const place = fieldAddress(
      state,
      contents,
      builder.offset(object, ObjectLayout.HeaderSize),
      nextTrailing++,
    );
    storeValue(state, capture.type, lowered(state, capture), place);
    return place;
  };
  const values = operands.map((capture, i) =>
    isIndirect[i] ? [placeOf(capture)] : lowered(state, capture),
  );
  if (environment) values.unshift([environment]);
  fields.forEach((type, i) =>
    storeValue(state, type, values[i], builder.offset(object, offsets[i])),
  );
  return object;
}

function stackObject(state: FunctionState, size: number): Operand {
  const object = fixedTemporary(state, size, ObjectLayout.HeaderSize);
  state.builder.storeField(
    'i32',
    `${ObjectLayout.ImmortalCount}`,
    object,
    ObjectLayout.StrongCount,
    'counts',
  );
  return object;
}

/** `staticTypes` are the target's type arguments, if they are concrete. */
function entryFor(
  module: IRModule,
  target: SILFunction,
  staticTypes: readonly Type[],
  context: Context,
): Operand {
  const { params } = target.signature;
  const argumentCount = params.length - context.isIndirect.length;
  const key = `${target.name}${typeListKey(staticTypes)}${context.form}${typeListKey(context.fields)}${context.isIndirect.join()}`;

  const types = new Array<IRType>(3 + argumentCount).fill('ptr');
  return module.helper(
    'closure',
    key,
    ['i8'],
    types,
    (builder, [resultAddress, errorAddress, word, ...addresses]) => {
      const args = addresses.map((address, i): Received =>
        params[i].type.kind === 'address' ? { pieces: [address] } : { address },
      );
      let environment =
        staticTypes.length > 0 ? staticEnvironment(module, target.name, staticTypes) : 'null';
      if (context.form === 'environment') environment = flipSign(builder, word);
      if (context.form === 'capture') args.push({ pieces: [word] });
      if (context.form === 'object') {
        const offsets = [...recordLayout(context.fields, ObjectLayout.HeaderSize).offsets];
        if (context.hasEnvironment)
          environment = builder.loadField('ptr', word, offsets.shift()!, 'data');
        context.isIndirect.forEach((isIndirect, i) => {
          args.push({
            address: isIndirect
              ? builder.loadField('ptr', word, offsets[i], 'data')
              : builder.offset(word, offsets[i]),
          });
        });
      }
      builder.return(
        ['i8'],
        [callAdapted(builder, target, { args, resultAddress, errorAddress, environment }).threw],
      );
    },
  );
}
