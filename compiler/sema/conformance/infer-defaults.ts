/** Infers an associated type from what the protocols and their extensions say about it. */
import type { AssociatedTypeDecl, ProtocolDecl, ValueDecl } from '../../ast/decls';
import { type Requirement, mapRequirement } from '../../ast/generics';
import { type Type, TypeFlags, protocolSelfType } from '../../ast/types';
import { storedRequest } from '../../basic/request';
import { isMemberApplicable } from '../decls/context-arguments';

import { interfaceTypeOf } from '../decls/interface-type';

import { allInheritedProtocolsOf, associatedTypesOf } from '../decls/protocols';
import { genericSignatureOf } from '../decls/signature';
import { requirementSignatureOf } from '../generics/signature';
import { transformType } from '../generics/substitute';
import { protocolContextOf } from '../lookup/context';
import { conformanceMemberTypes } from '../lookup/type-lookup';
import { resolveType } from '../types/resolve';
import { evaluateMemberDecl } from '../types/structural';

import {
  type Inference,
  associatedNameOf,
  defaultImplementationsOf,
  informativeRequirementsOf,
  meetsBounds,
  mentionsAssociatedType,
} from './inference';
import { comparablePart, matchTypes } from './match-types';
import { holds } from './requirements';

/** A type that is rooted at a protocol's `Self`, for the conforming type, trying `guess` as the witness. */
function forConformingType({ self, name }: Inference, type: Type, guess?: Type): Type {
  return transformType(type, TypeFlags.Parameter, (part) => {
    if (part === protocolSelfType) return self;
    return associatedNameOf(part) === name ? guess : undefined;
  });
}

/** The types that `requirements` equate with the associated type `name`. */
function equatedTypes(requirements: readonly Requirement[], name: string): Type[] {
  return requirements.flatMap((requirement) => {
    if (requirement.kind !== 'sameType') return [];
    const { subject, other } = requirement;
    if (associatedNameOf(subject) === name) return [other];
    return associatedNameOf(other) === name ? [subject] : [];
  });
}

function firstValid(inference: Inference, written: readonly Type[]): Type | undefined {
  for (const candidate of written) {
    if (mentionsAssociatedType(candidate, inference.name)) continue;
    const type = forConformingType(inference, candidate);
    const isValid = !(type.flags & (TypeFlags.Error | TypeFlags.Parameter));
    if (isValid && meetsBounds(inference, inference.name, type)) return type;
  }
  return undefined;
}

export function fixedByProtocols(inference: Inference): Type | undefined {
  const requirements = inference.protocols.flatMap((protocol) => requirementSignatureOf(protocol));
  return firstValid(inference, equatedTypes(requirements, inference.name));
}

function depthOf(protocol: ProtocolDecl): number {
  return allInheritedProtocolsOf(protocol).size;
}

/** What a default implementation's own type, or its extension's requirements, give for `name`. */
function typesSuggestedBy(member: ValueDecl, required: Type, name: string): Type[] {
  const types: Type[] = [];
  const agrees = matchTypes(
    required,
    comparablePart(member, interfaceTypeOf(member)),
    (pattern, type) => {
      if (associatedNameOf(pattern) === name) types.push(type);
      return pattern.kind === 'member' || pattern.kind === 'genericParam' ? true : undefined;
    },
  );
  return agrees
    ? [...types, ...equatedTypes(genericSignatureOf(member.parent).requirements, name)]
    : [];
}

function defaultImplementations(inference: Inference): { member: ValueDecl; required: Type }[] {
  return inference.protocols
    .flatMap((protocol) => informativeRequirementsOf(protocol))
    .filter((requirement) => mentionsAssociatedType(interfaceTypeOf(requirement), inference.name))
    .flatMap((requirement) => {
      const required = comparablePart(requirement, interfaceTypeOf(requirement));
      return defaultImplementationsOf(inference, requirement).map((member) => ({
        member,
        required,
      }));
    });
}

/** Members of more derived protocols come first, and then those with more requirements. */
function bySpecificity(a: ValueDecl, b: ValueDecl): number {
  const conditions = (decl: ValueDecl) => genericSignatureOf(decl.parent).requirements.length;
  return (
    depthOf(protocolContextOf(b)!) - depthOf(protocolContextOf(a)!) || conditions(b) - conditions(a)
  );
}

export function fromProtocolExtensions(inference: Inference): Type | undefined {
  const { root, self, name } = inference;
  const alias = conformanceMemberTypes(root.nominal, name)
    .filter((decl) => decl.kind === 'typeAlias')
    .sort(bySpecificity)
    .find((decl) => isMemberApplicable(self, decl));
  if (alias) return evaluateMemberDecl(self, alias);

  const implementations = defaultImplementations(inference).sort((a, b) =>
    bySpecificity(a.member, b.member),
  );
  for (const { member, required } of implementations) {
    const guess = firstValid(inference, typesSuggestedBy(member, required, name));
    if (!guess) continue;
    const applies = genericSignatureOf(member.parent).requirements.every((requirement) =>
      holds(mapRequirement(requirement, (type) => forConformingType(inference, type, guess))),
    );
    const given = comparablePart(member, interfaceTypeOf(member));
    const [expected, actual] = [required, given].map((type) =>
      forConformingType(inference, type, guess),
    );
    if (applies && matchTypes(expected, actual, () => undefined)) return guess;
  }
  return undefined;
}

/** The interface type after the `=` of an associated type. */
export const defaultTypeOf = storedRequest(
  'defaultType',
  (decl: AssociatedTypeDecl): Type | undefined =>
    decl.defaultType && resolveType(decl.defaultType, decl.parent),
);

export function declaredDefault(inference: Inference): Type | undefined {
  const defaults = [...inference.protocols]
    .sort((a, b) => depthOf(b) - depthOf(a))
    .flatMap((protocol) => associatedTypesOf(protocol))
    .flatMap((decl) => (decl.name === inference.name ? (defaultTypeOf(decl) ?? []) : []));
  return (
    firstValid(inference, defaults) ?? (defaults[0] && forConformingType(inference, defaults[0]))
  );
}
