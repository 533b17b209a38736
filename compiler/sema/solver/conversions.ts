/**
 * Swift's implicit conversions. Each has one rule and no alternatives, so a conversion never makes
 * the search branch: with a variable on either side it waits, as a bound of that variable, unless
 * only one type could satisfy it.
 */
import { elementsOf } from '../../ast/pack-types';
import {
  type ExistentialType,
  type FunctionType,
  type NominalType,
  type TupleType,
  type Type,
  type TypeVariable,
  anyType,
  functionParam,
  isLibraryType,
  optionalPayload,
  tupleType,
  voidType,
} from '../../ast/types';
import { pairCache } from '../../basic/request';
import { conformsTo } from '../conformance/lookup';
import { findAssociatedType, isMarkerProtocol } from '../decls/protocols';
import { allProtocolsOf, openExistential } from '../generics/existentials';
import { knownProtocol, knownType } from '../known';
import { adoptContextualType } from './closures';
import { type ConversionMode, type Locator, locate } from './constraints';
import { fixMismatch, fixUnwrap } from './fixes';
import { Literal, acceptsLiteral, defaultTypesOf } from './literals';
import { startsChain } from './members';
import { expandsPack, parameterTypesOf, unifyLists } from './packs';
import { tryConvertToPointer } from './pointers';
import {
  ancestorOf,
  associatedTypeOf,
  openPlaceholders,
  requireConformance,
  simplifyClass,
} from './requirements';
import { Penalty } from './score';
import {
  isClassType,
  isCovariantCollection,
  isExistential,
  isLeaf,
  isMetatype,
  isObjectType,
  isUninhabited,
  pointerShapeOf,
} from './shapes';
import { propagate } from './simplify';
import { System, isGround, needsContext } from './system';
import { errorTerm, isOperatorCall } from './terms';
import { tryUnify, unify } from './unify';

/** Requires that `locator.actual` converts to `locator.expected`. */
export function convertAt(system: System, locator: Locator, mode: ConversionMode): void {
  convert(system, locator.actual, locator.expected, mode, locator);
}

/** What it costs to convert between two ground types; `undefined` if that is impossible. */
export const conversionCost = pairCache((from: Type, to: Type): number | undefined => {
  const system = new System();
  convertAt(system, locate('argument', errorTerm({ start: 0, end: 0 }), from, to), 'argument');
  return propagate(system) ? system.score : undefined;
});

export function convert(
  system: System,
  from: Type,
  to: Type,
  mode: ConversionMode,
  locator: Locator,
): void {
  from = system.resolve(from);
  to = system.resolve(to);
  if (from === to) return;
  if (from.kind === 'error' || to.kind === 'error')
    return system.abandon(from.kind === 'error' ? to : from);
  if (from.kind === 'inout' && (mode !== 'argument' || to.kind === 'typeVariable'))
    return fixMismatch(system, locator);
  if (to.kind === 'typeVariable')
    return system.suspend({ kind: 'convert', from, to, mode, locator });
  if (from.kind === 'typeVariable') return convertVariable(system, from, to, mode, locator);
  if (mode === 'branch' || mode === 'closureResult') {
    if (isUninhabited(from)) return void (system.score += Penalty.FunctionConversion);
    if (mode === 'closureResult' && to === voidType)
      return void (system.score += Penalty.FunctionConversion);
  }
  if (mode === 'element' && !hasSameConstructor(from, to)) system.score += Penalty.CollectionUpcast;
  if (convertKnown(system, from, to, mode, locator)) return;
  const payload = optionalPayload(from);
  if (
    payload &&
    system.allowsFixes &&
    from === system.resolve(locator.actual) &&
    mightConvert(payload, to)
  ) {
    fixUnwrap(system, locator.term, from);
    return convert(system, payload, to, mode, locator);
  }
  fixMismatch(system, locator);
}

