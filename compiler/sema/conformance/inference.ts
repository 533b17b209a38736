/** What the steps of associated type inference share. See `type-witnesses.ts`. */
import type { ProtocolDecl } from '../../ast/decls';
import { containsType } from '../../ast/type-transform';
import { type Type, protocolSelfType } from '../../ast/types';
import { storedRequest } from '../../basic/request';
import { interfaceTypeOf } from '../decls/interface-type';
import { type ValueRequirement, findAssociatedType, requirementsOf } from '../decls/protocols';
import { contextualSelfTypeOf } from '../decls/self';
import { requirementSignatureOf } from '../generics/signature';
import { type RootConformance, conformancesOf, conformsTo, lookupConformance } from './lookup';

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

/** Whether `type` has the conformances that the protocols ask of the associated type `name`. */
export function meetsBounds({ protocols }: Inference, name: string, type: Type): boolean {
  return protocols.every((protocol) =>
    requirementSignatureOf(protocol).every(
      (requirement) =>
        requirement.kind !== 'conformance' ||
        associatedNameOf(requirement.subject) !== name ||
        lookupConformance(type, requirement.protocol) !== undefined,
    ),
  );
}
