/** Calls of every kind. */
import type { ProtocolDecl } from '../ast/decls';
import { type Type, isNever } from '../ast/types';
import { genericSignatureOf } from '../sema/decls/signature';
import { abstractSignature, signatureOfCall } from '../sil/calls';
import type { CallInstruction, Callee, InstructionOf, Value } from '../sil/instructions';
import type { Method, SILFunction } from '../sil/module';
import { EnvironmentLayout, MetadataLayout } from './abi';
import { awaitCall } from './async';
import { labelOf } from './blocks';
import { callWithCStructs, passesCStruct } from './c-calls';
import { conventionOf, extensionOf } from './conventions';
import { environmentFor, metadataOf, typeListFor, witnessFor } from './facts';
import type { FunctionState, Lowered } from './function-state';
import { cFunctionSymbol, functionSymbol } from './functions';
import type { Argument, Operand } from './ir-builder';
import { layoutOf } from './layout';
import { classOfObject, inlineRuntimeValue } from './objects';
import { argumentsOf } from './pieces';
import { callRuntime } from './runtime-functions';
import { slotOf } from './slots';
import {
  addressOf,
  borrowValue,
  destinationOf,
  lowered,
  single,
  temporary,
  viewValue,
} from './values';

/** Where a call leaves its outcome. */
interface Outcome {
  /** The callee's results in registers. */
  readonly registers: Lowered;
  readonly resultAddress: Operand | undefined;
  readonly errorAddress: Operand;
  /** 0 or 1, if the callee can throw. */
  readonly threw: Operand | undefined;
}

interface Entry {
  readonly code: Operand;
  readonly environment: Operand | undefined;
}

function directEntry(state: FunctionState, target: SILFunction, types: readonly Type[]): Entry {
  const environment = types.length > 0 ? environmentFor(state, target.name, types) : undefined;
  return { code: functionSymbol(state.module, target), environment };
}

function dispatchedEntry(state: FunctionState, environment: Operand): Entry {
  return {
    code: state.builder.loadField('ptr', environment, EnvironmentLayout.Function),
    environment,
  };
}

function classEntry(
  state: FunctionState,
  method: Method,
  types: readonly Type[],
  metadata: Operand,
): Entry {
  const { builder } = state;
  const slot = slotOf(state.module, method);
  const entry =
    typeof slot === 'number'
      ? builder.offset(metadata, MetadataLayout.VTable + slot * EnvironmentLayout.Size)
      : callRuntime(builder, 'vtableEntry', metadata, slot);
  const ownTypes = types.slice(genericSignatureOf(method.decl.parent).params.length);
  if (ownTypes.length === 0) return dispatchedEntry(state, entry);
  return dispatchedEntry(
    state,
    callRuntime(builder, 'genericMethod', entry, typeListFor(state, ownTypes)),
  );
}

/** The class in whose vtable a method is looked up. */
function dispatchingClassOf(
  state: FunctionState,
  callee: Callee & { kind: 'class' },
  self: Value,
): Operand {
  const { type } = self;
  if (callee.isSuper) return metadataOf(state, type.kind === 'metatype' ? type.instance : type);
  return type.kind === 'metatype' ? single(state, self) : classOfObject(state, single(state, self));
}

function entryOf(state: FunctionState, { detail, types, operands }: CallInstruction): Entry {
  const last = operands[operands.length - 1];
  if ('method' in detail) state.module.dispatches.noteCall(detail.method);
  switch (detail.kind) {
    case 'direct':
      return directEntry(state, detail.target, types);
    case 'witness': {
      const protocol = detail.method.decl.parent as ProtocolDecl;
      return dispatchedEntry(
        state,
        witnessFor(state, protocol, slotOf(state.module, detail.method), types),
      );
    }
    case 'class':
      return classEntry(state, detail.method, types, dispatchingClassOf(state, detail, last));
    case 'value':
      return { code: single(state, last), environment: undefined };
  }
}

/** Memory for a result or error, or null for one that has no bytes. */
function slotFor(state: FunctionState, type: Type, result: Value | undefined): Operand {
  const { kind, size } = layoutOf(type);
  if (kind === 'registers' && size === 0) return 'null';
  return result ? destinationOf(state, result) : temporary(state, type);
}