/** Whether the two types can differ only in their parts. */
function hasSameConstructor(a: Type, b: Type): boolean {
  if (a.kind === 'nominal') return b.kind === 'nominal' && a.decl === b.decl;
  if (a.kind === 'tuple') return b.kind === 'tuple' && a.labels.join() === b.labels.join();
  return a.kind === b.kind && !(isGround(a) && isGround(b));
}

function mightConvert(from: Type, to: Type): boolean {
  if (isGround(from) && isGround(to)) return conversionCost(from, to) !== undefined;
  return from.kind === 'nominal' && to.kind === 'nominal'
    ? from.decl === to.decl
    : from.kind === to.kind;
}

function convertVariable(
  system: System,
  from: TypeVariable,
  to: Type,
  mode: ConversionMode,
  locator: Locator,
): void {
  const state = system.stateOf(from);
  const payload = optionalPayload(to);
  const sibling = system.siblings?.get(state.term);
  if (sibling && state.term.kind === 'implicitChain' && isGround(to) && !isLeaf(to)) {
    // The literal has the type of its other elements, and is then converted as a whole.
    if (!startsChain(to, state.term, sibling.context) && system.head(sibling.type) !== from) {
      system.bind(from, sibling.type);
      return convert(system, from, to, mode, locator);
    }
  }
  if (to === anyType) {
    // Charging at once keeps the choice of `from` from looking costlier than its alternatives.
    system.score += Penalty.ErasureToAny;
    return system.suspend({ kind: 'fallback', type: from, fallback: to, penalty: 0 });
  }
  const discards = mode === 'closureResult' && to === voidType;
  if (state.role === 'contextualType') {
    if (!discards) return system.bind(from, to);
  } else if (needsContext(state) && !discards) {
    const fits =
      state.role === 'literal'
        ? acceptsLiteral(state.literal, to)
        : adoptContextualType(system, from, to);
    if (fits)
      return state.role === 'literal'
        ? unify(system, from, to, locator)
        : convert(system, from, to, mode, locator);
    if (payload) {
      system.score += Penalty.ValueToOptional;
      return convert(system, from, payload, innerMode(mode), locator);
    }
    if (
      state.role === 'literal' &&
      (isLeaf(to) || to.kind === 'tuple' || to.kind === 'function') &&
      state.literal !== Literal.Nil
    ) {
      if (system.allowsFixes)
        system.bind(from, openPlaceholders(system, defaultTypesOf(state.literal)[0], state.term));
      return fixMismatch(system, locator);
    }
  } else if (isLeaf(to) && !system.allowsFixes && !mayDiverge(mode, locator)) {
    // When looking for the error, types flow outwards, so that it is found where they meet.
    return unify(system, from, to, locator);
  }
  system.suspend({ kind: 'convert', from, to, mode, locator });
}

/** Whether the value might be a call that never returns, in a place that allows it. */
function mayDiverge(mode: ConversionMode, { term }: Locator): boolean {
  const isCall =
    term.kind === 'try' || term.kind === 'await' || (term.kind === 'call' && !isOperatorCall(term));
  return isCall && (mode === 'branch' || mode === 'closureResult');
}

/** The mode for the payload of an optional. */
function innerMode(mode: ConversionMode): ConversionMode {
  return mode === 'branch' || mode === 'closureResult' ? 'value' : mode;
}

