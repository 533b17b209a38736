/**
 * Infers an associated type from the members of the conforming type.
 *
 * Each member that could witness a requirement suggests types for the associated types in it. With
 * overloads the suggestions disagree, so a search picks at most one for each requirement, such that
 * all agree and as many requirements as possible are served. The members' types are structural, with
 * the conforming type's own associated types left unevaluated, since they may be written in terms of
 * the very types being inferred.
 */
import { paramsOf } from '../../ast/decl-queries';
import type { NominalDecl, ValueDecl } from '../../ast/decls';
import { containsType } from '../../ast/type-transform';
import { type Type, TypeFlags, functionType, voidType, withTraits } from '../../ast/types';
import { superclassDeclOf } from '../decls/classes';
import { contextArgumentsOf, isMemberApplicable } from '../decls/context-arguments';
import { genericParamsOf, parameterListOf } from '../decls/generic-params';
import {
  declarationTypeOf,
  hasInferredType,
  interfaceTypeOf,
  structuralTypeOf,
} from '../decls/interface-type';
import { storedPropertiesOf, synthesizedInitializersOf } from '../decls/members';
import { haveSameForm } from '../decls/overloads';
import type { ValueRequirement } from '../decls/protocols';
import { declaredSignatureOf } from '../decls/signature';
import { removeDynamicSelf, substitute } from '../generics/substitute';
import { declaredMemberTypes, writtenMembersNamed } from '../lookup/type-lookup';
import { evaluateMemberDecl, evaluateMembers, substituteStructurally } from '../types/structural';
import {
  type Inference,
  associatedNameOf,
  informativeRequirementsOf,
  meetsBounds,
  mentionsAssociatedType,
} from './inference';
import { matchTypes } from './match-types';

/** Types for some associated types, by name. */
type Suggestion = ReadonlyMap<string, Type>;

/** The search is exponential only in pathological overloading, where its best so far will do. */
const maximumSteps = 10_000;

function membersNamed(nominal: NominalDecl, name: string): readonly ValueDecl[] {
  const superclass = nominal.kind === 'class' ? superclassDeclOf(nominal) : undefined;
  const own = writtenMembersNamed(nominal, name);
  return superclass ? [...own, ...membersNamed(superclass, name)] : own;
}

/** The memberwise initializer needs the properties' types, so it is asked for only if it may fit. */
function mayBeMemberwise(nominal: NominalDecl, requirement: ValueRequirement): boolean {
  if (requirement.kind !== 'init' || nominal.kind !== 'struct') return false;
  const properties = storedPropertiesOf(nominal);
  if (properties.some((property) => declarationTypeOf.isRunning(property))) return false;
  return paramsOf(requirement).every(({ label }) => properties.some(({ name }) => name === label));
}

function ownParameterCount(decl: ValueRequirement): number {
  return decl.kind === 'var' ? 0 : genericParamsOf(decl).length;
}

function candidatesFor({ root, self, name }: Inference, requirement: ValueRequirement) {
  const fits = (decl: ValueDecl): decl is ValueRequirement => haveSameForm(decl, requirement);
  const isUsable = (decl: ValueRequirement): boolean => {
    const { parent } = decl;
    if (ownParameterCount(decl) !== ownParameterCount(requirement)) return false;
    if (parent === root.context || parent.kind !== 'extension') return true;
    return !declaredSignatureOf.isRunning(parent) && isMemberApplicable(self, decl);
  };
  const written = membersNamed(root.nominal, requirement.name).filter(fits).filter(isUsable);
  const isWanted =
    written.length === 0 && mentionsAssociatedType(interfaceTypeOf(requirement), name);
  if (!isWanted || !mayBeMemberwise(root.nominal, requirement)) return written;
  return synthesizedInitializersOf(root.nominal).filter(fits);
}

function typeOfCandidate({ root, self }: Inference, decl: ValueRequirement): Type | undefined {
  const parameters = parameterListOf(decl.parent);
  const args = contextArgumentsOf(self, decl);
  const structural =
    decl.kind === 'var' && hasInferredType(decl) ? undefined : structuralTypeOf(decl);
  if (structural && !(structural.flags & TypeFlags.Placeholder)) {
    return evaluateMembers(substituteStructurally(structural, parameters, args), root.nominal);
  }
  // The type is inferred or opaque, which the structural stage cannot express.
  return declarationTypeOf.isRunning(decl)
    ? undefined
    : substitute(interfaceTypeOf(decl), parameters, args);
}

