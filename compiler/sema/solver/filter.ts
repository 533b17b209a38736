/**
 * Dropping overloads before any is tried: those that the evidence rules out, and those that could
 * only repeat, in a more roundabout way, what another one does. Most uses are left with one.
 */
import { isTypeDecl, memberContextOf, moduleOf } from '../../ast/decl-queries';
import { type ValueDecl } from '../../ast/decls';
import {
  type FunctionParam,
  type FunctionType,
  type Type,
  TypeFlags,
  functionParam,
  isLibraryType,
  optionalPayload,
  tupleType,
} from '../../ast/types';
import { interfaceTypeOf, isImplicitlyUnwrapped } from '../decls/interface-type';
import { genericSignatureOf } from '../decls/signature';
import { removeDynamicSelf } from '../generics/substitute';
import { optionalOf } from '../known';
import { libraryName } from '../lookup/imports';
import { lookupMember } from '../lookup/members';
import { hasParameters, parameterShapesOf, typeOnBase } from './callables';
import { type Candidate, type OverloadConstraint, type Use, isApplication } from './constraints';
import {
  type ArgumentEvidence,
  type Evidence,
  evidenceFor,
  evidenceOfFutureCall,
} from './evidence';
import { Fit, valueTypeOf } from './fit';
import { Literal, acceptsLiteral, collectionLiterals, literalPenalty } from './literals';
import { matchArguments } from './match-arguments';
import { matchesLabels } from './narrow';
import { isExistential, withoutOptionals } from './shapes';
import { type System, isGround } from './system';

export interface Viable {
  readonly candidate: Candidate;
  /** At most the score that choosing it adds. */
  readonly estimate: number;
}

/** A viable function, with what the evidence makes of its type. */
interface Assessment extends Viable {
  /** The parameter of each argument. */
  readonly params: readonly FunctionParam[];
  readonly result: Type | undefined;
  readonly fit: Fit | undefined;
  /** Whether it has no generic parameters left to infer, and needs no default argument. */
  readonly isPlain: boolean;
}

export function isOperatorUse({ term }: Use): boolean {
  return term.kind === 'reference' && term.decls[0].kind === 'func' && term.decls[0].isOperator;
}

/** The candidates worth trying. When fixes are allowed, those that come closest if none suits. */
export function viableCandidates(
  system: System,
  { candidates, use }: OverloadConstraint,
): readonly Viable[] {
  const evidence = evidenceFor(system, use);
  const viable = viableFor(system, candidates, use, evidence);
  if (!system.allowsFixes) return viable;
  const ofArguments = { args: evidence.args, result: undefined, upperBounds: [] };
  const unwrapped = { ...ofArguments, args: evidence.args?.map(withoutOptional) };
  if (viable.length > 0) {
    // An operator that would take an optional in some far-fetched way must not hide a missing unwrap.
    const isUnlikely =
      isOperatorUse(use) && evidence.args?.some(({ type }) => type && optionalPayload(type));
    const others = isUnlikely ? viableFor(system, candidates, use, unwrapped) : [];
    return [
      ...viable,
      ...others.filter(({ candidate }) => !viable.some((each) => each.candidate === candidate)),
    ];
  }
  for (const weaker of [ofArguments, unwrapped]) {
    const near = viableFor(system, candidates, use, weaker);
    if (near.length > 0) return near;
  }
  if (isOperatorUse(use)) return [];
  const labelled = candidates.filter((candidate) => matchesLabels(candidate, use));
  return (labelled.length > 0 ? labelled : candidates).map((candidate) => ({
    candidate,
    estimate: 0,
  }));
}

export function isAnyViable(system: System, candidates: readonly Candidate[], use: Use): boolean {
  return viableFor(system, candidates, use, evidenceFor(system, use)).length > 0;
}

function withoutOptional(argument: ArgumentEvidence): ArgumentEvidence {
  return { ...argument, type: argument.type && (optionalPayload(argument.type) ?? argument.type) };
}

