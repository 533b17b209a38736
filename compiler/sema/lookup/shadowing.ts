/** A declaration hides an identical one from a module that was loaded before its own. */
import { hasModifier } from '../../ast/attributes';
import { isTypeDecl, moduleOf } from '../../ast/decl-queries';
import type { ValueDecl } from '../../ast/decls';
import { haveSameSignature } from '../decls/overloads';
import { owningNominalOf, protocolOfRequirement } from './context';
import { loadedModules } from './imports';

function shadows(decl: ValueDecl, other: ValueDecl): boolean {
  const modules = loadedModules();
  if (modules.indexOf(moduleOf(decl)) <= modules.indexOf(moduleOf(other))) return false;
  if (owningNominalOf(decl) !== owningNominalOf(other) || protocolOfRequirement(other))
    return false;
  if (hasModifier(decl, 'override')) return false;
  return (isTypeDecl(decl) && isTypeDecl(other)) || haveSameSignature(decl, other);
}

/** `decls`, which share a name, without those that another of them hides. */
export function withoutShadowed<T extends ValueDecl>(decls: readonly T[]): readonly T[] {
  if (decls.length < 2) return decls;
  const earliest = loadedModules()[0];
  const later = decls.filter((decl) => moduleOf(decl) !== earliest);
  if (later.length === 0) return decls;
  return decls.filter((other) => !later.some((decl) => shadows(decl, other)));
}
