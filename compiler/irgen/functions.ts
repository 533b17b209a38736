/**
 * Declares and defines the LLVM functions of SIL functions, when something first refers to them.
 */
import { moduleOf } from '../ast/decl-queries';
import type { NominalDecl } from '../ast/decls';
import { isNever } from '../ast/types';
import { during, internalError } from '../basic/errors';
import type { Value } from '../sil/instructions';
import type { Linkage, SILFunction } from '../sil/module';
import { mangleEntity } from '../symbols/mangle';
import { AsyncStatus, FrameLayout, ObjectLayout } from './abi';
import {
  asyncMemoryOf,
  beginAsyncFrame,
  canSuspend,
  emitAsyncReturn,
  endAsyncFrame,
} from './async';
import { blocksFrom, emitBlocks } from './blocks';
import { cDeclarationOf, defineCEntry, passesCStruct } from './c-calls';
import { conventionOf } from './conventions';
import { emitCoroutine, emitResumeReturn } from './coroutines';
import { beginDebugScopes, debugAttachmentOf } from './debug/scopes';
import { bindFrame, bindOpenedFrames, registerOf } from './facts';
import { FunctionState } from './function-state';
import { type Operand, resultClauseOf } from './ir-builder';
import { type IRModule, symbolOperand } from './ir-module';
import { sectionClauseOf } from './placement';
import { callRuntime } from './runtime-functions';
import { lowered, storeValue, viewValue } from './values';

/** A module is one object, so only what is public needs a symbol in it. */
export function linkageKeyword(linkage: Linkage): string {
  return linkage === 'public' ? '' : 'internal ';
}

/**
 * Whether this module holds the function's code. It has its own copy of what another does not
 * export.
 */
export function isDefinedHere(source: SILFunction): boolean {
  return !(source.isImported && source.linkage === 'public') && source.hasBody();
}

/** Whether the function's own name is that of a wrapper, which takes structs as C passes them. */
function hasCEntry(source: SILFunction): boolean {
  return source.convention === 'c' && isDefinedHere(source) && passesCStruct(source.signature);
}

/** A pointer by which C can call the function. */
export function cFunctionSymbol(module: IRModule, source: SILFunction): Operand {
  const symbol = functionSymbol(module, source);
  if (source.convention === 'c') return symbolOperand(source.name);
  if (!passesCStruct(source.signature)) return symbol;
  return module.sharedSymbol('callback', source.name, (entry) =>
    defineCEntry(module, entry, 'internal ', source),
  );
}

/** The function, which is declared or defined on its first mention. */
export function functionSymbol(module: IRModule, source: SILFunction): Operand {
  const isWrapped = hasCEntry(source);
  const symbol = symbolOperand(isWrapped ? `${source.name}.body` : source.name);
  if (!module.claim(symbol)) return symbol;
  if (isWrapped) {
    const entry = symbolOperand(source.name);
    module.later(() => defineCEntry(module, entry, linkageKeyword(source.linkage), source));
  }
  if (isDefinedHere(source)) {
    module.later(() =>
      during(
        () => `generating IR for ${source.name}`,
        () => defineFunction(module, source, symbol),
      ),
    );
  } else if (source.convention === 'c' && passesCStruct(source.signature)) {
    module.add(`${cDeclarationOf(module, symbol, source.signature)} ${attributesOf(source)}\n`);
  } else {
    const { argumentTypes, resultTypes, isGeneric } = conventionOf(source.signature);
    const params = isGeneric ? [...argumentTypes, 'ptr'] : argumentTypes;
    module.add(
      `declare ${resultClauseOf(resultTypes)} ${symbol}(${params.join(', ')}) ${attributesOf(source)}\n`,
    );
  }
  return symbol;
}

/** The function that runs the `deinit` of a struct or enum, and destroys its fields. */
export function valueDestructorOf(module: IRModule, decl: NominalDecl): Operand {
  const name = mangleEntity({ kind: 'destructor', decl });
  const destructor = module.sil.functionNamed(name);
  if (destructor) return functionSymbol(module, destructor);
  // A textual interface brings no SIL.
  if (moduleOf(decl) === module.sil.decl) internalError(`'${decl.name}' has no destructor`);
  const symbol = symbolOperand(name);
  module.declare(symbol, () => `declare void ${symbol}(ptr, ptr) nounwind`);
  return symbol;
}