/** Converts between types that are not variables. Answers whether their shapes allow it. */
function convertKnown(
  system: System,
  from: Type,
  to: Type,
  mode: ConversionMode,
  locator: Locator,
): boolean {
  if (from.kind === 'packTuple' && to.kind !== 'existential' && !optionalPayload(to))
    return tryUnify(system, from, to);
  switch (to.kind) {
    case 'nominal':
      return convertToNominal(system, from, to, mode, locator);
    case 'existential':
      return convertToExistential(system, from, to, locator);
    case 'tuple':
      return from.kind === 'tuple' && convertTuple(system, from, to, mode, locator);
    case 'function':
      return from.kind === 'function' && convertFunction(system, from, to, mode, locator);
    case 'metatype': {
      if (!isMetatype(from)) return false;
      const isUpcast =
        to.instance.kind === 'nominal' &&
        isClassType(to.instance) &&
        from.instance.kind !== 'typeVariable';
      if (isUpcast)
        return convertToNominal(
          system,
          from.instance,
          to.instance as NominalType,
          'subtype',
          locator,
        );
      if (
        from.kind === 'metatype' &&
        to.instance.kind === 'typeVariable' &&
        isClassType(from.instance)
      ) {
        // It may be any superclass, but no other supertype.
        simplifyClass(system, { kind: 'class', type: to.instance, superclass: undefined, locator });
        convert(system, from.instance, to.instance, 'subtype', locator);
        return true;
      }
      return from.kind === 'metatype' && tryUnify(system, from.instance, to.instance);
    }
    case 'existentialMetatype':
      if (!isMetatype(from)) return false;
      if (from.kind === 'metatype' && isExistential(from.instance) && to.instance !== anyType)
        return false;
      convert(system, from.instance, to.instance, 'subtype', locator);
      return true;
    default:
      return tryUnify(system, from, to);
  }
}

function convertToNominal(
  system: System,
  from: Type,
  to: NominalType,
  mode: ConversionMode,
  locator: Locator,
): boolean {
  const payload = optionalPayload(to);
  if (payload) {
    const source = optionalPayload(from);
    const unwraps =
      source && !(isExistential(payload) && conformsOnlyAsOptional(from, source, payload));
    if (!unwraps) system.score += Penalty.ValueToOptional;
    convert(system, unwraps ? source : from, payload, innerMode(mode), locator);
    return true;
  }
  if (from.kind === 'nominal' && from.decl === to.decl) {
    if (!isCovariantCollection(to)) return tryUnify(system, from, to);
    from.args.forEach((element, i) => convert(system, element, to.args[i], 'element', locator));
    return true;
  }
  if (to.decl.kind === 'class') {
    const ancestor = ancestorOf(system, from, to.decl, locator.term);
    return !!ancestor && tryUnify(system, ancestor, to);
  }
  if (isLibraryType(to, 'AnyHashable')) {
    system.score += Penalty.UserConversion;
    const hashable = knownProtocol('Hashable');
    if (from.kind === 'existential') return allProtocolsOf(from).includes(hashable);
    requireConformance(system, from, hashable, locator);
    return true;
  }
  const pointer = mode === 'argument' ? pointerShapeOf(to) : undefined;
  return !!pointer && tryConvertToPointer(system, from, to, pointer, locator);
}

function conformsOnlyAsOptional(optional: Type, payload: Type, existential: Type): boolean {
  if (!isGround(optional) || !isGround(existential)) return false;
  return (
    conversionCost(payload, existential) === undefined &&
    conversionCost(optional, existential) !== undefined
  );
}

function convertToExistential(
  system: System,
  from: Type,
  to: ExistentialType,
  locator: Locator,
): boolean {
  if (from.kind === 'inout' || from.kind === 'module') return false;
  if (to === anyType) system.score += Penalty.ErasureToAny;
  if (to.isAnyObject && !isObjectType(from)) return false;
  if (to.superclass && !convertKnown(system, from, to.superclass, 'subtype', locator)) return false;
  const value =
    from.kind === 'existential' && to.protocols.length > 0 ? openExistential(from) : from;
  for (const protocol of to.protocols) {
    if (isMarkerProtocol(protocol)) continue;
    if (!isGround(value)) requireConformance(system, value, protocol, locator);
    else if (!conformsTo(value, protocol)) return false;
  }
  return to.constraints.every(({ associatedType, type }) => {
    const member = findAssociatedType(to.protocols[0], associatedType.name) ?? associatedType;
    return tryUnify(system, associatedTypeOf(system, value, member, locator), type);
  });
}

