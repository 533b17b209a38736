// Runs Clang: libclang to read headers, and the compiler itself for the C that the importer writes.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { compilation } from '../basic/compilation';
import { diagnose } from '../basic/diagnostics';
import { internalError } from '../basic/errors';
import { type Location, noLocation } from '../basic/source';
import type { CError, CMacro, CVariable, TranslationUnit } from './c-tree';
import { errors } from './diagnostics';

const clangPath = '/usr/lib/llvm-19/bin/clang';
const macroPrefix = '__swift_value_of_';

export interface ClangSettings {
  readonly addonPath: string;
  /** The target, search paths and whatever `-Xcc` gave. */
  readonly flags: readonly string[];
}

/** What some headers declare. */
export interface Headers extends TranslationUnit {
  /** C that includes them. */
  readonly includes: string;
  /** For each macro that is a constant expression, a variable that has its type and value. */
  readonly macroValues: ReadonlyMap<string, CVariable>;
}

interface ClangAddon {
  parse(source: string, flags: readonly string[]): TranslationUnit | undefined;
}

let addon: ClangAddon | undefined;

/** Reads the headers. Reports their errors, or at `location` a lack of Clang, and then has no answer. */
export function readHeaders(
  paths: readonly string[],
  settings: ClangSettings,
  location: Location,
): Headers | undefined {
  if (!existsSync(clangPath)) return void diagnose(location, errors.needsClang());
  if (!addon) {
    const module = { exports: {} };
    process.dlopen(module, settings.addonPath);
    addon = module.exports as ClangAddon;
  }
  const includes = paths.map((path) => `#include "${path}"\n`).join('');
  const unit = addon.parse(includes, settings.flags);
  if (!unit) return void diagnose(location, errors.clangRefusedOptions(settings.flags.join(' ')));
  for (const each of unit.errors)
    diagnose(locationOf(each) || location, errors.fromClang(each.message));
  if (unit.errors.length > 0) return undefined;

  // Clang works out the macros' values. Those that have none are errors, which are ignored.
  const names = unit.declarations.flatMap((each) =>
    each.kind === 'macro' && mayBeExpression(each) ? each.name : [],
  );
  const probes = [...new Set(names)].map(
    (name) => `static const __auto_type ${macroPrefix}${name} = ${name};\n`,
  );
  const probed = addon.parse(includes + probes.join(''), [
    ...settings.flags,
    '-ferror-limit=0',
    '-fno-spell-checking',
  ]);
  const macroValues = new Map<string, CVariable>();
  for (const each of probed?.declarations ?? []) {
    if (each.kind !== 'variable' || !each.name.startsWith(macroPrefix)) continue;
    if (each.value !== undefined) macroValues.set(each.name.slice(macroPrefix.length), each);
  }
  return { ...unit, includes, macroValues };
}

/** Rules out what would confuse Clang about the probes that follow. */
function mayBeExpression({ hasParameters, tokens }: CMacro): boolean {
  const count = (wanted: string): number => tokens.filter((token) => token === wanted).length;
  if (hasParameters || tokens.length === 0 || count('(') !== count(')')) return false;
  return !tokens.some((token) => ['{', '}', ';', '_Pragma'].includes(token));
}

function locationOf({ path, byteOffset }: CError): Location {
  if (!existsSync(path)) return noLocation;
  const bytes = readFileSync(path);
  const { sources } = compilation();
  const buffer =
    sources.buffers.find((each) => each.path === path) ?? sources.add(path, bytes.toString());
  return buffer.start + bytes.toString('utf8', 0, byteOffset).length;
}

/** LLVM bitcode for C that the importer wrote. */
export function compileC(source: string, settings: ClangSettings): Buffer {
  const args = [
    ...settings.flags,
    '-O2',
    '-fPIC',
    '-w',
    '-emit-llvm',
    '-c',
    '-x',
    'c',
    '-',
    '-o',
    '-',
  ];
  const { status, stdout, stderr } = spawnSync(clangPath, args, {
    input: source,
    maxBuffer: Infinity,
  });
  return status === 0 ? stdout : internalError(`Clang rejected the importer's code: ${stderr}`);
}
