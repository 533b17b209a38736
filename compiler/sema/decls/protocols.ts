/** What a protocol inherits and requires. */
import { hasAttribute } from '../../ast/attributes';
import type {
  AssociatedTypeDecl,
  FuncDecl,
  InitDecl,
  ProtocolDecl,
  SubscriptDecl,
  TypeAliasDecl,
  VarDecl,
} from '../../ast/decls';
import { type Requirement, mapRequirement } from '../../ast/generics';
import { memberType, protocolSelfType } from '../../ast/types';
import { pairCache, request, storedRequest } from '../../basic/request';
import { structuralResolution } from '../types/resolution';
import { evaluateMembers, structuralUnderlyingTypeOf } from '../types/structural';
import { inheritanceOf, inheritsFromItself } from './inheritance';
import { inheritedRequirements, whereClauseRequirements } from './signature';

export type ValueRequirement = FuncDecl | InitDecl | VarDecl | SubscriptDecl;

/** The protocols that `protocol` names as its parents. One that is its own ancestor has none. */
export const inheritedProtocolsOf = storedRequest(
  'inheritedProtocols',
  (protocol: ProtocolDecl): readonly ProtocolDecl[] => {
    const parents = inheritanceOf(protocol).decls.filter((decl) => decl.kind === 'protocol');
    return inheritsFromItself(protocol) ? [] : parents;
  },
  () => [],
);

/** `protocols` and all that they inherit, nearest first. */
export function withInheritedProtocols(protocols: Iterable<ProtocolDecl>): Set<ProtocolDecl> {
  const all = new Set(protocols);
  for (const protocol of all) for (const parent of inheritedProtocolsOf(protocol)) all.add(parent);
  return all;
}

/** Every ancestor of `protocol`. */
export const allInheritedProtocolsOf = request(
  'allInheritedProtocols',
  (protocol: ProtocolDecl): ReadonlySet<ProtocolDecl> =>
    withInheritedProtocols(inheritedProtocolsOf(protocol)),
  () => new Set(),
);

/** Whether `protocol` is `ancestor` or inherits from it. */
export function protocolInherits(protocol: ProtocolDecl, ancestor: ProtocolDecl): boolean {
  return protocol === ancestor || allInheritedProtocolsOf(protocol).has(ancestor);
}

/** The associated types in the body of `protocol`, including those that it restates. */
export const associatedTypesOf = storedRequest(
  'associatedTypes',
  (protocol: ProtocolDecl): readonly AssociatedTypeDecl[] =>
    protocol.members.filter((member) => member.kind === 'associatedType'),
);

/** The first declaration of the associated type `name` among `protocol` and its ancestors. */
export const findAssociatedType = pairCache(
  (protocol: ProtocolDecl, name: string): AssociatedTypeDecl | undefined => {
    for (const parent of inheritedProtocolsOf(protocol)) {
      const inherited = findAssociatedType(parent, name);
      if (inherited) return inherited;
    }
    return associatedTypesOf(protocol).find((decl) => decl.name === name);
  },
);

/** The associated types that `Protocol<...>` constrains. */
export function primaryAssociatedTypesOf(protocol: ProtocolDecl): readonly AssociatedTypeDecl[] {
  return protocol.primaryAssociatedTypes.flatMap(
    ({ name }) => findAssociatedType(protocol, name) ?? [],
  );
}

/** The aliases and associated types of one name in `protocol` and its ancestors are the same type. */
function aliasRequirementsOf(protocol: ProtocolDecl): Requirement[] {
  const ancestors = allInheritedProtocolsOf(protocol);
  const own = aliasesOf(protocol);
  const all = [...own, ...[...ancestors].flatMap((ancestor) => aliasesOf(ancestor))];
  const declaresAssociated = (name: string) =>
    associatedTypesOf(protocol).some((decl) => decl.name === name);
  return all.flatMap((alias): Requirement[] => {
    const other = () => structuralUnderlyingTypeOf(alias);
    if (findAssociatedType(protocol, alias.name)) {
      const isNew =
        own.includes(alias) ||
        declaresAssociated(alias.name) ||
        !findAssociatedType(alias.parent as ProtocolDecl, alias.name);
      return isNew
        ? [{ kind: 'sameType', subject: memberType(protocolSelfType, alias.name), other: other() }]
        : [];
    }
    const first = all.find(({ name }) => name === alias.name)!;
    return first === alias
      ? []
      : [{ kind: 'sameType', subject: structuralUnderlyingTypeOf(first), other: other() }];
  });
}

/** The aliases in the body of `protocol` that are not generic. */
const aliasesOf = storedRequest(
  'protocolAliases',
  (protocol: ProtocolDecl): readonly TypeAliasDecl[] =>
    protocol.members.filter(
      (member): member is TypeAliasDecl =>
        member.kind === 'typeAlias' && member.genericParams.length === 0,
    ),
);

/** What `protocol` requires of `Self` and of its associated types, as structural types. */
export const writtenRequirementsOf = storedRequest(
  'writtenRequirements',
  (protocol: ProtocolDecl): readonly Requirement[] => {
    const resolution = structuralResolution(protocol);
    const requirements = inheritedRequirements(protocolSelfType, protocol.inherited, resolution);
    requirements.push(...whereClauseRequirements(protocol.whereClause, resolution));
    for (const { name, inherited, whereClause } of associatedTypesOf(protocol)) {
      const subject = memberType(protocolSelfType, name);
      requirements.push(...inheritedRequirements(subject, inherited, resolution));
      requirements.push(...whereClauseRequirements(whereClause, resolution));
    }
    requirements.push(...aliasRequirementsOf(protocol));
    const parents = inheritedProtocolsOf(protocol);
    const isCircular = (requirement: Requirement) =>
      requirement.kind === 'conformance' &&
      requirement.subject === protocolSelfType &&
      !parents.includes(requirement.protocol);
    return requirements
      .filter((requirement) => !isCircular(requirement))
      .map((requirement) => mapRequirement(requirement, (type) => evaluateMembers(type)));
  },
  () => [],
);

/** The functions, initializers, properties and subscripts in the body of `protocol`. */
export const requirementsOf = request(
  'requirements',
  (protocol: ProtocolDecl): readonly ValueRequirement[] =>
    protocol.members.filter(
      (member) =>
        member.kind === 'func' ||
        member.kind === 'init' ||
        member.kind === 'var' ||
        member.kind === 'subscript',
    ),
);

/** Whether only classes can conform to `protocol`. */
export const isClassBound = request('isClassBound', (protocol: ProtocolDecl): boolean => {
  const { decls, isAnyObject } = inheritanceOf(protocol);
  return (
    isAnyObject ||
    decls.some(({ kind }) => kind === 'class') ||
    inheritedProtocolsOf(protocol).some((parent) => isClassBound(parent))
  );
});

/** Whether `protocol` exists only at compile time, without a witness table. */
export function isMarkerProtocol(protocol: ProtocolDecl): boolean {
  return hasAttribute(protocol, '_marker');
}
