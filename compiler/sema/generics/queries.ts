/** What a signature says about its type parameters, and about their archetypes. */
import type { AssociatedTypeDecl, ProtocolDecl } from '../../ast/decls';
import type { GenericSignature } from '../../ast/generics';
import { type ArchetypeType, type Type, TypeFlags, type TypeParameter } from '../../ast/types';
import { perCompilation } from '../../basic/compilation';
import { request } from '../../basic/request';
import { type EquivalenceClass, Machine } from './machine';
import { mapIntoEnvironment } from './substitute';

interface SignatureState {
  readonly machine: Machine;
  /** Absent until the machine holds every requirement, since adding one can lead back here. */
  reduced: Map<Type, Type> | undefined;
}

const states = perCompilation(() => new Map<GenericSignature, SignatureState>());

function stateOf(signature: GenericSignature): SignatureState {
  let state = states().get(signature);
  if (!state) {
    state = { machine: new Machine(signature.params), reduced: undefined };
    states().set(signature, state);
    state.machine.assume(signature.requirements);
    state.reduced = new Map();
  }
  return state;
}

export function machineOf(signature: GenericSignature): Machine {
  return stateOf(signature).machine;
}

/** The canonical form of an interface type. A member type that does not exist becomes the error type. */
export function reduce(signature: GenericSignature, type: Type): Type {
  if (!(type.flags & TypeFlags.Parameter)) return type;
  if (!(type.flags & TypeFlags.Member) && signature.requirements.length === 0) return type;
  const { machine, reduced } = stateOf(signature);
  let result = reduced?.get(type);
  if (!result) {
    result = machine.reduce(type);
    if (!(result.flags & TypeFlags.Error)) reduced?.set(type, result);
  }
  return result;
}

export function isValidParameter(signature: GenericSignature, type: TypeParameter): boolean {
  return !(reduce(signature, type).flags & TypeFlags.Error);
}

/** Every protocol that `type` must conform to, inherited ones too. */
export function protocolsOf(
  signature: GenericSignature,
  type: TypeParameter,
): readonly ProtocolDecl[] {
  return machineOf(signature).classOf(type).protocols;
}

export function requiresProtocol(
  signature: GenericSignature,
  type: TypeParameter,
  protocol: ProtocolDecl,
): boolean {
  return protocolsOf(signature, type).includes(protocol);
}

export function superclassBoundOf(
  signature: GenericSignature,
  type: TypeParameter,
): Type | undefined {
  const { superclass } = machineOf(signature).classOf(type);
  return superclass && reduce(signature, superclass);
}

export function requiresClass(signature: GenericSignature, type: TypeParameter): boolean {
  return machineOf(signature).classOf(type).isClassBound;
}

export function associatedTypeNamed(
  signature: GenericSignature,
  type: TypeParameter,
  name: string,
): AssociatedTypeDecl | undefined {
  return machineOf(signature).classOf(type).associatedTypeNamed(name);
}

const classOfArchetype = request(
  'archetype class',
  ({ environment, interfaceType }: ArchetypeType): EquivalenceClass =>
    machineOf(environment.signature).classOf(interfaceType),
  ({ environment, interfaceType }) => machineOf(environment.signature).classOf(interfaceType),
);

export function archetypeProtocols(archetype: ArchetypeType): readonly ProtocolDecl[] {
  return classOfArchetype(archetype).current.protocols;
}

/** Whether the archetype's own requirements say so; its superclass may conform as well. */
export function archetypeConformsTo(archetype: ArchetypeType, protocol: ProtocolDecl): boolean {
  return archetypeProtocols(archetype).includes(protocol);
}

export function archetypeSuperclass(archetype: ArchetypeType): Type | undefined {
  const { superclass } = classOfArchetype(archetype).current;
  return superclass && mapIntoEnvironment(archetype.environment, superclass);
}

export function archetypeRequiresClass(archetype: ArchetypeType): boolean {
  return classOfArchetype(archetype).current.isClassBound;
}
