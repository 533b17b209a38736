/**
 * Infers an associated type from the members of the conforming type.
 *
 * Each member that could witness a requirement suggests types for the associated types in it. With
 * overloads the suggestions disagree, so a search picks one for each requirement, such that all
 * agree and as few requirements as possible are left to default implementations. The members' types are structural, with
 * the conforming type's own associated types left unevaluated, since they may be written in terms of
 * the very types being inferred.
 */
import { paramsOf } from '../../ast/decl-queries';
import type { EnumCaseDecl, NominalDecl, TypeContext, ValueDecl } from '../../ast/decls';
import { containsType } from '../../ast/type-transform';
import { type Type, TypeFlags, protocolSelfType, withTraits } from '../../ast/types';
import { perCompilation } from '../../basic/compilation';
import { isUnavailable } from '../attributes/availability';
import { superclassDeclOf } from '../decls/classes';
import { contextArgumentsOf, isMemberApplicable } from '../decls/context-arguments';
import { ownParameterCount, parameterListOf } from '../decls/generic-params';
import {
  declarationTypeOf,
  hasInferredType,
  interfaceTypeOf,
  structuralTypeOf,
} from '../decls/interface-type';
import { storedPropertiesOf, synthesizedInitializersOf } from '../decls/members';
import type { ValueRequirement } from '../decls/protocols';
import { declaredSignatureOf } from '../decls/signature';
import { requirementSignatureOf } from '../generics/signature';
import { replaceDynamicSelf, substitute } from '../generics/substitute';
import { declaredMemberTypes, writtenMembersNamed } from '../lookup/type-lookup';
import { evaluateMemberDecl, evaluateMembers, substituteStructurally } from '../types/structural';
import {
  type Inference,
  associatedNameOf,
  defaultImplementationsOf,
  informativeRequirementsOf,
  meetsBounds,
  mentionsAssociatedType,
} from './inference';
import { comparablePart, matchTypes } from './match-types';
import { behaviorMismatch, formMismatch } from './match-witness';
import type { RootConformance } from './table';

/** Types for some associated types, by name. */
type Suggestion = ReadonlyMap<string, Type>;

type Candidate = ValueRequirement | EnumCaseDecl;

/** One way to serve a requirement. A member next to the conformance costs nothing. */
interface Option {
  readonly suggestion: Suggestion;
  readonly cost: number;
}

const costElsewhere = 1;
const costOfDefault = 100;
const costOfNoWitness = 100_000;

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

