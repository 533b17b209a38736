/** Which declarations the code of other modules can mention. */
import type { AccessLevel } from '../ast/attributes';
import {
  isLocalDecl,
  isTypeContext,
  isValueDecl,
  memberContextOf,
  moduleOf,
} from '../ast/decl-queries';
import type { Decl, ValueDecl } from '../ast/decls';
import type { ModuleDecl } from '../ast/module';
import { request, storedRequest } from '../basic/request';
import { isUsableFromInline } from '../sema/attributes/inlinable';
import { opaqueResultsOf } from '../sema/decls/opaque';
import { accessLevelOf } from '../sema/lookup/access';
import { nominalOf } from '../sema/lookup/context';

/** Clients inline any code of the standard library, and so may need any of its symbols. */
export function exportsEverything(module: ModuleDecl): boolean {
  return module.name === 'Swift' && !isProgram(module);
}

export function isProgram(module: ModuleDecl): boolean {
  return module.options.isProgram;
}

export function isExportedLevel(level: AccessLevel, module: ModuleDecl): boolean {
  if (level === 'internal') return module.options.isTestable;
  return level !== 'private' && level !== 'fileprivate';
}

/** Whether code in other modules can mention `decl`, if only by inlining something. */
export const isExported = request('isExported', (decl: ValueDecl): boolean => {
  const module = moduleOf(decl);
  if (isProgram(module) || isLocalDecl(decl)) return false;
  const context = memberContextOf(decl);
  const owner = context && nominalOf(context);
  if (owner && !isExported(owner)) return false;
  return (
    exportsEverything(module) ||
    decl.kind === 'enumCase' ||
    context?.kind === 'protocol' ||
    isExportedLevel(accessLevelOf(decl), module) ||
    isUsableFromInline(decl)
  );
});

/** Calls `visit` on each of `decls`, and on the written members of those that have some. */
export function forEachNested(decls: readonly Decl[], visit: (decl: Decl) => void): void {
  for (const decl of decls) {
    visit(decl);
    if (isTypeContext(decl)) forEachNested(decl.members, visit);
  }
}

/**
 * Whether clients may need the descriptor of any type of `module`. They see through the `some`
 * results of a module that is not resilient, and only the bodies tell which types those are.
 */
export const exportsHiddenTypes = storedRequest(
  'exportsHiddenTypes',
  (module: ModuleDecl): boolean => {
    if (module.options.isResilient || isProgram(module)) return false;
    let found = false;
    for (const file of module.files) {
      forEachNested(file.decls, (decl) => {
        found ||= isValueDecl(decl) && isExported(decl) && opaqueResultsOf(decl).length > 0;
      });
    }
    return found;
  },
);
