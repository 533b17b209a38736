/** `@section` and `@used`: where the linker is to put a symbol, and that it is to keep it. */
import type { Decl } from '../ast/decls';
import { isMarkedUsed, sectionOf } from '../sema/attributes/symbols';
import { functionSymbol, isDefinedHere } from './functions';
import { globalSymbol } from './globals';
import { type IRModule, escapeBytes } from './ir-module';

/** What follows a definition in order to place it, if `decl` asks for a section. */
export function sectionClauseOf(decl: Decl | undefined): string | undefined {
  const section = decl && sectionOf(decl);
  return section === undefined ? undefined : `section "${escapeBytes(Buffer.from(section))}"`;
}

/**
 * Emits the functions and variables that are marked `@used`, and keeps the linker from dropping
 * them.
 */
export function keepUsedSymbols(module: IRModule): void {
  const { functions, globals } = module.sil;
  const isKept = ({ decl }: { decl: Decl | undefined }) => decl !== undefined && isMarkedUsed(decl);
  const symbols = [
    ...[...functions.values()]
      .filter((fn) => isKept(fn) && isDefinedHere(fn))
      .map((fn) => functionSymbol(module, fn)),
    ...[...globals.values()]
      .filter((global) => isKept(global) && !global.isImported)
      .map((global) => globalSymbol(module, global)),
  ];
  for (const symbol of symbols) module.keep(symbol);
}