function viableFor(
  system: System,
  candidates: readonly Candidate[],
  use: Use,
  given: Evidence,
): readonly Viable[] {
  const evidence = given.args ? given : (evidenceOfFutureCall(system, given) ?? given);
  let viable: Assessment[] = [];
  for (const candidate of candidates) {
    const assessment = assess(candidate, use, evidence);
    if (assessment && assessment.estimate < Infinity) viable.push(assessment);
  }
  if (viable.length > 1 && isOperatorUse(use) && hasConstantOperand(use)) {
    const reading = viable.filter(({ params }) => params[0]?.ownership !== 'inout');
    if (reading.length > 0) viable = reading;
  }
  return viable.length > 1 && evidence.args
    ? withoutRedundant(viable, use, evidence.args, evidence)
    : viable;
}

/** Whether the first operand is plainly something that cannot be modified. */
function hasConstantOperand({ target }: Use): boolean {
  if (!isApplication(target)) return false;
  const operand = target.term.args[0]?.value;
  if (operand?.kind !== 'reference') return operand?.kind === 'literal' || operand?.kind === 'call';
  const [decl] = operand.decls;
  return decl.kind === 'var'
    ? decl.isLet
    : decl.kind === 'param' && decl.type !== undefined && !decl.specifier;
}

function typeOfCandidate({ decl, base }: Candidate): Type {
  return base && isGround(base) ? typeOnBase(decl, removeDynamicSelf(base)) : interfaceTypeOf(decl);
}

function assess(candidate: Candidate, use: Use, evidence: Evidence): Assessment | undefined {
  const { decl, base, access, penalty } = candidate;
  const { args } = evidence;
  if (!args || !hasParameters(decl) || access === 'unbound' || involvesPacks(decl)) {
    if (
      !matchesLabels(candidate, use) ||
      (isApplication(use.target) && !mayBeCallable(candidate, use))
    )
      return undefined;
    return {
      candidate,
      estimate: penalty,
      params: [],
      result: undefined,
      fit: undefined,
      isPlain: false,
    };
  }
  const type = typeOfCandidate(candidate);
  const params = type.kind === 'function' && parametersFor(candidate, type, use, args);
  if (!params || erasesBothOperands(decl, params, args)) return undefined;
  const fit = new Fit(genericSignatureOf(decl), type);
  let estimate = penalty;
  for (let i = 0; i < args.length && estimate < Infinity; i++)
    estimate += fit.argument(args[i], params[i]);
  if (estimate === Infinity) return undefined;
  const result =
    decl.kind === 'init' && base
      ? decl.failability === 'none'
        ? base
        : optionalOf(base)
      : type.result;
  const isResultAsDeclared =
    access === 'plain' && !(result.flags & TypeFlags.DynamicSelf) && !isImplicitlyUnwrapped(decl);
  const mayBeOpened =
    result.flags & TypeFlags.Parameter && args.some(({ type }) => type && isExistential(type));
  if (isResultAsDeclared && !mayBeOpened) estimate += fit.result(result, evidence);
  for (let i = 0; i < args.length; i++) estimate += fit.literals(args[i], params[i]);
  const isPlain =
    !(type.flags & TypeFlags.Parameter) &&
    // A member of a constrained extension may be concrete and still not suit the base.
    (!base || isGround(base)) &&
    params.length === type.params.length &&
    !params.some((param) => param.isVariadic);
  return { candidate, estimate, params, result, fit, isPlain };
}

/** Comparing as `AnyHashable` would let any two hashable types be compared, so one must be that. */
function erasesBothOperands(
  decl: ValueDecl,
  params: readonly FunctionParam[],
  args: readonly ArgumentEvidence[],
): boolean {
  const isAnyHashable = (type: Type | undefined): boolean =>
    type !== undefined && isLibraryType(withoutOptionals(type), 'AnyHashable');
  return (
    decl.kind === 'func' &&
    decl.isOperator &&
    params.every(({ type }) => isAnyHashable(type)) &&
    !args.some(({ type }) => isAnyHashable(type))
  );
}

