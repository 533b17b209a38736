import { hasAttribute } from '../ast/attributes';
import { isStaticDecl, moduleOf } from '../ast/decl-queries';
import type { EnumCaseDecl, StorageDecl } from '../ast/decls';

/**
 * Whether `decl` belongs to a library that may change behind this module's back: stored variables
 * may become computed, and enums may gain cases. A `@frozen` struct or enum promises not to.
 */
export function isResilient(decl: StorageDecl | EnumCaseDecl): boolean {
  const module = moduleOf(decl);
  if (module.origin === 'source' || !module.options.isResilient) return false;
  const { parent } = decl;
  const isPartOfLayout =
    (parent.kind === 'struct' || parent.kind === 'enum') && !isStaticDecl(decl);
  return !(
    isPartOfLayout &&
    (hasAttribute(parent, 'frozen') || hasAttribute(parent, '_fixed_layout'))
  );
}
