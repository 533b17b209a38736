/**
 * A quick test of whether arguments can suit a function, without opening its signature. It never
 * rejects what could work, and its estimate is at most the score that the call would have.
 */
import type { ProtocolDecl } from '../../ast/decls';
import type { GenericSignature } from '../../ast/generics';
import {
  type FunctionParam,
  type FunctionType,
  type Type,
  TypeFlags,
  anyType,
  isLibraryType,
  isNever,
  isTypeParameter,
  optionalPayload,
  voidType,
} from '../../ast/types';
import { pairCache } from '../../basic/request';
import { conformsTo, lookupConformance } from '../conformance/lookup';
import { upcastTo } from '../decls/classes';
import { isMarkerProtocol } from '../decls/protocols';
import { protocolsOf } from '../generics/queries';
import { optionalOf } from '../known';
import { conversionCost } from './conversions';
import type { ArgumentEvidence, Evidence } from './evidence';
import {
  Literal,
  acceptsLiteral,
  collectionLiterals,
  defaultTypesOf,
  literalPenalty,
  literalProtocolOf,
  textLiterals,
} from './literals';
import { Penalty } from './score';
import {
  isClassType,
  isCovariantCollection,
  isExistential,
  isLeaf,
  isMetatype,
  libraryNameOf,
  pointerShapeOf,
  withoutOptionals,
} from './shapes';
import { type Variable, isGround } from './system';
import { mentionsParameter } from './variance';

const unknown =
  TypeFlags.TypeVariable | TypeFlags.Parameter | TypeFlags.Error | TypeFlags.DynamicSelf;

function isKnown(type: Type): boolean {
  return (type.flags & unknown) === 0;
}

interface ParameterBounds {
  readonly protocols: readonly ProtocolDecl[];
  /** Whether no optional conforms, so that an argument of a leaf type fixes the parameter. */
  readonly excludesOptionals: boolean;
}

const boundsOf = pairCache((signature: GenericSignature, param: Type): ParameterBounds => {
  const protocols =
    param.kind === 'member'
      ? protocolsOf(signature, param).filter((protocol) => !isMarkerProtocol(protocol))
      : signature.requirements.flatMap((requirement) =>
          requirement.kind === 'conformance' &&
          requirement.subject === param &&
          !isMarkerProtocol(requirement.protocol)
            ? [requirement.protocol]
            : [],
        );
  const optional = optionalOf(voidType);
  return {
    protocols,
    excludesOptionals: protocols.some((protocol) => !lookupConformance(optional, protocol)),
  };
});

function mayConform(type: Type, protocol: ProtocolDecl): boolean {
  if (type.kind === 'existential' || type.kind === 'error') return true;
  return isKnown(type) && !(type.flags & TypeFlags.Placeholder)
    ? conformsTo(type, protocol)
    : !!lookupConformance(type, protocol);
}

/** The test of one function. A cost of `Infinity` means that the fit is impossible. */
export class Fit {
  /** The generic parameters that the evidence leaves one type for, up to optionals. */
  private pins: Map<Type, Type> | undefined;

  constructor(
    private readonly signature: GenericSignature,
    private readonly type: FunctionType,
  ) {}

  /** The type that the interface type `type` must be, or else `type` itself. */
  settled(type: Type): Type {
    const pinned = this.pins?.get(type);
    return pinned && boundsOf(this.signature, type).excludesOptionals ? pinned : type;
  }

  /** The type that `type` is unless it is an optional of that, or else `type` itself. */
  likely(type: Type): Type {
    return this.pins?.get(type) ?? type;
  }

  /** The cost of giving the result of the call, which has the interface type `type`, to its context. */
  result(type: Type, { result, upperBounds }: Evidence): number {
    if (result) {
      if (type.kind === 'genericParam') return this.parameter(result, type);
      if (isKnown(type) && isKnown(result) && type.kind === 'nominal')
        return type === result ? 0 : Infinity;
      return type.kind === 'nominal' && (result.kind !== 'nominal' || result.decl !== type.decl)
        ? Infinity
        : 0;
    }
    let cost = 0;
    for (const bound of upperBounds) {
      if (bound.isLenient && (bound.type === voidType || isNever(type))) continue;
      if (type.kind !== 'genericParam') {
        if (type.kind === 'nominal')
          cost +=
            isKnown(type) && isKnown(bound.type)
              ? this.value(type, bound.type)
              : shapeCost(type, bound.type);
      } else if (
        boundsOf(this.signature, type).excludesOptionals &&
        isLeaf(withoutOptionals(bound.type))
      ) {
        cost += this.parameter(withoutOptionals(bound.type), type);
      }
    }
    return cost;
  }