function emitCall(state: FunctionState, call: CallInstruction, result: Value | undefined): Outcome {
  const { detail, operands } = call;
  const signature = signatureOfCall(call);
  const errorAddress =
    call.op === 'try_apply' ? slotFor(state, call.targets[1].params[0].type, undefined) : 'null';
  const callee = detail.kind === 'value' ? operands[operands.length - 1] : undefined;
  if (callee?.type.kind === 'function' && callee.type.convention === 'swift') {
    const [code, context] = lowered(state, callee);
    const resultAddress = slotFor(state, signature.result, result);
    const addresses = operands
      .slice(0, -1)
      .map((arg) => (arg.type.kind === 'address' ? single(state, arg) : addressOf(state, arg)));
    const args = [resultAddress, errorAddress, context, ...addresses].map(
      (address) => `ptr ${address}`,
    );
    const [status] = state.builder.call(['i8'], code, args);
    const threw = signature.isAsync ? awaitCall(state, status) : status;
    return { registers: [], resultAddress, errorAddress, threw };
  }

  const convention = conventionOf(abstractSignature(detail, operands));
  const isC =
    callee !== undefined || (detail.kind === 'direct' && detail.target.convention === 'c');
  if (isC && passesCStruct(signature)) {
    const code =
      detail.kind === 'direct'
        ? cFunctionSymbol(state.module, detail.target)
        : single(state, callee!);
    const addresses = signature.params.map((_, i) => addressOf(state, operands[i]));
    const returned = callWithCStructs(state.builder, signature, code, addresses);
    // The result may have to outlive the stack frame, in a coroutine.
    const resultAddress = temporary(state, signature.result);
    state.builder.copyBytes('memcpy', resultAddress, returned, layoutOf(signature.result).size, 1);
    return { registers: [], resultAddress, errorAddress, threw: undefined };
  }
  const resultAddress = convention.hasResultAddress
    ? slotFor(state, signature.result, result)
    : undefined;
  const args: Argument[] = resultAddress ? [`ptr ${resultAddress}`] : [];
  convention.params.forEach((layout, i) => {
    const operand = operands[i];
    const extension = isC ? extensionOf(operand.type) : '';
    if (layout.kind !== 'registers') args.push(`ptr ${addressOf(state, operand)}`);
    else if (extension) args.push(`${layout.pieces[0].type} ${extension}${single(state, operand)}`);
    else args.push(...argumentsOf(layout, lowered(state, operand)));
  });
  if (convention.throws) args.push(`ptr ${errorAddress}`);
  const { code, environment } = entryOf(state, call);
  if (environment) args.push(`ptr ${environment}`);
  const registers = state.builder.call(convention.resultTypes, code, args);
  if (convention.isAsync)
    return { registers: [], resultAddress, errorAddress, threw: awaitCall(state, registers[0]) };
  return {
    registers,
    resultAddress,
    errorAddress,
    threw: convention.throws ? registers.pop() : undefined,
  };
}

function resultOf(state: FunctionState, outcome: Outcome, type: Type): Lowered {
  return outcome.resultAddress ? viewValue(state, type, outcome.resultAddress) : outcome.registers;
}

export function emitApply(state: FunctionState, call: InstructionOf<'apply'>): Lowered {
  const [result] = call.results;
  const inline =
    call.detail.kind === 'direct' && inlineRuntimeValue(state, call.detail.target.name);
  return inline || resultOf(state, emitCall(state, call, result), result.type);
}

export function emitTryApply(state: FunctionState, call: InstructionOf<'try_apply'>): void {
  const { builder } = state;
  const outcome = emitCall(state, call, undefined);
  const [normal, failure] = call.targets;
  const [[result], [error]] = [normal.params, failure.params];
  const edges = [builder.newLabel(), builder.newLabel()];
  const threw = isNever(error.type) ? undefined : outcome.threw;
  builder.branch(threw ? builder.convert('trunc', 'i8', threw, 'i1') : 'false', edges[1], edges[0]);
  builder.startBlock(edges[0]);
  state.values.set(result, resultOf(state, outcome, result.type));
  builder.jump(labelOf(state, normal));
  builder.startBlock(edges[1]);
  state.values.set(error, viewValue(state, error.type, outcome.errorAddress));
  builder.jump(labelOf(state, failure));
}

export function emitBeginApply(state: FunctionState, call: InstructionOf<'begin_apply'>): void {
  const [address, ...token] = emitCall(state, call, undefined).registers;
  const [yielded, tokenValue] = call.results;
  state.values.set(
    yielded,
    yielded.type.kind === 'address' ? [address] : borrowValue(state, yielded, address),
  );
  state.values.set(tokenValue, token);
}

export function emitEndApply(state: FunctionState, token: Value): void {
  const [resume, memory] = lowered(state, token);
  state.builder.call([], resume, [`ptr ${memory}`]);
}
