/** Copies of declarations as they were parsed, for Sema to change before anything else sees them. */
import { isLocalDecl, isNominalDecl } from './decl-queries';
import type { Decl, NominalDecl } from './decls';
import { nextId } from './node';

export interface ClonedDecl<T> {
  readonly decl: T;
  /** The types that are declared in the copy's code. */
  readonly localTypes: readonly NominalDecl[];
}

/** A copy of `decl` and of everything in it, with the same parent and the same locations. */
export function cloneDecl<T extends Decl>(decl: T): ClonedDecl<T> {
  const copies = new Map<object, unknown>([[decl.parent, decl.parent]]);
  const localTypes: NominalDecl[] = [];
  const clone = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map(clone);
    if (copies.has(value)) return copies.get(value);
    const copy: Record<string, unknown> = { ...value };
    copies.set(value, copy);
    if (copy.kind === 'resolved') return copy;
    for (const key in copy) copy[key] = key === 'id' ? nextId() : clone(copy[key]);
    const node = copy as unknown as Decl;
    if (isNominalDecl(node) && isLocalDecl(node)) localTypes.push(node);
    return copy;
  };
  return { decl: clone(decl) as T, localTypes };
}
