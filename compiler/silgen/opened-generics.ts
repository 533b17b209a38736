/**
 * The generic signature of a closure. It is that of the enclosing function, unless the closure
 * mentions the type inside an existential that was opened outside it. Each such type then becomes
 * one more generic parameter.
 */
import {
  type GenericEnvironment,
  type GenericSignature,
  type Requirement,
  mapRequirement,
} from '../ast/generics';
import { forEachType } from '../ast/type-transform';
import type { TypedClosure } from '../ast/typed/exprs';
import { type TypedNode, forEachTypedChild } from '../ast/typed/walk';
import { type Type, TypeFlags, genericParamType } from '../ast/types';
import { buildSignature } from '../sema/generics/signature';
import {
  contextArgsOf,
  mapIntoContext,
  mapOutOfContext,
  rootArchetypeOf,
  substitute,
  transformType,
} from '../sema/generics/substitute';
import { type Emitter, lower } from './state';

export interface ClosureGenerics {
  readonly generics: GenericSignature;
  /** The arguments that the enclosing function passes. */
  readonly types: readonly Type[];
  /** From the enclosing function's types to the closure's. */
  readonly mapType: (type: Type) => Type;
}

/** The openings that `closure` uses without making them. */
function outerOpenings(emitter: Emitter, closure: TypedClosure): GenericEnvironment[] {
  const used = new Set<GenericEnvironment>();
  const made = new Set<GenericEnvironment>();
  const collect = (type: Type, into: Set<GenericEnvironment>): void => {
    if (!(type.flags & TypeFlags.OpenedArchetype)) return;
    forEachType(lower(emitter, type), (part) => {
      if (part.kind === 'archetype' && part.environment.kind === 'opened')
        into.add(part.environment);
    });
  };
  const visit = (node: TypedNode): void => {
    if ('type' in node) collect(node.type, node.kind === 'openExistential' ? made : used);
    forEachTypedChild(node, visit);
  };
  visit(closure);
  return [...used].filter((environment) => !made.has(environment));
}

const unchanged = (type: Type): Type => type;

export function closureGenericsOf(emitter: Emitter, closure: TypedClosure): ClosureGenerics {
  const outer = emitter.generics;
  const openings = outerOpenings(emitter, closure);
  if (openings.length === 0)
    return { generics: outer, types: contextArgsOf(outer), mapType: unchanged };

  const depth = (outer.params.at(-1)?.depth ?? -1) + 1;
  const params = openings.map((_, index) => genericParamType(depth, index));
  const toInterface = (environment: GenericEnvironment, type: Type): Type => {
    const args = [...environment.outerArgs.map(abstract), params[openings.indexOf(environment)]];
    return substitute(type, environment.signature, args);
  };
  const abstract = (type: Type): Type =>
    mapOutOfContext(
      transformType(type, TypeFlags.OpenedArchetype, (part) =>
        part.kind === 'archetype' && openings.includes(part.environment)
          ? toInterface(part.environment, part.interfaceType)
          : undefined,
      ),
    );
  const requirements: Requirement[] = [...outer.requirements];
  for (const environment of openings) {
    for (const requirement of environment.signature.requirements) {
      requirements.push(mapRequirement(requirement, (type) => toInterface(environment, type)));
    }
  }
  const names = [...outer.names, ...params.map(({ index }) => `Opened${index}`)];
  const generics = buildSignature([...outer.params, ...params], names, requirements);
  return {
    generics,
    types: [
      ...contextArgsOf(outer),
      ...openings.map((environment) => rootArchetypeOf(environment)),
    ],
    mapType: (type) => mapIntoContext(generics, abstract(type)),
  };
}
