import { internTable } from '../basic/interning';
import type { ProtocolDecl, ValueDecl } from './decls';
import { type GenericParamType, type Type, noTypes, typeListKey } from './types';

export type Requirement =
  | { readonly kind: 'conformance'; readonly subject: Type; readonly protocol: ProtocolDecl }
  | { readonly kind: 'superclass'; readonly subject: Type; readonly other: Type }
  | { readonly kind: 'sameType'; readonly subject: Type; readonly other: Type }
  /** `Subject: AnyObject`. */
  | { readonly kind: 'class'; readonly subject: Type };

/**
 * The generic parameters in scope, outermost first, and what is required of them. Interned.
 * `buildSignature` in Sema's generics makes the requirements minimal and sorts them.
 */
export interface GenericSignature {
  readonly id: number;
  readonly params: readonly GenericParamType[];
  /** For messages: the name of each parameter. */
  readonly names: readonly string[];
  readonly requirements: readonly Requirement[];
}

const signatures = internTable<string, GenericSignature>();

/** A string that is equal for equal requirements. */
export function requirementKey(requirement: Requirement): string {
  switch (requirement.kind) {
    case 'conformance':
      return `${requirement.subject.id}:${requirement.protocol.id}`;
    case 'superclass':
      return `${requirement.subject.id}<${requirement.other.id}`;
    case 'sameType':
      return `${requirement.subject.id}=${requirement.other.id}`;
    case 'class':
      return `${requirement.subject.id}c`;
  }
}

/** The signature with exactly these requirements, which must be minimal already. */
export function genericSignature(
  params: readonly GenericParamType[],
  names: readonly string[],
  requirements: readonly Requirement[],
): GenericSignature {
  const key = `${typeListKey(params)} ${names.join()} ${requirements.map(requirementKey).join()}`;
  let signature = signatures.get(key);
  if (!signature)
    signatures.set(key, (signature = { id: signatures.size, params, names, requirements }));
  return signature;
}

/** The signature of everything that is not generic. */
export const emptySignature = genericSignature([], [], []);

/** `requirement` with its types mapped by `transform`. */
export function mapRequirement(
  requirement: Requirement,
  transform: (type: Type) => Type,
): Requirement {
  const subject = transform(requirement.subject);
  switch (requirement.kind) {
    case 'conformance':
      return { kind: 'conformance', subject, protocol: requirement.protocol };
    case 'superclass':
    case 'sameType':
      return { kind: requirement.kind, subject, other: transform(requirement.other) };
    case 'class':
      return { kind: 'class', subject };
  }
}

interface EnvironmentBase {
  readonly id: number;
  readonly signature: GenericSignature;
  /** What the first parameters of the signature stand for. Only the remaining ones have archetypes. */
  readonly outerArgs: readonly Type[];
}

/** The inside of a generic declaration. */
export interface PrimaryEnvironment extends EnvironmentBase {
  readonly kind: 'primary';
}

/** One opening of an existential. The last parameter is the type of the value inside. */
export interface OpenedEnvironment extends EnvironmentBase {
  readonly kind: 'opened';
  /** Tells this opening from all others. */
  readonly opening: number;
}

/** The `some P` results of `decl`: its signature, and one more parameter for each of them. */
export interface OpaqueEnvironment extends EnvironmentBase {
  readonly kind: 'opaque';
  readonly decl: ValueDecl;
}

export type GenericEnvironment = PrimaryEnvironment | OpenedEnvironment | OpaqueEnvironment;

const environments = internTable<string, GenericEnvironment>();
const primaryEnvironments = internTable<GenericSignature, PrimaryEnvironment>();
let nextEnvironmentId = 0;
let nextOpening = 0;

function internEnvironment<T extends GenericEnvironment>(key: string, make: (id: number) => T): T {
  let environment = environments.get(key);
  if (!environment) environments.set(key, (environment = make(nextEnvironmentId++)));
  return environment as T;
}

export function primaryEnvironment(signature: GenericSignature): PrimaryEnvironment {
  let environment = primaryEnvironments.get(signature);
  if (!environment) {
    environment = { kind: 'primary', id: nextEnvironmentId++, signature, outerArgs: noTypes };
    primaryEnvironments.set(signature, environment);
  }
  return environment;
}

export function freshOpening(): number {
  return nextOpening++;
}

export function openedEnvironment(
  opening: number,
  signature: GenericSignature,
  outerArgs: readonly Type[],
): OpenedEnvironment {
  const key = `e${opening}.${signature.id}${typeListKey(outerArgs)}`;
  return internEnvironment(key, (id) => ({ kind: 'opened', id, signature, outerArgs, opening }));
}

export function opaqueEnvironment(
  decl: ValueDecl,
  signature: GenericSignature,
  outerArgs: readonly Type[],
): OpaqueEnvironment {
  const key = `o${decl.id}.${signature.id}${typeListKey(outerArgs)}`;
  return internEnvironment(key, (id) => ({ kind: 'opaque', id, signature, outerArgs, decl }));
}
