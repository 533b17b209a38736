/** `@section` and `@used`: where the linker is to put a symbol, and that it is to keep it. */
import type { Decl, VarDecl } from '../ast/decls';
import type { TypedExpr } from '../ast/typed/exprs';
import { internalError } from '../basic/errors';
import { isMarkedUsed, sectionOf } from '../sema/attributes/symbols';
import { initialValueOf } from '../sema/body/bindings';
import { functionSymbol, isDefinedHere } from './functions';
import { globalSymbol } from './globals';
import { type IRModule, bytesConstant, escapeBytes } from './ir-module';
import { layoutOf } from './layout';

/** What follows a definition in order to place it, if `decl` asks for a section. */
export function sectionClauseOf(decl: Decl | undefined): string | undefined {
  const section = decl && sectionOf(decl);
  return section === undefined ? undefined : `section "${escapeBytes(Buffer.from(section))}"`;
}

function writeConstant(bytes: Buffer, offset: number, value: TypedExpr): void {
  const { size, offsets } = layoutOf(value.type);
  switch (value.kind) {
    case 'integerLiteral':
    case 'booleanLiteral':
      for (let i = 0; i < size; i++)
        bytes[offset + i] = Number((BigInt(value.value) >> BigInt(8 * i)) & 0xffn);
      return;
    case 'floatLiteral':
      if (size === 4) bytes.writeFloatLE(value.value, offset);
      else bytes.writeDoubleLE(value.value, offset);
      return;
    case 'tuple':
      return value.elements.forEach((element, i) =>
        writeConstant(bytes, offset + offsets[i], element),
      );
    case 'reinterpret':
      return writeConstant(bytes, offset, value.operand);
    default:
      internalError(`a '${value.kind}' expression is not a constant`);
  }
}

/** The bytes of a variable in a section, which must be there before any code runs. */
export function initialBytesOf(decl: VarDecl, size: number): string {
  const bytes = Buffer.alloc(size);
  writeConstant(bytes, 0, initialValueOf(decl.entry!).value!);
  return bytesConstant(bytes).value;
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
