import { isNominalDecl, isTypeContext } from '../ast/decl-queries';
import type { Decl, NominalDecl, TypeContext } from '../ast/decls';
import type { ModuleDecl } from '../ast/module';
import { request } from '../basic/request';

/** Every type, protocol and extension in the source of `module`, nested and local ones too. */
export const typeContextsOf = request(
  'type contexts',
  (module: ModuleDecl): readonly TypeContext[] => {
    const found = new Set<TypeContext>();
    const visit = (decl: Decl): void => {
      if (!isTypeContext(decl) || found.has(decl)) return;
      found.add(decl);
      decl.members.forEach(visit);
    };
    for (const file of module.files) {
      file.decls.forEach(visit);
      file.localTypes.forEach(visit);
    }
    return [...found];
  },
);

export function nominalsOf(module: ModuleDecl): NominalDecl[] {
  return typeContextsOf(module).filter(isNominalDecl);
}
