/** Lookup among the top-level declarations of modules. */
import { isTypeDecl, moduleOf, sourceFileOf } from '../../ast/decl-queries';
import type { DeclContext, TypeDecl, ValueDecl } from '../../ast/decls';
import type { ModuleDecl, SourceFile } from '../../ast/module';
import { none } from '../../ast/node';
import { pairCache } from '../../basic/request';
import { accessibleOnly } from './access';
import { exportsOf, importsOf } from './imports';
import { withoutShadowed } from './shadowing';

function lookupIn(modules: readonly ModuleDecl[], name: string, file: SourceFile) {
  let found: readonly ValueDecl[] = none;
  for (const module of modules) {
    const decls = accessibleOnly(module.contents.topLevel(name), file);
    if (found.length === 0) found = decls;
    else if (!found.some((decl) => decl.kind !== 'func')) {
      found = found.concat(decls.filter((decl) => decl.kind !== 'var'));
    }
  }
  if (found.length === 1 && isTypeDecl(found[0])) return unhiddenTypesIn(modules, name, file);
  return withoutShadowed(found);
}

const globalsSeenBy = pairCache((file: SourceFile, name: string) =>
  lookupIn([file.module, ...importsOf(file)], name, file),
);

/**
 * The top-level declarations called `name` that `from` sees. A type or variable hides what the
 * imports have under that name; a function hides only those with its own signature.
 */
export function lookupGlobal(name: string, from: DeclContext): readonly ValueDecl[] {
  return globalsSeenBy(sourceFileOf(from), name);
}

/** Like `lookupGlobal`, but in the imported modules alone. */
export function lookupImported(name: string, from: DeclContext): readonly ValueDecl[] {
  const file = sourceFileOf(from);
  return lookupIn(importsOf(file), name, file);
}

/** What `Module.name` denotes. */
export function lookupInModule(
  module: ModuleDecl,
  name: string,
  from: DeclContext,
): readonly ValueDecl[] {
  return lookupIn(exportsOf(module), name, sourceFileOf(from));
}

function typesIn(module: ModuleDecl, name: string, file: SourceFile): readonly TypeDecl[] {
  const decls = module.contents.topLevel(name);
  return decls.length === 0 ? none : accessibleOnly(decls.filter(isTypeDecl), file);
}

/** A module hides the types of those that it imports, and every module hides those of the libraries. */
function hides(module: ModuleDecl, other: ModuleDecl): boolean {
  return (
    hiddenModules.includes(other.name) ||
    module.files.some((file) => importsOf(file).includes(other))
  );
}

const hiddenModules = ['Swift', 'Glibc', 'Foundation', 'Dispatch', 'Synchronization'];

/** The types of the first of `modules`, or else those of the others that no other one hides. */
function unhiddenTypesIn(
  modules: readonly ModuleDecl[],
  name: string,
  file: SourceFile,
): readonly TypeDecl[] {
  const own = typesIn(modules[0], name, file);
  if (own.length > 0) return own;
  const found = modules.flatMap((module) => typesIn(module, name, file));
  if (found.length < 2) return found;
  const scoped = found.filter((decl) => importsByName(file, moduleOf(decl), name));
  if (scoped.length > 0) return scoped;
  const isHidden = (decl: TypeDecl) =>
    found.some(
      (other) => moduleOf(other) !== moduleOf(decl) && hides(moduleOf(other), moduleOf(decl)),
    );
  const visible = found.filter((decl) => !isHidden(decl));
  return visible.length > 0 ? visible : found.slice(0, 1);
}

/** Whether `file` has a scoped import such as `import struct Module.Name`. */
function importsByName(file: SourceFile, module: ModuleDecl, name: string): boolean {
  return file.imports.some(({ path }) => path[0]?.name === module.name && path[1]?.name === name);
}

/** The top-level types called `name` that `file` sees. If they are of several modules, the name is ambiguous. */
export const lookupGlobalType = pairCache((file: SourceFile, name: string): readonly TypeDecl[] =>
  unhiddenTypesIn([file.module, ...importsOf(file)], name, file),
);

export function lookupTypeInModule(
  module: ModuleDecl,
  name: string,
  from: DeclContext,
): readonly TypeDecl[] {
  return unhiddenTypesIn(exportsOf(module), name, sourceFileOf(from));
}