  /** The cost of what is known of the argument's type. Call it on all arguments before `literals`. */
  argument(evidence: ArgumentEvidence, param: FunctionParam): number {
    const { type } = evidence;
    const wanted = valueTypeOf(param);
    if (param.ownership === 'inout') {
      const object = type?.kind === 'inout' ? type.object : type;
      if (!object) return evidence.origin ? Infinity : 0;
      return isKnown(object) && isKnown(wanted) && object !== wanted
        ? Infinity
        : this.value(object, wanted);
    }
    if (type) return this.value(type, wanted);
    let cost = evidence.origin ? contextualCost(evidence.origin, wanted, this.signature) : 0;
    for (const bound of evidence.lowerBounds) cost = Math.max(cost, this.value(bound, wanted));
    return cost;
  }

  /** The cost of the literals in the argument. */
  literals(evidence: ArgumentEvidence, param: FunctionParam): number {
    let cost = 0;
    for (let rest = evidence.literals; rest !== 0; rest &= rest - 1) {
      cost = Math.max(cost, this.literal(rest & -rest, valueTypeOf(param), evidence, param));
    }
    return cost;
  }

  private literal(
    literal: number,
    wanted: Type,
    evidence: ArgumentEvidence,
    param: FunctionParam,
  ): number {
    if (wanted.kind === 'genericParam') {
      const pinned = literal === Literal.Nil ? this.settled(wanted) : this.likely(wanted);
      if (pinned !== wanted) return this.literal(literal, pinned, evidence, param);
      if (literal === Literal.Nil || !evidence.origin || !this.isOnlyIn(wanted, param)) return 0;
      const { protocols } = boundsOf(this.signature, wanted);
      return defaultTypesOf(literal).some((type) =>
        protocols.every((protocol) => mayConform(type, protocol)),
      )
        ? 0
        : Infinity;
    }
    if (wanted.kind === 'member' || wanted.kind === 'typeVariable' || wanted.kind === 'error')
      return 0;
    if (wanted.kind === 'existential')
      return literal === Literal.Nil && evidence.origin ? Infinity : 0;
    const isGeneric =
      wanted.kind === 'nominal' && !isKnown(wanted) && !isLibraryType(wanted, 'InlineArray');
    if (
      isGeneric
        ? !!lookupConformance(wanted, literalProtocolOf(literal))
        : acceptsLiteral(literal, wanted)
    ) {
      return literalPenalty(literal, wanted);
    }
    const payload = optionalPayload(wanted);
    if (payload) return Penalty.ValueToOptional + this.literal(literal, payload, evidence, param);
    if (literal === Literal.Nil) return Infinity;
    if (isLibraryType(wanted, 'AnyHashable')) return Penalty.UserConversion;
    return literal & (textLiterals | collectionLiterals) && pointerShapeOf(wanted) ? 0 : Infinity;
  }

  /** Whether nothing but the argument of `param` can say what the generic parameter is. */
  private isOnlyIn(generic: Type, param: FunctionParam): boolean {
    const mentions = (type: Type): boolean => mentionsParameter(type, (part) => part === generic);
    const isTied = this.signature.requirements.some(
      (requirement) =>
        requirement.kind === 'sameType' &&
        (requirement.subject === generic || requirement.other === generic),
    );
    const uses = this.type.params.filter((other) => mentions(other.type));
    return !isTied && !param.isVariadic && !mentions(this.type.result) && uses.length === 1;
  }

  private value(type: Type, wanted: Type): number {
    if (type === wanted || type.kind === 'typeVariable' || type.kind === 'error') return 0;
    // It may turn out to have any number of elements, or be its only one.
    if (type.kind === 'packTuple' && !isGround(type)) return 0;
    if (wanted.kind === 'genericParam')
      return type.kind === 'inout' ? Infinity : this.parameter(type, wanted);
    if (wanted.kind === 'member' && isGround(wanted)) return this.associatedType(type, wanted);
    if (isKnown(type) && isKnown(wanted)) {
      if (type.kind === 'nominal' && isLeaf(wanted)) return Infinity;
      return conversionCost(type, wanted) ?? Infinity;
    }
    const payload = optionalPayload(wanted);
    if (!payload) return shapeCost(type, wanted);
    const source = optionalPayload(type);
    return source
      ? this.value(source, payload)
      : Penalty.ValueToOptional + this.value(type, payload);
  }

