import { containsType } from '../../ast/type-transform';
import type { ProtocolDecl } from '../../ast/decls';
import {
  type GenericEnvironment,
  type GenericSignature,
  type Requirement,
  freshOpening,
  openedEnvironment,
} from '../../ast/generics';
import {
  type ArchetypeType,
  type ExistentialConstraint,
  type ExistentialType,
  type Type,
  TypeFlags,
  existentialMetatypeType,
  existentialType,
  genericParamType,
  nominalType,
} from '../../ast/types';
import { request } from '../../basic/request';
import { primaryAssociatedTypesOf, protocolInherits } from '../decls/protocols';
import {
  archetypeProtocols,
  archetypeRequiresClass,
  archetypeSuperclass,
  protocolsOf,
  requiresClass,
} from './queries';
import { buildSignature } from './signature';
import { memberTypeOf, rootArchetypeOf, transformType } from './substitute';

/** What `subject: constraint` requires, where the constraint is an existential or a class type. */
export function requirementsOfConstraint(subject: Type, constraint: Type): Requirement[] {
  if (constraint.kind === 'error') return [];
  if (constraint.kind !== 'existential')
    return [{ kind: 'superclass', subject, other: constraint }];
  const requirements = constraint.protocols.map((protocol): Requirement => ({
    kind: 'conformance',
    subject,
    protocol,
  }));
  if (constraint.superclass)
    requirements.push({ kind: 'superclass', subject, other: constraint.superclass });
  if (constraint.isAnyObject) requirements.push({ kind: 'class', subject });
  for (const { associatedType, type } of constraint.constraints) {
    requirements.push({
      kind: 'sameType',
      subject: memberTypeOf(subject, associatedType),
      other: type,
    });
  }
  return requirements;
}

export interface ExistentialSignature {
  /** A parameter for each type that the existential mentions, and then `Self`. */
  readonly signature: GenericSignature;
  readonly outerArgs: readonly Type[];
}

export const existentialSignatureOf = request(
  'existential signature',
  (type: ExistentialType): ExistentialSignature => {
    const outerArgs: Type[] = [];
    const generalize = (argument: Type): Type => genericParamType(0, outerArgs.push(argument) - 1);
    const { superclass } = type;
    const shape = existentialType(type.protocols, {
      isAnyObject: type.isAnyObject,
      superclass:
        superclass?.kind === 'nominal'
          ? nominalType(superclass.decl, superclass.args.map(generalize))
          : undefined,
      constraints: type.constraints.map(({ associatedType, type }) => ({
        associatedType,
        type: generalize(type),
      })),
    });
    const self = genericParamType(outerArgs.length === 0 ? 0 : 1, 0);
    const params = [...outerArgs.map((_, i) => genericParamType(0, i)), self];
    const names = [...outerArgs.map((_, i) => `T${i}`), 'Self'];
    return {
      signature: buildSignature(params, names, requirementsOfConstraint(self, shape)),
      outerArgs,
    };
  },
);

/** A new archetype for the type of the value inside an existential. */
export function openExistential(type: ExistentialType): ArchetypeType {
  const { signature, outerArgs } = existentialSignatureOf(type);
  return rootArchetypeOf(openedEnvironment(freshOpening(), signature, outerArgs));
}

export function isClassBound(type: ExistentialType): boolean {
  if (type.isAnyObject || type.superclass) return true;
  const { signature } = existentialSignatureOf(type);
  return requiresClass(signature, signature.params.at(-1)!);
}

/** The existential's protocols and those that they inherit. */
export function allProtocolsOf(type: ExistentialType): readonly ProtocolDecl[] {
  const { signature } = existentialSignatureOf(type);
  return protocolsOf(signature, signature.params.at(-1)!);
}

/** The most specific existential or class type that holds every value of the archetype. */
export function upperBoundOf(archetype: ArchetypeType): Type {
  const all = archetypeProtocols(archetype);
  const protocols = all.filter(
    (protocol) => !all.some((other) => other !== protocol && protocolInherits(other, protocol)),
  );
  const superclass = archetypeSuperclass(archetype);
  if (superclass && protocols.length === 0) return superclass;
  const constraints: ExistentialConstraint[] = [];
  for (const associatedType of protocols.flatMap((protocol) =>
    primaryAssociatedTypesOf(protocol),
  )) {
    const type = memberTypeOf(archetype, associatedType);
    const isOwn = type.kind === 'archetype' && type.environment === archetype.environment;
    if (!isOwn) constraints.push({ associatedType, type });
  }
  const bound = existentialType(protocols, { superclass, constraints });
  if (!archetypeRequiresClass(archetype) || isClassBound(bound)) return bound;
  return existentialType(protocols, { constraints, isAnyObject: true });
}

/** `type` with the archetypes of one opening replaced by their upper bounds. */
export function eraseOpened(type: Type, environment: GenericEnvironment): Type {
  const isOpened = (part: Type): boolean =>
    part.kind === 'archetype' &&
    part.environment.kind === 'opened' &&
    environment.kind === 'opened' &&
    part.environment.opening === environment.opening;
  const erase = (part: Type): Type | undefined => {
    if (part.kind === 'archetype' && isOpened(part)) return upperBoundOf(part);
    // An opaque type that depends on the opened one has no name outside the opening either.
    if (part.kind === 'archetype' && containsType(part, isOpened))
      return eraseOpened(upperBoundOf(part), environment);
    if (part.kind !== 'metatype') return undefined;
    const instance = erase(part.instance);
    const isExistential =
      instance?.kind === 'existential' || instance?.kind === 'existentialMetatype';
    return isExistential ? existentialMetatypeType(instance) : undefined;
  };
  return transformType(type, TypeFlags.OpenedArchetype, erase);
}
