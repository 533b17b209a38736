/** The class hierarchy. */
import { hasModifier } from '../../ast/attributes';
import { memberContextOf } from '../../ast/decl-queries';
import type { ClassDecl, Decl } from '../../ast/decls';
import {
  type ExistentialType,
  type NominalType,
  type Type,
  TypeFlags,
  errorType,
  nominalType,
} from '../../ast/types';
import { request, storedRequest } from '../../basic/request';
import { archetypeSuperclass, reduce, superclassBoundOf } from '../generics/queries';
import { existentialSignatureOf } from '../generics/existentials';
import { substitute } from '../generics/substitute';
import { structuralResolution } from '../types/resolution';
import { resolveRepr } from '../types/resolve';
import { evaluateMembers } from '../types/structural';
import { parameterListOf } from './generic-params';
import { inheritanceOf, inheritedEntryOf, inheritsFromItself } from './inheritance';
import { genericSignatureOf } from './signature';

/** The class that `decl` inherits from. A class that is its own ancestor has none. */
export const superclassDeclOf = request(
  'superclassDecl',
  (decl: ClassDecl): ClassDecl | undefined => {
    const superclass = inheritanceOf(decl).decls.find((parent) => parent.kind === 'class');
    return superclass && !inheritsFromItself(decl) ? superclass : undefined;
  },
  () => undefined,
);

/** The interface type of the superclass of `decl`, if any. */
export const superclassOf = storedRequest(
  'superclass',
  (decl: ClassDecl): NominalType | undefined => {
    const parent = superclassDeclOf(decl);
    if (!parent) return undefined;
    const repr = decl.inherited.find((entry) =>
      inheritedEntryOf(entry, decl).decls.includes(parent),
    )!;
    // Structural resolution only: the class's own signature may have a bound on the class itself.
    const resolution = structuralResolution(decl);
    resolution.hidden = decl;
    const written = evaluateMembers(resolveRepr(repr, resolution));
    const type = written.kind === 'existential' ? written.superclass : written;
    if (type?.kind !== 'nominal')
      return nominalType(
        parent,
        parameterListOf(parent).params.map(() => errorType),
      );
    return type.flags & TypeFlags.Member
      ? (reduce(genericSignatureOf(decl), type) as NominalType)
      : type;
  },
  () => undefined,
);

function classBoundOf(type: ExistentialType): Type | undefined {
  if (type.superclass || type.protocols.length === 0) return type.superclass;
  const { signature, outerArgs } = existentialSignatureOf(type);
  const bound = superclassBoundOf(signature, signature.params[outerArgs.length]);
  return bound && substitute(bound, signature, outerArgs);
}

/** The superclass of a class type, or the class bound of an archetype or existential. */
export function superclassOfType(type: Type): NominalType | undefined {
  let result: Type | undefined;
  if (type.kind === 'nominal') {
    const declared = type.decl.kind === 'class' ? superclassOf(type.decl) : undefined;
    result = declared && substitute(declared, parameterListOf(type.decl), type.args);
  } else if (type.kind === 'archetype') result = archetypeSuperclass(type);
  else if (type.kind === 'existential') result = classBoundOf(type);
  else if (type.kind === 'dynamicSelf') result = type.base;
  return result?.kind === 'nominal' ? result : undefined;
}

/** `type` as an instance of `ancestor`, which may be its own class. */
export function upcastTo(type: Type, ancestor: ClassDecl): NominalType | undefined {
  let current = type.kind === 'nominal' ? type : superclassOfType(type);
  while (current && current.decl !== ancestor) current = superclassOfType(current);
  return current;
}

/** Whether `decl` is `ancestor` or inherits from it. */
export function isSubclassOf(decl: ClassDecl, ancestor: ClassDecl): boolean {
  let current: ClassDecl | undefined = decl;
  while (current && current !== ancestor) current = superclassDeclOf(current);
  return current !== undefined;
}

/** Whether a class can have no subclass, or a member no override. */
export function isFinal(decl: Decl): boolean {
  if (decl.kind === 'class') return decl.isActor || hasModifier(decl, 'final');
  if (decl.kind === 'accessor') return isFinal(decl.storage);
  const owner = memberContextOf(decl);
  if (owner?.kind !== 'class' || isFinal(owner)) return true;
  return (
    (decl.kind === 'var' && decl.isLet) || hasModifier(decl, 'final') || hasModifier(decl, 'static')
  );
}
