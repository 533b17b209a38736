/** Substitution, and the mappings between interface types and contextual types. */
import type { AssociatedTypeDecl, ProtocolDecl } from '../../ast/decls';
import {
  type GenericEnvironment,
  type GenericSignature,
  type Requirement,
  mapRequirement,
  opaqueEnvironment,
  openedEnvironment,
  primaryEnvironment,
} from '../../ast/generics';
import { mapChildren, mapTypes } from '../../ast/type-transform';
import {
  type ArchetypeType,
  type Type,
  TypeFlags,
  archetypeType,
  errorType,
  isTypeParameter,
  memberType,
  rootParamOf,
} from '../../ast/types';
import { perCompilation } from '../../basic/compilation';
import { request } from '../../basic/request';
import { conformancesOf, lookupConformance } from '../conformance/lookup';
import { typeWitnessOf } from '../conformance/type-witnesses';
import { findAssociatedType } from '../decls/protocols';
import { mapPack } from '../packs/elements';
import { machineOf, reduce } from './queries';

/**
 * Rebuilds the parts of `type` that have a flag in `mask`. `replace` sees each, outermost first, and
 * answers `undefined` to go on into its children. A member whose base changes is evaluated.
 */
export function transformType(
  type: Type,
  mask: number,
  replace: (part: Type) => Type | undefined,
): Type {
  if (!(type.flags & mask)) return type;
  const visit = (part: Type): Type => {
    if (!(part.flags & mask)) return part;
    const replacement = replace(part);
    if (replacement) return replacement;
    if (part.kind === 'archetype')
      return withOuterArgs(part, mapTypes(part.environment.outerArgs, visit));
    if (part.kind !== 'member') return mapChildren(part, visit);
    const base = visit(part.base);
    if (base === part.base) return part;
    return part.associatedType
      ? memberTypeOf(base, part.associatedType)
      : memberNamed(base, part.name);
  };
  return visit(type);
}

function withOuterArgs(archetype: ArchetypeType, outerArgs: readonly Type[]): Type {
  const { environment } = archetype;
  if (outerArgs === environment.outerArgs || environment.kind === 'primary') return archetype;
  return archetypeType(
    environment.kind === 'opened'
      ? openedEnvironment(environment.opening, environment.signature, outerArgs)
      : opaqueEnvironment(environment.decl, environment.signature, outerArgs),
    archetype.interfaceType,
  );
}

const substitutable = TypeFlags.Parameter | TypeFlags.PrimaryArchetype;

/** `type` with `args` in place of the parameters of `signature` and of their archetypes. */
export function substitute(type: Type, signature: GenericSignature, args: readonly Type[]): Type {
  if (!(type.flags & substitutable)) return type;
  const { params } = signature;
  const replace = (part: Type): Type | undefined => {
    if (part.kind === 'genericParam') return args[params.indexOf(part)] ?? part;
    if (part.kind !== 'archetype' || part.environment.kind !== 'primary') return undefined;
    if (!params.includes(rootParamOf(part.interfaceType))) return part;
    return transformType(part.interfaceType, substitutable, replace);
  };
  return transformType(type, substitutable, replace);
}

export function substituteAll(
  types: readonly Type[],
  signature: GenericSignature,
  args: readonly Type[],
): readonly Type[] {
  return mapTypes(types, (type) => substitute(type, signature, args));
}

export function substituteRequirement(
  requirement: Requirement,
  signature: GenericSignature,
  args: readonly Type[],
): Requirement {
  return mapRequirement(requirement, (type) => substitute(type, signature, args));
}

/** A two-level cache that forgets errors, since a request cycle can cause one that does not last. */
function cacheOfSuccesses<First, Second>(
  compute: (first: First, second: Second) => Type,
): (first: First, second: Second) => Type {
  const caches = perCompilation(() => new Map<First, Map<Second, Type>>());
  return (first, second) => {
    let cache = caches().get(first);
    if (!cache) caches().set(first, (cache = new Map<Second, Type>()));
    let type = cache.get(second);
    if (!type) {
      type = compute(first, second);
      if (!(type.flags & TypeFlags.Error)) cache.set(second, type);
    }
    return type;
  };
}

