/**
 * Parameter packs as types.
 *
 * A pack parameter is an ordinary generic parameter whose argument is a `pack`. An associated type
 * of it is again a pack. `repeat (each T, each U.Element)` is an `expansion` of the pattern
 * `(#0, #1)` over the packs `T` and `U.Element`, so substituting into one needs no special care:
 * the functions here write out whatever has come to be known, and keep one spelling for each type.
 */
import { mapChildren } from './type-transform';
import {
  type FunctionParam,
  type PackTupleType,
  type Type,
  TypeFlags,
  errorType,
  functionParam,
  internExpansion,
  internPack,
  internPackTuple,
  packElementType,
  tupleType,
} from './types';

/** The elements of `pack`. One that is not written out is a single expansion. */
export function elementsOf(pack: Type): readonly Type[] {
  return pack.kind === 'pack' ? pack.elements : [internExpansion(packElementType(0), [pack])];
}

/** The pack of `items`, each of which is a type, an expansion, or a pack to be spliced in. */
export function packType(items: readonly Type[]): Type {
  const elements = items.flatMap((item) => (item.kind === 'pack' ? item.elements : [item]));
  const [only] = elements;
  const isPlain =
    elements.length === 1 && only.kind === 'expansion' && only.pattern.kind === 'packElement';
  return isPlain ? only.packs[0] : internPack(elements);
}

/** `pattern` with `elements` in the places that it has for them. */
export function fillPattern(pattern: Type, elements: readonly Type[]): Type {
  if (!(pattern.flags & TypeFlags.Pack) || pattern.kind === 'expansion') return pattern;
  if (pattern.kind === 'packElement') return elements[pattern.index];
  return mapChildren(pattern, (child) => fillPattern(child, elements));
}

/** The expansion over just those of `packs` that `pattern` uses, each once, in order of use. */
function minimalExpansion(pattern: Type, packs: readonly Type[]): Type {
  const used: Type[] = [];
  const renumber = (part: Type): Type => {
    if (!(part.flags & TypeFlags.Pack) || part.kind === 'expansion') return part;
    if (part.kind !== 'packElement') return mapChildren(part, renumber);
    const pack = packs[part.index];
    return packElementType(used.includes(pack) ? used.indexOf(pack) : used.push(pack) - 1);
  };
  const renumbered = renumber(pattern);
  return internExpansion(renumbered, used.length > 0 ? used : packs.slice(0, 1));
}

/** One position of an expansion, at which each of its packs has an expansion of its own. */
function composedExpansion(pattern: Type, inner: readonly Type[]): Type {
  const packs: Type[] = [];
  const elements = inner.map((item) => {
    if (item.kind !== 'expansion') return errorType;
    return fillPattern(
      item.pattern,
      item.packs.map((pack) => packElementType(packs.push(pack) - 1)),
    );
  });
  return minimalExpansion(fillPattern(pattern, elements), packs);
}

/** `repeat pattern`, or the pack that it comes to. Packs of different shapes give the error type. */
export function expansionType(pattern: Type, packs: readonly Type[]): Type {
  if (packs.includes(errorType)) return errorType;
  if (
    !packs.some(({ kind }) => kind === 'pack') ||
    packs.some(({ kind }) => kind === 'typeVariable' || kind === 'placeholder')
  ) {
    return minimalExpansion(pattern, packs);
  }
  const lists = packs.map(elementsOf);
  if (lists.some((list) => list.length !== lists[0].length)) return errorType;
  return internPack(
    lists[0].map((_, position) => {
      const items = lists.map((list) => list[position]);
      return items.some(({ kind }) => kind === 'expansion')
        ? composedExpansion(pattern, items)
        : fillPattern(pattern, items);
    }),
  );
}

/** The tuple with the elements of `pack`, which is also how a value pack is held. */
export function packTupleType(pack: Type, written?: readonly string[]): Type {
  if (pack.kind === 'error') return pack;
  const isWrittenOut =
    pack.kind === 'pack' && !pack.elements.some(({ kind }) => kind === 'expansion');
  const labels = written && written.length > 1 && written.some(Boolean) ? written : undefined;
  return isWrittenOut ? tupleType(pack.elements, labels) : internPackTuple(pack, labels);
}

/** `type` with its pack mapped by `transform`. Each label stays with its element. */
export function mapPackTuple(
  { pack, labels }: PackTupleType,
  transform: (pack: Type) => Type,
): Type {
  if (!labels) return packTupleType(transform(pack));
  const lists = elementsOf(pack).map((item) =>
    item.kind === 'expansion' ? elementsOf(transform(packType([item]))) : [transform(item)],
  );
  return packTupleType(
    packType(lists.flat()),
    lists.flatMap((list, i) => list.map(() => labels[i])),
  );
}

/** `param` as the parameters that it stands for once its type is `type`. */
export function splicedParams(param: FunctionParam, type: Type): FunctionParam[] {
  return (type.kind === 'pack' ? type.elements : [type]).map((element) =>
    functionParam(element, param),
  );
}
