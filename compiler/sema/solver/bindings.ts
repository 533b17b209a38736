/**
 * The types to try for a variable, best first. Joins are not computed: each lower bound and each of
 * their likely supertypes is tried, and the first that all the others convert to is the join.
 */
import { mapChildren, someChild } from '../../ast/type-transform';
import {
  type Type,
  anyType,
  existentialMetatypeType,
  metatypeType,
  optionalPayload,
  placeholderType,
  tupleType,
  withTraits,
} from '../../ast/types';
import { optionalOf } from '../known';
import type { Bounds, Option } from './bounds';
import { Literal, acceptsLiteral, defaultTypesOf } from './literals';
import {
  isCovariantCollection,
  isExistential,
  isLeaf,
  isMetatype,
  optionalDepthOf,
  superclassesOf,
  withoutOptionals,
} from './shapes';
import { type System, isGround } from './system';

/** More distinct lower bounds than this say nothing new about a join. */
const maximumLowerBounds = 8;

/** `type` with a placeholder for each of its direct parts. */
function skeletonOf(type: Type): Type {
  return mapChildren(type, () => placeholderType);
}

function wrapped(type: Type, depth: number): Type {
  return depth === 0 ? type : optionalOf(wrapped(type, depth - 1));
}

/** The types that the `lower` bounds might all convert to, in which optionals play no part. */
function supertypesOf(lower: readonly Type[], isAlone: boolean): Type[] {
  const [first] = lower;
  if (first.kind === 'tuple' && first.elements.length > 0 && !(isAlone && isGround(first))) {
    if (isAlone) return [first];
    const agrees = lower.every(
      (type) => type.kind === 'tuple' && type.labels.join() === first.labels.join(),
    );
    const unlabelled = tupleType(first.elements.map(() => placeholderType));
    return agrees ? [skeletonOf(first), unlabelled] : [unlabelled, skeletonOf(first)];
  }
  const types = lower.map((type) =>
    type.kind === 'function' && type.isNoEscape ? withTraits(type, { isNoEscape: false }) : type,
  );
  // A collection whose type is known may have tuple labels that a literal lacks.
  if (isCovariantCollection(first)) types.sort((a, b) => +isGround(b) - +isGround(a));
  types.push(...superclassesOf(first));
  if (isCovariantCollection(first)) types.push(skeletonOf(first));
  if (isMetatype(first)) {
    types.push(...superclassesOf(first.instance).map((type) => metatypeType(type)));
    if (lower.length > 1) types.push(existentialMetatypeType(anyType));
  }
  return types;
}

function hasLabelledElements(collection: Type): boolean {
  return someChild(collection, (part) => part.kind === 'tuple' && part.labels.some(Boolean));
}

function joinsOf(system: System, bounds: Bounds): Type[] {
  const lower: Type[] = [];
  let depth = 0;
  for (const type of bounds.lower) {
    depth = Math.max(depth, optionalDepthOf(type));
    const payload = withoutOptionals(type);
    if (lower.length < maximumLowerBounds && !lower.includes(payload)) lower.push(payload);
  }
  const known = lower.filter((type) => type.kind !== 'typeVariable');
  // Labels survive a generic call, though not the join of two branches.
  if (bounds.state.term.kind !== 'ternary' && known.every(isCovariantCollection))
    known.sort((a, b) => +hasLabelledElements(b) - +hasLabelledElements(a));
  const isAlone = lower.length === 1 && !bounds.expectsMore && bounds.literals === 0;
  const supertypes = known.length > 0 ? supertypesOf(known, isAlone) : lower;
  if (bounds.literals & Literal.Nil && depth === 0 && !acceptsLiteral(Literal.Nil, lower[0]))
    depth = 1;
  const joins = supertypes.map((type) => wrapped(type, depth));
  // One more optional covers a bound that has yet to turn up. It would only obscure an error.
  return system.allowsFixes ? joins : [...joins, wrapped(supertypes[0], depth + 1)];
}

function defaultsOf({ literals }: Bounds): Type[] {
  const types = defaultTypesOf(literals);
  if (!(literals & Literal.Nil)) return types;
  return types.length > 0 ? types.map(optionalOf) : [];
}

/** The upper bounds and what is inside their optionals. */
function subtypesOf(bounds: Bounds): Type[] {
  const types: Type[] = [];
  const hasValue =
    bounds.lower.size > 0 || (bounds.literals !== 0 && !(bounds.literals & Literal.Nil));
  for (const upper of bounds.upper) {
    const layers = [upper];
    for (let inner = optionalPayload(upper); inner; inner = optionalPayload(inner))
      layers.push(inner);
    types.push(...(hasValue ? layers.reverse() : layers));
  }
  return types;
}

export function optionsFor(system: System, bounds: Bounds): Option[] {
  const types = [...bounds.exact];
  if (bounds.lower.size > 0) types.push(...joinsOf(system, bounds));
  const subtypes = subtypesOf(bounds);
  // A literal keeps its default type where it is only going to be erased.
  const isSpecific = (type: Type): boolean => {
    const payload = withoutOptionals(type);
    return (
      !isExistential(payload) &&
      payload.kind !== 'typeVariable' &&
      (isLeaf(payload) || bounds.literals === 0 || isCovariantCollection(payload))
    );
  };
  types.push(...subtypes.filter(isSpecific));
  // Where literals and a value disagree, it may be the value that is wrong.
  if (bounds.lower.size === 0 || system.allowsFixes) types.push(...defaultsOf(bounds));
  types.push(...subtypes);
  if (bounds.literals === Literal.Nil && bounds.state.role !== 'literal')
    types.push(optionalOf(placeholderType));
  const options = [...new Set(types)]
    .filter((type) => type !== bounds.variable)
    .map((type) => ({ type, penalty: 0 }));
  for (const fallback of bounds.fallbacks) {
    const type =
      fallback.type === anyType && bounds.literals & Literal.Nil
        ? optionalOf(anyType)
        : fallback.type;
    if (!options.some((option) => option.type === type))
      options.push({ type, penalty: fallback.penalty });
  }
  return options;
}
