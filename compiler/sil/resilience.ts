/**
 * What library evolution hides: a later version of a resilient module may add properties, cases and
 * methods.
 */
import { hasAttribute } from '../ast/attributes';
import { moduleOf } from '../ast/decl-queries';
import type { NominalDecl } from '../ast/decls';
import type { Type } from '../ast/types';
import { request } from '../basic/request';
import { isExported } from '../symbols/visibility';

/** Whether clients of the type's module may assume nothing about its layout, cases or slots. */
export const isResilient = request(
  'resilience',
  (decl: NominalDecl): boolean =>
    moduleOf(decl).options.isResilient && !hasAttribute(decl, 'frozen') && isExported(decl),
);

/** Whether the module being compiled is such a client. */
export function isHiddenByEvolution(decl: NominalDecl): boolean {
  const module = moduleOf(decl);
  return module.options.isResilient && module.origin !== 'source' && isResilient(decl);
}

/** Whether `type` is a struct or enum that may have more in it than this module can see. */
export function hasHiddenLayout(type: Type): boolean {
  return type.kind === 'nominal' && type.decl.kind !== 'class' && isHiddenByEvolution(type.decl);
}
