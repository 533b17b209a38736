/** Which modules are loaded, and which of them each file sees. */
import { type AccessLevel, hasAttribute, writtenAccessOf } from '../../ast/attributes';
import type { ImportDecl } from '../../ast/decls';
import type { ModuleDecl, SourceFile } from '../../ast/module';
import { perCompilation } from '../../basic/compilation';
import { diagnose } from '../../basic/diagnostics';
import { internalError } from '../../basic/errors';
import { request } from '../../basic/request';
import { type Location, noLocation } from '../../basic/source';
import { hasFeature } from '../options';
import { accessRanks } from './access';
import { errors } from './diagnostics';

/** Finds and reads a module; `undefined` if there is none of that name. */
export type ModuleLoader = (name: string, location: Location) => ModuleDecl | undefined;

export const libraryName = 'Swift';

/** Modules that Swift keeps apart from its standard library, and this one does not. */
const partsOfLibrary = ['_Concurrency', '_StringProcessing'];

interface Registry {
  /** Each module comes after those it imports. */
  readonly modules: ModuleDecl[];
  readonly byName: Map<string, ModuleDecl | undefined>;
  load: ModuleLoader;
}

const registry = perCompilation<Registry>(() => ({
  modules: [],
  byName: new Map(),
  load: () => undefined,
}));

/** Says how this compilation finds the modules that are imported. */
export function setModuleLoader(load: ModuleLoader): void {
  registry().load = load;
}

/** The module called `name`, which is loaded, with all it imports, on first use. */
export function findModule(name: string, location: Location = noLocation): ModuleDecl | undefined {
  const { byName, load } = registry();
  if (!byName.has(name)) {
    byName.set(name, undefined);
    const module = load(name, location);
    if (module) registerModule(module);
  }
  return byName.get(name);
}

/** Makes `module` known, after loading what its files import. */
export function registerModule(module: ModuleDecl): void {
  const { byName, modules } = registry();
  if (byName.get(module.name) === module) return;
  byName.set(module.name, module);
  for (const file of module.files) importsOf(file);
  modules.push(module);
}

/** Every loaded module, each after those it imports. */
export function loadedModules(): readonly ModuleDecl[] {
  return registry().modules;
}

export function libraryModule(): ModuleDecl {
  return findModule(libraryName) ?? internalError('the standard library cannot be found');
}

function importedModuleOf(decl: ImportDecl): ModuleDecl | undefined {
  const [first] = decl.path;
  if (!first) return undefined;
  if (partsOfLibrary.includes(first.name)) return libraryModule();
  const module = findModule(first.name, first.location);
  if (!module) diagnose(first.location, errors.noSuchModule(first.name));
  else if (hasAttribute(decl, 'testable') && !module.options.isTestable)
    diagnose(first.location, errors.notTestable(first.name));
  return module;
}

function addWithExports(module: ModuleDecl | undefined, visible: Set<ModuleDecl>): void {
  if (!module || visible.has(module)) return;
  visible.add(module);
  for (const file of module.files) {
    for (const decl of file.imports) {
      if (hasAttribute(decl, '_exported')) addWithExports(importedModuleOf(decl), visible);
    }
  }
}

/** `module` and whatever it re-exports. */
export const exportsOf = request('exports', (module: ModuleDecl): readonly ModuleDecl[] => {
  const visible = new Set<ModuleDecl>();
  addWithExports(module, visible);
  return [...visible];
});

/** The other modules whose top-level names `file` sees. The standard library comes last. */
export const importsOf = request('imports', (file: SourceFile): readonly ModuleDecl[] => {
  const library = libraryModule();
  const visible = new Set<ModuleDecl>();
  addWithExports(file.module, visible);
  for (const decl of file.imports) addWithExports(importedModuleOf(decl), visible);
  visible.delete(library);
  visible.add(library);
  visible.delete(file.module);
  return [...visible];
});

/** Whether `file` has `@testable import module`. */
export function importsAsTestable(file: SourceFile, module: ModuleDecl): boolean {
  return file.imports.some(
    (decl) => decl.path[0]?.name === module.name && hasAttribute(decl, 'testable'),
  );
}

/** The module that `name` denotes in `file`, as in `Swift.print`. */
export function visibleModuleNamed(name: string, file: SourceFile): ModuleDecl | undefined {
  if (file.module.name === name) return file.module;
  if (partsOfLibrary.includes(name)) return libraryModule();
  return importsOf(file).find((module) => module.name === name);
}

/** How visible the declarations of `file` may be that mention what `module` declares (SE-0409). */
export function importAccessOf(file: SourceFile, module: ModuleDecl): AccessLevel {
  const fallback = hasFeature('InternalImportsByDefault') ? 'internal' : 'public';
  const levels = file.imports
    .filter((decl) => decl.path[0]?.name === module.name)
    .map(
      (decl) =>
        writtenAccessOf(decl) ??
        (hasAttribute(decl, '_implementationOnly')
          ? 'internal'
          : hasAttribute(decl, '_exported')
            ? 'public'
            : fallback),
    );
  if (levels.length === 0 || module.name === libraryName) return 'public';
  return levels.reduce((best, level) => (accessRanks[level] > accessRanks[best] ? level : best));
}
