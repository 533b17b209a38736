/** Lookup among the top-level declarations of modules. */
import { isTypeDecl, sourceFileOf } from '../../ast/decl-queries';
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

function firstTypesIn(modules: readonly ModuleDecl[], name: string, file: SourceFile) {
  for (const module of modules) {
    const types = typesIn(module, name, file);
    if (types.length > 0) return types;
  }
  return none;
}

/** The top-level types called `name` in the first module that has any, starting with the file's. */
export const lookupGlobalType = pairCache((file: SourceFile, name: string): readonly TypeDecl[] =>
  firstTypesIn([file.module, ...importsOf(file)], name, file),
);

export function lookupTypeInModule(
  module: ModuleDecl,
  name: string,
  from: DeclContext,
): readonly TypeDecl[] {
  return firstTypesIn(exportsOf(module), name, sourceFileOf(from));
}
