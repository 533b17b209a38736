/** A declaration hides an identical one, of the same type or of none, from a module that was loaded before its own. */
import { hasModifier } from '../../ast/attributes';
import { isTypeDecl, moduleOf } from '../../ast/decl-queries';
import type { NominalDecl, ValueDecl } from '../../ast/decls';
import { haveSameSignature } from '../decls/overloads';
import { owningNominalOf, protocolOfRequirement } from './context';
import { loadedModules } from './imports';

function shadows(decl: ValueDecl, other: ValueDecl): boolean {
  const modules = loadedModules();
  if (modules.indexOf(moduleOf(decl)) <= modules.indexOf(moduleOf(other))) return false;
  if (protocolOfRequirement(other) || hasModifier(decl, 'override')) return false;
  return (isTypeDecl(decl) && isTypeDecl(other)) || haveSameSignature(decl, other);
}

/** `decls`, which share a name, without those that another of them hides. */
export function withoutShadowed<T extends ValueDecl>(decls: readonly T[]): readonly T[] {
  if (decls.length < 2) return decls;
  const earliest = loadedModules()[0];
  const laterByOwner = new Map<NominalDecl | undefined, T[]>();
  for (const decl of decls) {
    if (moduleOf(decl) === earliest) continue;
    const owner = owningNominalOf(decl);
    const later = laterByOwner.get(owner);
    if (later) later.push(decl);
    else laterByOwner.set(owner, [decl]);
  }
  if (laterByOwner.size === 0) return decls;
  const latest = loadedModules().at(-1);
  return decls.filter(
    (other) =>
      moduleOf(other) === latest ||
      !laterByOwner.get(owningNominalOf(other))?.some((decl) => shadows(decl, other)),
  );
}