/** `base.Member`: a nested archetype or a type witness, or unevaluated while the base is unknown. */
export function memberTypeOf(base: Type, member: AssociatedTypeDecl): Type {
  switch (base.kind) {
    case 'genericParam':
    case 'member':
    case 'typeVariable':
      return memberType(base, member);
    case 'archetype':
      return mapIntoEnvironment(base.environment, memberType(base.interfaceType, member));
    case 'dynamicSelf':
      return memberTypeOf(base.base, member);
    case 'pack':
      return mapPack(base, (element) => memberTypeOf(element, member));
    case 'placeholder':
    case 'error':
      return base;
    default:
      return witnessType(member, base);
  }
}

const witnessType = cacheOfSuccesses((member: AssociatedTypeDecl, base: Type): Type => {
  const conformance = lookupConformance(base, member.parent as ProtocolDecl);
  if (conformance?.kind !== 'concrete') return errorType;
  const { root, args } = conformance;
  return substitute(typeWitnessOf(root, member), root.signature, args);
});

function memberNamed(base: Type, name: string): Type {
  if (base.kind === 'archetype')
    return mapIntoEnvironment(base.environment, memberType(base.interfaceType, name));
  if (base.kind === 'dynamicSelf') return memberNamed(base.base, name);
  if (base.kind !== 'nominal') return base.kind === 'error' ? base : memberType(base, name);
  for (const { protocol } of conformancesOf(base.decl)) {
    const member = findAssociatedType(protocol, name);
    if (member) return witnessType(member, base);
  }
  return errorType;
}

/** What an interface type of the environment's signature means inside the environment. */
export const mapIntoEnvironment = cacheOfSuccesses(
  (environment: GenericEnvironment, type: Type): Type => {
    const { signature, outerArgs } = environment;
    const reduced =
      outerArgs.length === 0
        ? reduce(signature, type)
        : machineOf(signature).reduce(type, outerArgs.length);
    return transformType(reduced, TypeFlags.Parameter, (part) => {
      if (!isTypeParameter(part)) return undefined;
      const position = signature.params.indexOf(rootParamOf(part));
      if (position < 0) return part;
      return position < outerArgs.length
        ? substitute(part, signature, outerArgs)
        : archetypeType(environment, part);
    });
  },
);

/** The archetype of the environment's `n`th own parameter: the opened type, or the `n`th `some`. */
export function rootArchetypeOf(environment: GenericEnvironment, n = 0): ArchetypeType {
  return archetypeType(environment, environment.signature.params[environment.outerArgs.length + n]);
}

/** `type` as seen in a body with `signature`. The archetypes of an enclosing body are mapped too. */
export function mapIntoContext(signature: GenericSignature, type: Type): Type {
  if (!(type.flags & substitutable)) return type;
  return mapIntoEnvironment(primaryEnvironment(signature), mapOutOfContext(type));
}

export function mapOutOfContext(type: Type): Type {
  return transformType(type, TypeFlags.PrimaryArchetype, interfaceTypeOfPrimary);
}

function interfaceTypeOfPrimary(part: Type): Type | undefined {
  return part.kind === 'archetype' && part.environment.kind === 'primary'
    ? part.interfaceType
    : undefined;
}

/** The arguments by which a body with `signature` passes its own parameters on. */
export const contextArgsOf = request(
  'context arguments',
  (signature: GenericSignature): readonly Type[] =>
    signature.params.map((param) => mapIntoContext(signature, param)),
);

export function removeDynamicSelf(type: Type): Type {
  return transformType(type, TypeFlags.DynamicSelf, (part) =>
    part.kind === 'dynamicSelf' ? part.base : undefined,
  );
}

export function replaceDynamicSelf(type: Type, selfType: Type): Type {
  return transformType(type, TypeFlags.DynamicSelf, (part) =>
    part.kind === 'dynamicSelf' ? selfType : undefined,
  );
}