/** For each element of `to`, its position in `from`: labels pair up first, the rest in order. */
export function tupleSources(from: TupleType, to: TupleType): number[] {
  const byLabel = to.labels.map((label) => (label ? from.labels.indexOf(label) : -1));
  const unclaimed = from.elements.map((_, index) => index).filter((i) => !byLabel.includes(i));
  let next = 0;
  return byLabel.map((source) => (source >= 0 ? source : unclaimed[next++]));
}

function convertTuple(
  system: System,
  from: TupleType,
  to: TupleType,
  mode: ConversionMode,
  locator: Locator,
): boolean {
  if (from.elements.length !== to.elements.length) return false;
  const elementMode = mode === 'subtype' || mode === 'element' ? mode : 'value';
  const positions = tupleSources(from, to);
  const isAllowed = (position: number, i: number): boolean => {
    if (position !== i && elementMode !== 'value') return false;
    const [own, wanted] = [from.labels[position], to.labels[i]];
    // Inside a function type a label may be renamed.
    return own === wanted || own === '' || wanted === '' || elementMode === 'subtype';
  };
  if (!positions.every(isAllowed)) return false;
  positions.forEach((position, i) =>
    convert(system, from.elements[position], to.elements[i], elementMode, locator),
  );
  return true;
}

function convertFunction(
  system: System,
  from: FunctionType,
  to: FunctionType,
  mode: ConversionMode,
  locator: Locator,
): boolean {
  if (from.isAsync && !to.isAsync) return false;
  if (from.isAsync !== to.isAsync) system.score += Penalty.Slight;
  if (expandsPack(from) || expandsPack(to)) return convertPackFunction(system, from, to, locator);
  let { params } = from;
  const isPlain = params.every((param) => param.ownership !== 'inout' && !param.isVariadic);
  if (
    to.params.length === 1 &&
    params.length !== 1 &&
    isPlain &&
    locator.role === 'argument' &&
    mode !== 'subtype'
  ) {
    params = [functionParam(tupleType(params.map((param) => param.type)))];
    system.score += Penalty.Slight;
  }
  if (params.length !== to.params.length) return false;
  for (let i = 0; i < params.length; i++) {
    const [own, given] = [params[i], to.params[i]];
    if (
      (own.ownership === 'inout') !== (given.ownership === 'inout') ||
      own.isVariadic !== given.isVariadic
    )
      return false;
    if (own.isAutoclosure !== given.isAutoclosure) system.score += Penalty.Slight;
    if (own.ownership !== 'inout') convert(system, given.type, own.type, 'subtype', locator);
    else if (!tryUnify(system, given.type, own.type)) return false;
  }
  if (from.thrown || (to.thrown && !isGround(to.thrown))) {
    const never = knownType('Never');
    if (!to.thrown && isGround(from.thrown!)) return false;
    if (from.thrown) convert(system, from.thrown, to.thrown ?? never, 'subtype', locator);
    else system.suspend({ kind: 'fallback', type: to.thrown!, fallback: never, penalty: 0 });
  }
  convert(system, from.result, to.result, 'subtype', locator);
  return true;
}

/** A function that takes a value pack also converts to one that has its elements as parameters. */
function convertPackFunction(
  system: System,
  from: FunctionType,
  to: FunctionType,
  locator: Locator,
): boolean {
  const [only, second] = parameterTypesOf(from);
  const params =
    only?.kind === 'packTuple' && !second ? elementsOf(only.pack) : parameterTypesOf(from);
  if ((from.thrown && !to.thrown) || !unifyLists(system, params, parameterTypesOf(to)))
    return false;
  if (from.thrown && to.thrown) convert(system, from.thrown, to.thrown, 'subtype', locator);
  convert(system, from.result, to.result, 'subtype', locator);
  return true;
}
