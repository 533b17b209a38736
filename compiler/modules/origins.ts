/** Where loaded things came from, so that another module can refer to them. */
import { moduleOf } from '../ast/decl-queries';
import type { NominalDecl } from '../ast/decls';
import type { ModuleDecl } from '../ast/module';
import { libraryName } from '../sema/lookup/imports';
import { identityOf } from './named-references';

export interface Origin {
  readonly module: ModuleDecl;
  readonly record: number;
}

/** For each loaded node, SIL function and SIL global. */
export const origins = new WeakMap<object, Origin>();

/** A digest of each loaded binary module. */
export const fingerprints = new WeakMap<ModuleDecl, string>();

/** The standard library comes with the compiler, so its record numbers can be relied on. */
export function isReferredToByNumber(module: ModuleDecl): boolean {
  return module.name === libraryName;
}

/** How the hash table of `holder` names `decl`. `recordOf` numbers the holder's own declarations. */
export function nominalKey(
  decl: NominalDecl,
  holder: ModuleDecl,
  recordOf: (own: NominalDecl) => number | undefined,
): string {
  const module = moduleOf(decl);
  if (module === holder) return `${recordOf(decl)}`;
  return isReferredToByNumber(module) ? `s${origins.get(decl)?.record}` : `$${identityOf(decl)}`;
}