function attributesOf({ signature, inline }: SILFunction): string {
  const returns =
    isNever(signature.result) && !signature.thrown && !signature.isAsync ? ' noreturn' : '';
  return `nounwind${returns}${inline === 'never' ? ' noinline' : inline === 'default' ? '' : ' inlinehint'}`;
}

const environment = '%environment';

function defineFunction(module: IRModule, source: SILFunction, symbol: Operand): void {
  const state = new FunctionState(module, source);
  const params = bindParameters(state);
  beginDebugScopes(state, symbol);
  if (source.signature.yields) {
    emitCoroutine(state, environment);
  } else {
    if (canSuspend(source)) beginAsyncFrame(state);
    emitBlocks(
      state,
      blocksFrom(source.blocks[0], () => false),
      0,
    );
    finishStackFrames(state, () => bindFrame(state, environment));
    if (state.asyncFrame) endAsyncFrame(state, state.asyncFrame);
  }
  const result = resultClauseOf(conventionOf(source.signature).resultTypes);
  const linkage = linkageKeyword(hasCEntry(source) ? 'private' : source.linkage);
  const attributes = `${attributesOf(source)}${state.asyncFrame ? ' presplitcoroutine' : ''}`;
  const section = sectionClauseOf(source.decl);
  const readable = state.asyncFrame && state.debug && module.debugInfo!.readableSymbolOf(source);
  if (readable) module.add(`${symbol} = ${linkage}alias i8 (), ptr ${readable}\n`);
  state.builder.finish(
    `${readable ? 'internal ' : linkage}${result} ${readable || symbol}(${params.join(', ')}) ${attributes}`,
    `${section ? ` ${section}` : ''}${debugAttachmentOf(state)}`,
  );
}

function bindParameters(state: FunctionState): string[] {
  const convention = conventionOf(state.signature);
  const declared: string[] = [];
  const add = (type: string, register = state.builder.newRegister()): Operand => {
    declared.push(`${type} ${register}`);
    return register;
  };
  if (convention.hasResultAddress) state.resultAddress = add('ptr noalias', '%result');
  state.source.blocks[0].params.forEach((param, i) => {
    const { kind, pieces } = convention.params[i];
    const isExclusive =
      param.type.kind === 'address' && state.signature.params[i].convention !== 'aliased';
    if (isExclusive) state.values.set(param, [add('ptr noalias')]);
    else if (kind === 'registers')
      state.values.set(
        param,
        pieces.map((piece) => add(piece.type)),
      );
    else state.values.set(param, viewValue(state, param.type, add('ptr')));
  });
  if (convention.throws) state.errorAddress = add('ptr', '%error');
  if (convention.isGeneric) add('ptr', environment);
  return declared;
}

/**
 * Completes a function whose temporaries are on the stack. `bind` defines the register of its own
 * frame.
 */
export function finishStackFrames(state: FunctionState, bind: () => void): void {
  const { builder, frame } = state;
  const allocate = (size: Operand): Operand =>
    state.asyncFrame
      ? callRuntime(builder, 'extendCoroutine', asyncMemoryOf(state), size)
      : builder.define(`alloca i8, i64 ${size}, align ${ObjectLayout.HeaderSize}`);
  bindOpenedFrames(state, allocate);
  builder.into(state.prologue, () => {
    bind();
    if (!frame.area) return;
    builder.rename(
      allocate(builder.loadField('i64', registerOf(state, frame), FrameLayout.TemporarySize)),
      frame.area,
    );
  });
}

export function emitReturn(state: FunctionState, value: Value): void {
  if (state.signature.yields) return emitResumeReturn(state);
  const { resultTypes, throws } = conventionOf(state.signature);
  let results = lowered(state, value);
  if (state.resultAddress) {
    storeValue(state, value.type, results, state.resultAddress);
    results = [];
  }
  if (state.signature.isAsync) return emitAsyncReturn(state, AsyncStatus.Returned);
  state.builder.return(resultTypes, throws ? [...results, '0'] : results);
}

export function emitThrow(state: FunctionState, error: Value): void {
  const { resultTypes } = conventionOf(state.signature);
  const address = state.errorAddress ?? internalError('a function that cannot throw has a throw');
  storeValue(state, error.type, lowered(state, error), address);
  if (state.signature.isAsync) return emitAsyncReturn(state, AsyncStatus.Threw);
  state.builder.return(
    resultTypes,
    resultTypes.map((_, i) => (i < resultTypes.length - 1 ? 'undef' : '1')),
  );
}