  /** Only what the associated type is required to be is known, as that a `Scalar` is no vector. */
  private associatedType(type: Type, wanted: Type): number {
    if (type.kind !== 'nominal' || !isTypeParameter(wanted)) return 0;
    const { protocols, excludesOptionals } = boundsOf(this.signature, wanted);
    // It may be an optional of the argument's type, or `AnyHashable`.
    if (!excludesOptionals) return 0;
    return protocols.every((protocol) => mayConform(type, protocol)) ? 0 : Infinity;
  }

  private parameter(type: Type, param: Type): number {
    const { protocols } = boundsOf(this.signature, param);
    if (protocols.length === 0) return 0;
    for (const protocol of protocols) if (!mayConform(type, protocol)) return Infinity;
    if (
      !isGround(type) ||
      !isLeaf(type) ||
      (type.kind === 'archetype' && isClassType(type)) ||
      isCovariantCollection(type)
    )
      return 0;
    const pinned = (this.pins ??= new Map<Type, Type>()).get(param);
    if (pinned && pinned !== type) return Infinity;
    this.pins.set(param, type);
    return 0;
  }
}

/** The type that an argument for `param` is converted to. */
export function valueTypeOf({ type, isAutoclosure }: FunctionParam): Type {
  return isAutoclosure && type.kind === 'function' ? type.result : type;
}

/** The cost of a conversion, as far as the outermost shapes tell. */
function shapeCost(from: Type, to: Type): number {
  switch (to.kind) {
    case 'nominal': {
      if (from.kind === 'nominal' && from.decl === to.decl) return 0;
      const payload = optionalPayload(to);
      if (payload) return shapeCost(from, payload);
      if (to.decl.kind === 'class') return upcastTo(from, to.decl) ? 0 : Infinity;
      if (libraryNameOf(to) === 'AnyHashable') return Penalty.UserConversion;
      const name = libraryNameOf(from);
      const mayPoint =
        from.kind === 'inout' || name === 'Array' || name === 'String' || pointerShapeOf(from);
      return mayPoint && pointerShapeOf(to) ? 0 : Infinity;
    }
    case 'existential':
      if (to === anyType) return from.kind === 'inout' ? Infinity : 0;
      return to.protocols.every((protocol) => mayConform(from, protocol)) ? 0 : Infinity;
    case 'tuple':
      return from.kind === 'tuple' && from.elements.length === to.elements.length ? 0 : Infinity;
    case 'function':
      return from.kind === 'function' ? 0 : Infinity;
    case 'metatype':
    case 'existentialMetatype':
      return isMetatype(from) ? 0 : Infinity;
    case 'archetype':
      return from.kind === 'archetype' ? 0 : Infinity;
    default:
      return 0;
  }
}

/** The cost of passing a closure, a key path or an implicit member, which `origin` may be. */
function contextualCost({ term }: Variable, wanted: Type, signature: GenericSignature): number {
  if (term.kind === 'implicitChain' && isLibraryType(wanted, '_OptionalNilComparisonType'))
    return Infinity;
  if (term.kind !== 'closure' && term.kind !== 'keyPath') return 0;
  const type = withoutOptionals(wanted);
  if (type.kind === 'genericParam')
    return term.kind === 'closure' && boundsOf(signature, type).protocols.length > 0 ? Infinity : 0;
  if (type.kind !== 'function') {
    const isKeyPath =
      term.kind === 'keyPath' && type.kind === 'nominal' && type.decl.kind === 'class';
    return isKeyPath || isExistential(type) || type.kind === 'member' ? 0 : Infinity;
  }
  const count = term.kind === 'closure' ? term.expr.params.length : 1;
  if (count === type.params.length) return 0;
  const only = type.params.length === 1 ? type.params[0].type : undefined;
  return only &&
    (only.kind === 'tuple'
      ? only.elements.length === count
      : !isKnown(only) && only.kind !== 'nominal')
    ? 0
    : Infinity;
}