function candidatesFor({ root, self, name }: Inference, requirement: ValueRequirement) {
  const fits = (decl: ValueDecl): decl is Candidate => !formMismatch(decl, requirement);
  const isUsable = (decl: Candidate): boolean => {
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

function typeOfCandidate({ root, self }: Inference, decl: Candidate): Type | undefined {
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
      part.kind === 'member' &&
      part.name === name &&
      (part.base === inference.self || part.base === protocolSelfType);
    // No type contains itself.
    if (written.kind === 'nominal' && written.args.some(isItself)) return false;
    if (written.flags & (TypeFlags.Parameter | TypeFlags.Error) || containsType(written, isItself))
      return true;
    const type = written.kind === 'function' ? withTraits(written, { isNoEscape: false }) : written;
    const earlier = suggestion.get(name);
    if (!earlier || earlier.kind === 'member') suggestion.set(name, type);
    return earlier ? mayBeSame(earlier, type) : meetsBounds(inference, name, type);
  };
  const agrees = matchTypes(
    required,
    replaceDynamicSelf(given, inference.self),
    (pattern, type) => {
      const name = associatedNameOf(pattern);
      if (name !== undefined) return suggest(name, type);
      if (pattern === protocolSelfType && type.kind === 'nominal')
        return type.decl === inference.root.nominal;
      const isOpen = [pattern, type].some(
        ({ kind }) => kind === 'member' || kind === 'genericParam',
      );
      return isOpen ? true : undefined;
    },
  );
  return agrees ? suggestion : undefined;
}

function optionsFor(inference: Inference, requirement: ValueRequirement): Option[] {
  const required = comparablePart(requirement, interfaceTypeOf(requirement));
  const options: Option[] = [];
  const add = (decl: ValueDecl, given: Type | undefined, cost: number): void => {
    const suggestion = given && suggestionFrom(inference, required, comparablePart(decl, given));
    if (suggestion) options.push({ suggestion, cost });
  };
  for (const decl of candidatesFor(inference, requirement)) {
    const isNear =
      decl.parent === inference.root.context &&
      !behaviorMismatch(decl, requirement) &&
      !isUnavailable(decl);
    add(decl, typeOfCandidate(inference, decl), isNear ? 0 : costElsewhere);
  }
  options.sort((a, b) => b.suggestion.size - a.suggestion.size || a.cost - b.cost);
  for (const decl of defaultImplementationsOf(inference, requirement)) {
    // Whether a constrained extension applies is not known yet, so it suggests nothing.
    const isConstrained = decl.parent.kind === 'extension' && decl.parent.whereClause.length > 0;
    add(decl, isConstrained ? required : interfaceTypeOf(decl), costOfDefault);
  }
  options.push({ suggestion: new Map(), cost: costOfNoWitness });
  // After an option that agrees with anything, no costlier one can be of use.
  return options.slice(0, options.findIndex(({ suggestion }) => suggestion.size === 0) + 1);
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

/** The cheapest choices of one option from each list in which all agree. */
function bestAgreements(
  lists: readonly Option[][],
  given: Suggestion,
): { best: Suggestion[]; cost: number } {
  let best = [given];
  let lowestCost = Infinity;
  let steps = 0;
  const search = (position: number, chosen: Suggestion, spent: number): void => {
    if (spent > lowestCost || ++steps > maximumSteps) return;
    if (position === lists.length) {
      if (spent < lowestCost) best = [];
      best.push(chosen);
      lowestCost = spent;
      return;
    }
    for (const { suggestion, cost } of lists[position]) {
      const next = merged(chosen, suggestion);
      if (next) search(position + 1, next, spent + cost);
    }
  };
  search(0, given, 0);
  return { best, cost: lowestCost };
}

const rivalWitnesses = perCompilation(
  () => new Map<TypeContext, Map<string, readonly [Type, Type]>>(),
);

/** Two types that the members of the conforming type suggest equally well for `name`, once it is inferred. */
export function rivalWitnessesOf(
  { context }: RootConformance,
  name: string,
): readonly [Type, Type] | undefined {
  return rivalWitnesses().get(context)?.get(name);
}

/** The search does not apply same-type and superclass requirements, which might rule a rival out. */
function isBoundOnlyByProtocols({ protocols, name }: Inference): boolean {
  return protocols.every((protocol) =>
    requirementSignatureOf(protocol).every((each) =>
      each.kind === 'conformance'
        ? associatedNameOf(each.subject) === name || !mentionsAssociatedType(each.subject, name)
        : !mentionsAssociatedType(each.subject, name) &&
          !('other' in each && mentionsAssociatedType(each.other, name)),
    ),
  );
}

function recordRivals(inference: Inference, types: readonly (Type | undefined)[]): void {
  const [first, second] = new Set(types);
  if (
    !first ||
    !second ||
    (first.flags | second.flags) & TypeFlags.Member ||
    !isBoundOnlyByProtocols(inference)
  )
    return;
  const { context } = inference.root;
  const rivals = rivalWitnesses().get(context) ?? new Map<string, readonly [Type, Type]>();
  rivalWitnesses().set(context, rivals.set(inference.name, [first, second]));
}

/** The member types that the conforming type declares for any of the suggested names. */
function declaredTypesAmong({ root, self }: Inference, options: readonly Option[][]): Suggestion {
  const declared = new Map<string, Type>();
  for (const name of new Set(options.flat().flatMap(({ suggestion }) => [...suggestion.keys()]))) {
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
    .map((requirement) => optionsFor(inference, requirement))
    .filter((list) => list.length > 1)
    .sort((a, b) => a.length - b.length);
  const { best, cost } = bestAgreements(options, declaredTypesAmong(inference, options));
  const types = best.map((suggestion) => suggestion.get(inference.name));
  if (cost < costOfDefault) recordRivals(inference, types);
  return types[0] && evaluateMembers(types[0]);
}
