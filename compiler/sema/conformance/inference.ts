/** What the steps of associated type inference share. See `type-witnesses.ts`. */
import type { ProtocolDecl, ValueDecl } from '../../ast/decls';
import type { Requirement } from '../../ast/generics';
import { containsType } from '../../ast/type-transform';
import { type Type, TypeFlags, protocolSelfType } from '../../ast/types';
import { pairCache, storedRequest } from '../../basic/request';
import { ownParameterCount } from '../decls/generic-params';
import { interfaceTypeOf } from '../decls/interface-type';
import { haveSameForm } from '../decls/overloads';
import { type ValueRequirement, findAssociatedType, requirementsOf } from '../decls/protocols';
import { contextualSelfTypeOf } from '../decls/self';
import { requirementSignatureOf } from '../generics/signature';
import { memberTypeOf } from '../generics/substitute';
import { writtenMembersNamed } from '../lookup/type-lookup';
import { type RootConformance, conformancesOf, conformsTo, lookupConformance } from './lookup';
import { holds } from './requirements';
import { conformedProtocolsOf } from './table';

/** The search for one type witness. Its types are contextual, in the root's signature. */
export interface Inference {
  readonly root: RootConformance;
  readonly name: string;
  /** The conforming type. */
  readonly self: Type;
  /** The protocols with an associated type of this name that hold wherever the root does. */
  readonly protocols: readonly ProtocolDecl[];
}

export function startInference(root: RootConformance, name: string): Inference {
  const self = contextualSelfTypeOf(root.context);
  const protocols = conformancesOf(root.nominal)
    .filter(({ protocol }) => findAssociatedType(protocol, name))
    .filter(({ protocol, context }) => context === root.context || conformsTo(self, protocol))
    .map(({ protocol }) => protocol);
  return { root, name, self, protocols };
}

/** The `Name` of `Self.Name`. */
export function associatedNameOf(type: Type): string | undefined {
  return type.kind === 'member' && type.base === protocolSelfType ? type.name : undefined;
}

export function mentionsAssociatedType(type: Type, name: string): boolean {
  return containsType(type, (part) => associatedNameOf(part) === name);
}

/** The requirements of `protocol` whose types say something about an associated type. */
export const informativeRequirementsOf = storedRequest(
  'informativeRequirements',
  (protocol: ProtocolDecl): readonly ValueRequirement[] =>
    requirementsOf(protocol).filter((requirement) =>
      containsType(interfaceTypeOf(requirement), (part) => associatedNameOf(part) !== undefined),
    ),
);

/** What the extensions of `protocol` offer for `requirement`. */
const defaultImplementationsIn = pairCache(
  (protocol: ProtocolDecl, requirement: ValueRequirement) =>
    writtenMembersNamed(protocol, requirement.name).filter(
      (member) =>
        member.parent.kind === 'extension' &&
        haveSameForm(member, requirement) &&
        ownParameterCount(member) === ownParameterCount(requirement),
    ),
);

/** The members of protocol extensions that have the form of `requirement`. */
export function defaultImplementationsOf(
  { root }: Inference,
  requirement: ValueRequirement,
): ValueDecl[] {
  const found: ValueDecl[] = [];
  for (const protocol of conformedProtocolsOf(root.nominal))
    found.push(...defaultImplementationsIn(protocol, requirement));
  return found;
}

/** Whether `type` meets what the protocols ask of the associated type `name` on its own. */
export function meetsBounds({ protocols, root }: Inference, name: string, type: Type): boolean {
  const meets = (requirement: Requirement): boolean => {
    const { subject } = requirement;
    if (requirement.kind === 'conformance') {
      return (
        associatedNameOf(subject) !== name ||
        lookupConformance(type, requirement.protocol) !== undefined
      );
    }
    if (requirement.kind !== 'sameType' || type.kind !== 'nominal' || type.decl === root.nominal)
      return true;
    // Such as `Indices == Indices.SubSequence`.
    const nested = [subject, requirement.other].find(
      (side) => side.kind === 'member' && associatedNameOf(side.base) === name,
    );
    const isClosed = [subject, requirement.other].some((side) => associatedNameOf(side) === name);
    if (!isClosed || nested?.kind !== 'member' || type.flags & TypeFlags.Member) return true;
    return holds({
      kind: 'sameType',
      subject: memberTypeOf(type, nested.associatedType!),
      other: type,
    });
  };
  return protocols.every((protocol) => requirementSignatureOf(protocol).every(meets));
}
