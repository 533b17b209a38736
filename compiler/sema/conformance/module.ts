import { isTypeContext } from '../../ast/decl-queries';
import type { Decl, TypeContext } from '../../ast/decls';
import type { ModuleDecl } from '../../ast/module';
import { type RootConformance, conformancesDeclaredBy } from './lookup';

/** Every type and extension in the source files of `module`, nested and local ones too. */
export function typeContextsOf(module: ModuleDecl): readonly TypeContext[] {
  const found = new Set<TypeContext>();
  const visit = (decl: Decl): void => {
    if (!isTypeContext(decl)) return;
    found.add(decl);
    decl.members.forEach(visit);
  };
  for (const file of module.files) {
    file.decls.forEach(visit);
    file.localTypes.forEach(visit);
  }
  return [...found];
}

/** The conformances that the source files of `module` declare. */
export function conformancesDeclaredIn(module: ModuleDecl): readonly RootConformance[] {
  return typeContextsOf(module).flatMap(conformancesDeclaredBy);
}