/** The part of a member's type that must agree with the requirement's. */
export function comparablePart(decl: ValueDecl, type: Type): Type {
  return decl.kind === 'init' && type.kind === 'function'
    ? functionType(type.params, voidType, type)
    : type;
}

/** Whether the two could be the same once their unevaluated members are known. */
function mayBeSame(a: Type, b: Type): boolean {
  if (!((a.flags | b.flags) & TypeFlags.Member)) return a === b;
  return matchTypes(a, b, (x, y) =>
    x.kind === 'member' || y.kind === 'member' ? true : undefined,
  );
}

function suggestionFrom(inference: Inference, required: Type, given: Type): Suggestion | undefined {
  const suggestion = new Map<string, Type>();
  const suggest = (name: string, written: Type): boolean => {
    const isItself = (part: Type) =>
      part.kind === 'member' && part.name === name && part.base === inference.self;
    if (written.flags & (TypeFlags.Parameter | TypeFlags.Error) || containsType(written, isItself))
      return true;
    const type = written.kind === 'function' ? withTraits(written, { isNoEscape: false }) : written;
    const earlier = suggestion.get(name);
    if (!earlier || earlier.kind === 'member') suggestion.set(name, type);
    return earlier ? mayBeSame(earlier, type) : meetsBounds(inference, name, type);
  };
  const agrees = matchTypes(required, removeDynamicSelf(given), (pattern, type) => {
    const name = associatedNameOf(pattern);
    if (name !== undefined) return suggest(name, type);
    const isOpen = [pattern, type].some(({ kind }) => kind === 'member' || kind === 'genericParam');
    return isOpen ? true : undefined;
  });
  return agrees ? suggestion : undefined;
}

function suggestionsFor(inference: Inference, requirement: ValueRequirement): Suggestion[] {
  const required = comparablePart(requirement, interfaceTypeOf(requirement));
  const suggestions = candidatesFor(inference, requirement).flatMap((decl) => {
    const given = typeOfCandidate(inference, decl);
    return (given && suggestionFrom(inference, required, comparablePart(decl, given))) ?? [];
  });
  return suggestions.sort((a, b) => b.size - a.size);
}

function merged(chosen: Suggestion, next: Suggestion): Suggestion | undefined {
  const result = new Map(chosen);
  for (const [name, type] of next) {
    const earlier = chosen.get(name);
    if (earlier && !mayBeSame(earlier, type)) return undefined;
    if (!earlier || earlier.flags & TypeFlags.Member)
      result.set(name, earlier && type.kind === 'member' ? earlier : type);
  }
  return result;
}

/** The agreeing choice among `options`, at most one from each list, that leaves out fewest lists. */
function bestAgreement(options: readonly Suggestion[][], given: Suggestion): Suggestion {
  let best = given;
  let fewestSkipped = Infinity;
  let steps = 0;
  const search = (position: number, chosen: Suggestion, skipped: number): void => {
    if (skipped >= fewestSkipped || ++steps > maximumSteps) return;
    if (position === options.length) {
      best = chosen;
      fewestSkipped = skipped;
      return;
    }
    for (const suggestion of options[position]) {
      const next = merged(chosen, suggestion);
      if (next) search(position + 1, next, skipped);
    }
    search(position + 1, chosen, skipped + 1);
  };
  search(0, given, 0);
  return best;
}

/** The member types that the conforming type declares for any of the suggested names. */
function declaredTypesAmong(
  { root, self }: Inference,
  options: readonly Suggestion[][],
): Suggestion {
  const declared = new Map<string, Type>();
  for (const name of new Set(options.flat().flatMap((suggestion) => [...suggestion.keys()]))) {
    const decls = declaredMemberTypes(root.nominal, name);
    if (decls.length === 1) declared.set(name, evaluateMemberDecl(self, decls[0], root.nominal));
  }
  return declared;
}

export function fromValueWitnesses(inference: Inference): Type | undefined {
  const requirements = inference.protocols.flatMap((protocol) =>
    informativeRequirementsOf(protocol),
  );
  const options = requirements
    .map((requirement) => suggestionsFor(inference, requirement))
    .filter((suggestions) => suggestions.length > 0)
    .sort((a, b) => a.length - b.length);
  const type = bestAgreement(options, declaredTypesAmong(inference, options)).get(inference.name);
  return type && evaluateMembers(type);
}
