/** Compares the symbols that declarations promise with those that object code really has. */
import type { ModuleDecl } from '../ast/module';
import { defineDiagnostics, diagnose, error } from '../basic/diagnostics';
import { internalError } from '../basic/errors';
import { noLocation } from '../basic/source';
import { demangle } from './demangle';
import { exportedSymbolsOf } from './exports';
import { exportedNamesIn } from './object-symbols';
import { listedNamesIn } from './tbd';

const errors = defineDiagnostics({
  notListed: error(
    (symbol: string, code: string) => `symbol ${symbol} is in ${code}, but not in the TBD file`,
  ),
  notDefined: error(
    (symbol: string, code: string) => `symbol ${symbol} is in the TBD file, but not in ${code}`,
  ),
  notTBD: error((path: string) => `'${path}' is not a TBD file in the JSON format, version 5`),
  notLibrary: error(
    (path: string) => `'${path}' is not a 64-bit ELF object file, shared library or archive`,
  ),
});

/** `missing` reports only what the TBD lacks; `all` also what it has too much. */
export type Validation = 'missing' | 'all';

/** Reports each difference between the symbols of `module` and those of its `object` file. */
export function validateSymbols(module: ModuleDecl, object: Buffer, validation: Validation): void {
  const listed = exportedSymbolsOf(module).map(({ name }) => name);
  const defined = exportedNamesIn(object) ?? internalError('the object file cannot be read');
  compare(listed, defined, 'the generated code', validation);
}

/** Reports each difference between a TBD file and a library. */
export function verifyTBDFile(
  tbd: { readonly path: string; readonly text: string },
  library: { readonly path: string; readonly bytes: Buffer },
): void {
  const listed = listedNamesIn(tbd.text);
  const defined = exportedNamesIn(library.bytes);
  if (!listed) diagnose(noLocation, errors.notTBD(tbd.path));
  if (!defined) diagnose(noLocation, errors.notLibrary(library.path));
  if (listed && defined) compare(listed, defined, `'${library.path}'`, 'all');
}

/** What a program or the linker defines, and no library's interface is concerned with. */
const incidental = ['main', '_init', '_fini', '_end', '_edata', '__bss_start'];

function compare(listed: string[], defined: string[], code: string, validation: Validation): void {
  for (const name of difference(defined, [...listed, ...incidental])) {
    diagnose(noLocation, errors.notListed(readable(name), code));
  }
  if (validation === 'missing') return;
  for (const name of difference(listed, defined)) {
    diagnose(noLocation, errors.notDefined(readable(name), code));
  }
}

function difference(names: readonly string[], others: readonly string[]): string[] {
  const excluded = new Set(others);
  return names.filter((name) => !excluded.has(name)).sort();
}

function readable(name: string): string {
  const meaning = demangle(name);
  return meaning === undefined ? `'${name}'` : `'${name}' (${meaning})`;
}
