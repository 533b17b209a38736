/** Global and static variables. */
import { unsupported } from '../basic/diagnostics';
import type { SILFunction, SILGlobal } from '../sil/module';
import { OnceState, wordSize } from './abi';
import { metadataOf } from './facts';
import type { FunctionState } from './function-state';
import { functionSymbol, linkageKeyword } from './functions';
import type { IRBuilder, Operand } from './ir-builder';
import { type IRModule, symbolOperand } from './ir-module';
import { layoutOf } from './layout';
import { sectionClauseOf } from './placement';
import { callRuntime } from './runtime-functions';
import { isInitializedStatically, staticValueOf } from './static-values';

/** The byte that says whether `initializer` has run. */
function onceToken(module: IRModule, global: SILGlobal, initializer: SILFunction): Operand {
  // An imported global has no declaration. The two mangled names differ only in their last letter.
  const symbol = symbolOperand(initializer.name.replace(/Z$/, 'z'));
  module.declare(symbol, () => {
    if (global.isImported) return `${symbol} = external global i8`;
    const state = isInitializedStatically(module, global) ? OnceState.Done : 0;
    return `${symbol} = ${linkageKeyword(initializer.linkage)}global i8 ${state}`;
  });
  return symbol;
}

/** Declares or defines the variable. One of a resilient type is only a pointer to its value. */
export function globalSymbol(module: IRModule, global: SILGlobal): Operand {
  const symbol = symbolOperand(global.name);
  if (!module.claim(symbol)) return symbol;
  const layout = layoutOf(global.type);
  const [size, alignment] =
    layout.kind === 'dynamic' ? [wordSize, wordSize] : [Math.max(layout.size, 1), layout.alignment];
  const zeros = { type: `[${size} x i8]`, value: 'zeroinitializer' };
  if (global.isImported) {
    module.add(`${symbol} = external global ${zeros.type}, align ${alignment}\n`);
    return symbol;
  }
  if (global.initializer) onceToken(module, global, global.initializer);
  const isStatic = isInitializedStatically(module, global);
  const section = sectionClauseOf(global.decl);
  if (section && !isStatic) unsupported(global.decl!.location, 'this initial value in a section');
  const { type, value } = isStatic ? staticValueOf(module, global, size) : zeros;
  const place = `${section ? `${section}, ` : ''}align ${alignment}`;
  const description = module.debugInfo?.describeGlobal(global) ?? '';
  module.add(
    `${symbol} = ${linkageKeyword(global.linkage)}global ${type} ${value}, ${place}${description}\n`,
  );
  return symbol;
}

export function emitGlobalAddress(state: FunctionState, global: SILGlobal): Operand {
  const { builder, module } = state;
  const { initializer } = global;
  if (initializer && initializer !== state.source && !isInitializedStatically(module, global)) {
    callRuntime(
      builder,
      'once',
      onceToken(module, global, initializer),
      functionSymbol(module, initializer),
    );
  }
  const symbol = globalSymbol(module, global);
  if (layoutOf(global.type).kind !== 'dynamic') return symbol;
  return callRuntime(builder, 'globalStorage', symbol, metadataOf(state, global.type));
}

/**
 * Shows the leak check what the module's variables hold. LLVM may keep them in registers, or drop
 * stores that nothing reads. It still may, since the runtime gets only copies.
 */
export function emitLeakRoots(builder: IRBuilder): void {
  const { module } = builder;
  for (const global of module.sil.globals.values()) {
    const { kind, size, alignment, parts } = layoutOf(global.type);
    if (global.isImported || kind === 'dynamic' || parts.length === 0) continue;
    const copy = builder.allocate(size, alignment);
    builder.copyBytes('memcpy', copy, globalSymbol(module, global), size, alignment);
    callRuntime(builder, 'addLeakRoot', copy, `${size}`);
  }
}
