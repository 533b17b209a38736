/** Operations on structural types, whose member types are unevaluated. See `resolution.ts`. */
import type { NominalDecl, TypeAliasDecl, TypeDecl } from '../../ast/decls';
import type { GenericSignature } from '../../ast/generics';
import { mapChildren } from '../../ast/type-transform';
import {
  type Type,
  TypeFlags,
  errorType,
  existentialType,
  memberType,
  nominalType,
} from '../../ast/types';
import { request } from '../../basic/request';
import { contextArgumentsOf } from '../decls/context-arguments';
import { parameterListOf } from '../decls/generic-params';
import { declaredTypeOf, selfTypeOf } from '../decls/interface-type';
import { memberTypeOf } from '../generics/substitute';
import { isWithinNominal, owningNominalOf } from '../lookup/context';
import { declsNamedBy } from '../lookup/referenced-decls';
import { lookupType } from '../lookup/type-lookup';
import { errors } from './diagnostics';
import { lookupMemberTypes } from './named-types';
import { structuralResolution } from './resolution';
import { invalidType, resolveRepr } from './resolve';

export function circularAlias(alias: TypeAliasDecl): Type {
  return invalidType(alias.location, errors.circularAlias(alias.name));
}

export const structuralUnderlyingTypeOf = request(
  'structuralUnderlyingType',
  (alias: TypeAliasDecl): Type => resolveRepr(alias.underlyingType, structuralResolution(alias)),
  circularAlias,
);

/** For `typealias List = Array`, the generic type or alias whose arguments the user supplies. */
export const genericTypeAliasedBy = request(
  'aliasedGenericType',
  (alias: TypeAliasDecl): NominalDecl | TypeAliasDecl | undefined => {
    const repr = alias.underlyingType;
    if (repr.kind !== 'namedType' || repr.genericArgs) return undefined;
    if (alias.genericParams.length > 0) return undefined;
    const [decl] = declsNamedBy(repr, alias);
    if (decl?.kind === 'typeAlias')
      return decl.genericParams.length > 0 ? decl : genericTypeAliasedBy(decl);
    if (decl?.kind !== 'struct' && decl?.kind !== 'enum' && decl?.kind !== 'class')
      return undefined;
    const isOwnName = !repr.base && isWithinNominal(alias, decl);
    return decl.genericParams.length > 0 && !isOwnName ? decl : undefined;
  },
  () => undefined,
);

/** The type that has the generic type that `alias` stands for as a member, as seen from inside `alias`. */
export function baseOfAliasedType(alias: TypeAliasDecl): Type | undefined {
  const repr = alias.underlyingType;
  const generic = genericTypeAliasedBy(alias);
  const owner = generic && owningNominalOf(generic);
  if (!owner || repr.kind !== 'namedType') return undefined;
  if (parameterListOf(owner).params.length === 0) return declaredTypeOf(owner);
  if (repr.base) return evaluateMembers(resolveRepr(repr.base, structuralResolution(alias)));
  const { foundIn } = lookupType(repr.name, repr.location, alias);
  return foundIn && selfTypeOf(foundIn);
}

/** `type` with `args` in place of the parameters of `signature`. No member is evaluated. */
export function substituteStructurally(
  type: Type,
  signature: GenericSignature,
  args: readonly Type[],
): Type {
  const visit = (part: Type): Type => {
    if (!(part.flags & TypeFlags.Parameter)) return part;
    if (part.kind !== 'genericParam') return mapChildren(part, visit);
    return args[signature.params.indexOf(part)] ?? part;
  };
  return visit(type);
}

function evaluateMember(base: Type, name: string, kept: NominalDecl | undefined): Type {
  if (base.kind === 'genericParam' || base.kind === 'member') return memberType(base, name);
  const [decl] = lookupMemberTypes(base, name);
  return decl ? evaluateMemberDecl(base, decl, kept) : errorType;
}

/** The type that `decl` denotes as a member of `base`, found without any interface type. */
export function evaluateMemberDecl(base: Type, decl: TypeDecl, kept?: NominalDecl): Type {
  if (decl.kind === 'genericParam') return errorType;
  if (decl.kind === 'protocol') return existentialType([decl]);
  if (decl.kind === 'associatedType') {
    const isKept = base.kind === 'nominal' && base.decl === kept;
    return isKept ? memberType(base, decl) : memberTypeOf(base, decl);
  }
  if (decl.genericParams.length > 0) return errorType;
  const args = contextArgumentsOf(base, decl);
  if (decl.kind !== 'typeAlias') return nominalType(decl, args);
  const underlying = structuralUnderlyingTypeOf(decl);
  return evaluateMembers(substituteStructurally(underlying, parameterListOf(decl), args), kept);
}

/**
 * Evaluates the members of concrete types and of archetypes in a structural type. The associated
 * types of `kept` stay as they are, since they are yet to be inferred.
 */
export function evaluateMembers(type: Type, kept?: NominalDecl): Type {
  const visit = (part: Type): Type => {
    if (!(part.flags & TypeFlags.Member)) return part;
    if (part.kind !== 'member') return mapChildren(part, visit);
    return evaluateMember(visit(part.base), part.name, kept);
  };
  return visit(type);
}
