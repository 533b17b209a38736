/** TBD files: the list of a library's symbols, in version 5 (JSON) of LLVM's TextAPI format. */
import type { ModuleDecl } from '../ast/module';
import { type ExportedSymbol, exportedSymbolsOf } from './exports';
import { parseVersion } from './tbd-version';

export interface TBDSettings {
  readonly triple: string;
  readonly installName: string;
  readonly currentVersion?: string | undefined;
  readonly compatibilityVersion?: string | undefined;
}

const formatVersion = 5;

/** The TBD of a module whose declarations have been checked. Its bodies don't matter. */
export function writeTBD(module: ModuleDecl, settings: TBDSettings): string {
  const symbols = exportedSymbolsOf(module);
  const section = (wanted: ExportedSymbol['section']): object | undefined => {
    const global = symbols.filter((each) => each.section === wanted).map(({ name }) => name);
    return global.length > 0 ? { global } : undefined;
  };
  const versions = (version = '1'): object[] => [{ version: parseVersion(version) }];
  const architecture = settings.triple.split('-')[0].replace('aarch64', 'arm64');
  const library = {
    compatibility_versions: versions(settings.compatibilityVersion),
    current_versions: versions(settings.currentVersion),
    exported_symbols:
      symbols.length > 0 ? [{ data: section('data'), text: section('text') }] : undefined,
    install_names: [{ name: settings.installName }],
    // The format knows only Apple's platforms by name.
    target_info: [{ target: `${architecture}-unknown` }],
  };
  const file = { main_library: library, tapi_tbd_version: formatVersion };
  return `${JSON.stringify(file, undefined, 2)}\n`;
}

function field(value: unknown, key: string): unknown {
  return typeof value === 'object' && value !== null ? Reflect.get(value, key) : undefined;
}

function elements(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** The symbols that the TBD file `text` lists, or `undefined` if it is not one. */
export function listedNamesIn(text: string): string[] | undefined {
  let file: unknown;
  try {
    file = JSON.parse(text);
  } catch {
    return undefined;
  }
  const library = field(file, 'main_library');
  if (!library || field(file, 'tapi_tbd_version') !== formatVersion) return undefined;
  return elements(field(library, 'exported_symbols'))
    .flatMap((group) => [field(group, 'data'), field(group, 'text')])
    .flatMap((section) => ['global', 'weak', 'thread_local'].map((key) => field(section, key)))
    .flatMap(elements)
    .map(String);
}
