/** Global and static variables. */
import type { SILFunction, SILGlobal } from '../sil/module';
import type { FunctionState } from './function-state';
import { functionSymbol, linkageKeyword } from './functions';
import type { Operand } from './ir-builder';
import { type IRModule, symbolOperand } from './ir-module';
import { layoutOf } from './layout';
import { callRuntime } from './runtime-functions';

/** Zeroed memory that lives where `owner` does, and is as visible. */
function storage(
  module: IRModule,
  name: string,
  owner: SILGlobal,
  size: number,
  alignment: number,
): Operand {
  const symbol = symbolOperand(name);
  const type = `[${Math.max(size, 1)} x i8]`;
  module.declare(symbol, () =>
    owner.isImported
      ? `${symbol} = external global ${type}, align ${alignment}`
      : `${symbol} = ${linkageKeyword(owner.linkage)}global ${type} zeroinitializer, align ${alignment}`,
  );
  return symbol;
}

/** The byte that says whether `initializer` has run. */
function onceState(module: IRModule, global: SILGlobal, initializer: SILFunction): Operand {
  return storage(module, `${initializer.name}.once`, global, 1, 1);
}

/** Declares or defines all that code needs to use `global`. */
export function globalSymbol(module: IRModule, global: SILGlobal): Operand {
  const { size, alignment } = layoutOf(global.type);
  if (global.initializer) onceState(module, global, global.initializer);
  return storage(module, global.name, global, size, alignment);
}

export function emitGlobalAddress(state: FunctionState, global: SILGlobal): Operand {
  const { module } = state;
  const { initializer } = global;
  if (initializer && initializer !== state.source) {
    callRuntime(
      state.builder,
      'once',
      onceState(module, global, initializer),
      functionSymbol(module, initializer),
    );
  }
  return globalSymbol(module, global);
}
