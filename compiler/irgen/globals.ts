/** Global and static variables. */
import type { Linkage, SILFunction, SILGlobal } from '../sil/module';

import { wordSize } from './abi';
import { metadataOf } from './facts';
import type { FunctionState } from './function-state';
import { functionSymbol, linkageKeyword } from './functions';
import type { IRBuilder, Operand } from './ir-builder';
import { type IRModule, symbolOperand } from './ir-module';
import { type Layout, layoutOf } from './layout';
import { initialBytesOf, sectionClauseOf } from './placement';
import { callRuntime } from './runtime-functions';

type Room = Pick<Layout, 'size' | 'alignment'>;

const byte: Room = { size: 1, alignment: 1 };
const word: Room = { size: wordSize, alignment: wordSize };

/** Zeroed memory, which another module defines if the `owner` is imported. */
function storage(
  module: IRModule,
  name: string,
  owner: SILGlobal,
  linkage: Linkage,
  { size, alignment }: Room,
  describe = (): string => '',
): Operand {
  const symbol = symbolOperand(name);
  const type = `[${Math.max(size, 1)} x i8]`;
  const section = name === owner.name ? sectionClauseOf(owner.decl) : undefined;
  const contents = (): string =>
    section ? `${initialBytesOf(owner.decl!, Math.max(size, 1))}, ${section}` : 'zeroinitializer';
  module.declare(symbol, () =>
    owner.isImported
      ? `${symbol} = external global ${type}, align ${alignment}`
      : `${symbol} = ${linkageKeyword(linkage)}global ${type} ${contents()}, align ${alignment}${describe()}`,
  );
  return symbol;
}

/** The byte that says whether `initializer` has run. */
function onceToken(module: IRModule, global: SILGlobal, initializer: SILFunction): Operand {
  // An imported global has no declaration. The two mangled names differ only in their last letter.
  return storage(module, initializer.name.replace(/Z$/, 'z'), global, initializer.linkage, byte);
}

/** Declares or defines the variable. One of a resilient type is only a pointer to its value. */
export function globalSymbol(module: IRModule, global: SILGlobal): Operand {
  const layout = layoutOf(global.type);
  if (global.initializer) onceToken(module, global, global.initializer);
  return storage(
    module,
    global.name,
    global,
    global.linkage,
    layout.kind === 'dynamic' ? word : layout,
    () => module.debugInfo?.describeGlobal(global) ?? '',
  );
}

export function emitGlobalAddress(state: FunctionState, global: SILGlobal): Operand {
  const { builder, module } = state;
  const { initializer } = global;
  if (initializer && initializer !== state.source) {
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