function involvesPacks(decl: ValueDecl): boolean {
  return (interfaceTypeOf(decl).flags & TypeFlags.Pack) !== 0;
}

function mayBeCallable(candidate: Candidate, use: Use): boolean {
  const { decl } = candidate;
  if (
    hasParameters(decl) ||
    isTypeDecl(decl) ||
    !memberContextOf(decl) ||
    isImplicitlyUnwrapped(decl)
  )
    return true;
  const type = typeOfCandidate(candidate);
  return type.kind !== 'nominal' || lookupMember(type, 'callAsFunction', use.context).length > 0;
}

/** The parameter for each of `args`, if they match. */
function parametersFor(
  { decl, backwardMatch }: Candidate,
  type: FunctionType,
  use: Use,
  args: readonly ArgumentEvidence[],
): readonly FunctionParam[] | undefined {
  const { target } = use;
  if (!isApplication(target)) {
    if (args.length === type.params.length) return type.params;
    return args.length === 1
      ? [functionParam(tupleType(type.params.map((param) => param.type)))]
      : undefined;
  }
  if (decl.kind === 'func' && decl.isOperator && args.length === type.params.length)
    return type.params;
  const match = backwardMatch ?? matchArguments(parameterShapesOf(decl), target.term.args);
  if (!match) return undefined;
  const params: FunctionParam[] = [];
  for (let index = 0; index < match.length; index++) {
    const param = type.params[index];
    for (const position of match[index]) {
      if (param.ownership === 'inout' && target.term.args[position].value.kind !== 'inout')
        return undefined;
      params[position] = param;
    }
  }
  return params;
}

function withoutRedundant(
  viable: readonly Assessment[],
  use: Use,
  args: readonly ArgumentEvidence[],
  evidence: Evidence,
): readonly Assessment[] {
  const isOperator = isOperatorUse(use);
  if (isOperator && args.some((argument) => argument.origin?.literal === Literal.Nil)) {
    const comparisons = viable.filter(({ params }) =>
      params.some(({ type }) => isLibraryType(type, '_OptionalNilComparisonType')),
    );
    if (comparisons.length === 1 && args.some(({ type }) => type && optionalPayload(type)))
      return comparisons;
  }
  const plain = viable.filter(({ isPlain, candidate }) => isPlain && candidate.penalty === 0);
  if (plain.length === 0) return viable;
  // An operator takes its type from its other operand or its result, rather than from a literal.
  const isAnchored = isOperator && (evidence.result !== undefined || args.some(({ type }) => type));
  const fitsExactly = (argument: ArgumentEvidence, param: FunctionParam): boolean => {
    const wanted = valueTypeOf(param);
    if (argument.type) return argument.type === wanted;
    const literal = argument.origin?.literal ?? 0;
    if (
      literal === 0 ||
      literal & (Literal.Nil | collectionLiterals) ||
      !acceptsLiteral(literal, wanted)
    )
      return false;
    return isAnchored || literalPenalty(literal, wanted) === 0;
  };
  const exact = plain.filter(({ params }) =>
    args.every((argument, i) => fitsExactly(argument, params[i])),
  );
  return viable.filter((assessment) => {
    const { fit, result, params, isPlain } = assessment;
    if (!fit || !result || exact.includes(assessment)) return true;
    if (exact.some((best) => best.result === fit.likely(result))) return false;
    // The library's other operators could win only for some type that is neither operand's.
    if (isAnchored && exact.length > 0 && moduleOf(assessment.candidate.decl).name === libraryName)
      return false;
    const repeats = (other: Assessment): boolean =>
      other.result === fit.settled(result) &&
      other.params.every((param, i) => param.type === fit.settled(params[i].type));
    return isPlain || !plain.some(repeats);
  });
}
