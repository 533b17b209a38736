/** What inheritance clauses name, as declarations. */
import type { NominalDecl, TypeContext } from '../../ast/decls';
import type { TypeRepr } from '../../ast/type-reprs';
import type { Type } from '../../ast/types';
import { request, storedRequest } from '../../basic/request';
import { type ReferencedNominals, referencedNominals } from '../lookup/referenced-decls';
import { declarationResolution } from '../types/resolution';
import { resolveWithBareProtocols } from '../types/resolve';

/** What one entry of the inheritance clause of `context` names. */
export function inheritedEntryOf(repr: TypeRepr, context: TypeContext): ReferencedNominals {
  return referencedNominals(repr, context, context);
}

function combine(reprs: readonly TypeRepr[], context: TypeContext): ReferencedNominals {
  const entries = reprs.map((repr) => inheritedEntryOf(repr, context));
  return {
    decls: [...new Set(entries.flatMap(({ decls }) => decls))],
    isAnyObject: entries.some(({ isAnyObject }) => isAnyObject),
  };
}

/** The constraints of each `Self: ...` in the `where` clause of `context`. */
function selfConstraintsOf(context: TypeContext): TypeRepr[] {
  return context.whereClause.flatMap(({ kind, subject, constraint }) => {
    const isSelf = subject.kind === 'namedType' && subject.name === 'Self' && !subject.base;
    return kind === 'conformanceRequirement' && isSelf ? [constraint] : [];
  });
}

/** The protocols, superclass and raw type after the colon; for a protocol, `where Self: ...` too. */
export const inheritanceOf = storedRequest(
  'inheritance',
  (context: TypeContext): ReferencedNominals => {
    const implied = context.kind === 'protocol' ? selfConstraintsOf(context) : [];
    return combine([...context.inherited, ...implied], context);
  },
  () => ({ decls: [], isAnyObject: false }),
);

/** The protocols and the class that a protocol or its extension requires with `where Self: ...`. */
export const selfBoundsOf = request(
  'selfBounds',
  (context: TypeContext): readonly NominalDecl[] => {
    if (context.kind === 'extension')
      return selfConstraintsOf(context).flatMap((repr) => referencedNominals(repr, context).decls);
    return inheritanceOf(context).decls.filter((decl) => decl.kind === 'class');
  },
  () => [],
);

/** The classes or protocols that `start` inherits from as written, which may include itself. */
export function writtenAncestorsOf(start: NominalDecl): ReadonlySet<NominalDecl> {
  const parents = (decl: NominalDecl) =>
    inheritanceOf(decl).decls.filter(({ kind }) => kind === start.kind);
  const reached = new Set(parents(start));
  for (const decl of reached) for (const parent of parents(decl)) reached.add(parent);
  return reached;
}

export function inheritsFromItself(decl: NominalDecl): boolean {
  return writtenAncestorsOf(decl).has(decl);
}

/** The contextual type of one entry of the inheritance clause of `context`. */
export function resolveInheritedType(repr: TypeRepr, context: TypeContext): Type {
  const resolution = declarationResolution(context);
  // A protocol can pass its own associated types on, as in `Collection<Value>`.
  if (context.kind !== 'protocol') resolution.hidden = context;
  return resolveWithBareProtocols(repr, resolution);
}
