/**
 * The generic signature of a closure. It is that of the enclosing function, unless the closure
 * mentions the type inside an existential that was opened outside it. Each such type then becomes
 * one more generic parameter.
 */
import { isLocalDecl } from '../ast/decl-queries';
import type { Decl } from '../ast/decls';
import {
  type GenericEnvironment,
  type GenericSignature,
  type Requirement,
  emptySignature,
  mapRequirement,
} from '../ast/generics';
import { forEachType } from '../ast/type-transform';
import type { TypedCall, TypedClosure } from '../ast/typed/exprs';
import { type TypedNode, forEachTypedChild } from '../ast/typed/walk';
import { type Type, TypeFlags, genericParamType, noTypes, voidType } from '../ast/types';
import { checkedBodyOf } from '../sema/body/check';
import { genericSignatureOf } from '../sema/decls/signature';
import { storageOf } from '../sema/decls/storage';
import { buildSignature } from '../sema/generics/signature';
import {
  contextArgsOf,
  mapIntoContext,
  mapOutOfContext,
  rootArchetypeOf,
  substitute,
  transformType,
} from '../sema/generics/substitute';
import { someNode } from './mutation';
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

/** For a closure that needs none. Any type will do as an argument that its callees ignore. */
export const noGenerics: ClosureGenerics = {
  generics: emptySignature,
  types: noTypes,
  mapType: (type) =>
    transformType(type, TypeFlags.PrimaryArchetype, (part) =>
      part.kind === 'archetype' ? voidType : undefined,
    ),
};

/** Whether the code of `closure` needs any generic argument of the function around it. */
export function usesGenerics(emitter: Emitter, closure: TypedClosure): boolean {
  if (emitter.generics.params.length === 0) return false;
  const isGeneric = (type: Type): boolean =>
    (lower(emitter, type).flags & TypeFlags.PrimaryArchetype) !== 0;
  const isOfGenericScope = (decl: Decl): boolean =>
    isLocalDecl(decl) && decl.kind === 'var' && storageOf(decl).kind !== 'stored';
  const followed = new Set<Decl>();
  const isUse = (node: TypedNode): boolean => {
    const callee = node.kind === 'call' ? node.callee.decl : undefined;
    if (
      callee?.kind === 'func' &&
      isLocalDecl(callee) &&
      genericSignatureOf(callee) === emitter.generics
    ) {
      const isNew = !followed.has(callee);
      followed.add(callee);
      return (
        isGeneric((node as TypedCall).type) || (isNew && someNode(checkedBodyOf(callee)!, isUse))
      );
    }
    if ('type' in node && isGeneric(node.type)) return true;
    switch (node.kind) {
      case 'call':
      case 'delegateInit':
        return node.callee.args.some(isGeneric);
      case 'property':
      case 'subscript':
        return node.member.args.some(isGeneric);
      case 'defaultArgument':
        return node.args.some(isGeneric);
      case 'dynamicCast':
        return isGeneric(node.target);
      case 'variable':
        return isOfGenericScope(node.decl);
      default:
        return false;
    }
  };
  return someNode(closure, isUse);
}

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
