/** Access control. */
import { type AccessLevel, writtenAccessOf, writtenSetterAccessOf } from '../../ast/attributes';
import { isLocalDecl, isTypeContext, memberContextOf, sourceFileOf } from '../../ast/decl-queries';
import type { Decl, DeclContext, StorageDecl, TypeContext } from '../../ast/decls';
import { nominalOf, owningNominalOf } from './context';
import { importsAsTestable } from './imports';

export type { AccessLevel };

export const accessRanks: Readonly<Record<AccessLevel, number>> = {
  private: 0,
  fileprivate: 1,
  internal: 2,
  package: 3,
  public: 4,
  open: 5,
};

export function lowerAccess(a: AccessLevel, b: AccessLevel): AccessLevel {
  return accessRanks[a] <= accessRanks[b] ? a : b;
}

/** The level that is written on `decl` or that it gets by default. */
export function accessLevelOf(decl: Decl): AccessLevel {
  if (decl.kind === 'accessor') return accessLevelOf(decl.storage);
  const written = writtenAccessOf(decl);
  if (written) return written;
  const { parent } = decl;
  if (parent.kind === 'extension') {
    const level = writtenAccessOf(parent) ?? 'internal';
    return level === 'private' ? 'fileprivate' : level;
  }
  if (!isTypeContext(parent)) return 'internal';
  const followsParent =
    parent.kind === 'protocol' ||
    decl.kind === 'enumCase' ||
    decl.kind === 'deinit' ||
    decl.kind === 'genericParam';
  if (!followsParent) return 'internal';
  const level = accessLevelOf(parent);
  return level === 'private' ? 'fileprivate' : lowerAccess(level, 'public');
}

/** The level of `decl`, capped by the types that enclose it. Local declarations are private. */
export function effectiveAccessOf(decl: Decl): AccessLevel {
  if (isLocalDecl(decl)) return 'private';
  const level = accessLevelOf(decl);
  const owner = owningNominalOf(decl);
  if (!owner) return level === 'private' ? 'fileprivate' : level;
  return lowerAccess(level, effectiveAccessOf(owner));
}

export function setterAccessLevelOf(storage: StorageDecl): AccessLevel {
  return writtenSetterAccessOf(storage) ?? accessLevelOf(storage);
}

/** Whether `from` is inside the type of `scope` or one of its extensions. */
function isInsideType(from: DeclContext, scope: TypeContext): boolean {
  for (let context: DeclContext | undefined = from; context; context = context.parent) {
    if (context === scope) return true;
    if (isTypeContext(context) && nominalOf(context) === nominalOf(scope)) return true;
  }
  return false;
}

function permits(level: AccessLevel, decl: Decl, from: DeclContext): boolean {
  if (level === 'public' || level === 'open') return true;
  const home = sourceFileOf(decl);
  const user = sourceFileOf(from);
  if (level === 'package') {
    const { packageName } = home.module.options;
    if (packageName !== undefined && packageName === user.module.options.packageName) return true;
  }
  if (level === 'internal' || level === 'package') {
    return home.module === user.module || importsAsTestable(user, home.module);
  }
  if (home !== user) return false;
  const scope = memberContextOf(decl);
  return level === 'fileprivate' || !scope || isInsideType(from, scope);
}

/** Whether code in `from` may name `decl`. */
export function isAccessible(decl: Decl, from: DeclContext): boolean {
  return decl.kind === 'genericParam' || permits(accessLevelOf(decl), decl, from);
}

export function isSetterAccessible(storage: StorageDecl, from: DeclContext): boolean {
  return permits(setterAccessLevelOf(storage), storage, from);
}

/** Those of `decls` that `from` may name; the same array if that is all of them. */
export function accessibleOnly<T extends Decl>(
  decls: readonly T[],
  from: DeclContext,
): readonly T[] {
  for (const decl of decls) {
    if (!isAccessible(decl, from)) return decls.filter((other) => isAccessible(other, from));
  }
  return decls;
}
