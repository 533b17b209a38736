/**
 * Moving between a pack and its elements. A *pack type* here is a pack parameter or an associated
 * type of one. In a pattern that is not abstracted yet, it stands for its own current element.
 */
import type { Decl, DeclContext } from '../../ast/decls';
import {
  elementsOf,
  expansionType,
  fillPattern,
  packTupleType,
  packType,
} from '../../ast/pack-types';
import { mapChildren } from '../../ast/type-transform';
import {
  type FunctionParam,
  type GenericParamType,
  type Type,
  functionParam,
  isTypeParameter,
  nominalType,
  packElementType,
  rootParamOf,
} from '../../ast/types';
import { request } from '../../basic/request';
import { genericParamsOf, parameterListOf, typeOfGenericParam } from '../decls/generic-params';
import { extendedNominalOf } from '../lookup/context';

/** The pack parameters that are in scope in `context`. */
export const packParametersOf = request(
  'pack parameters',
  (context: DeclContext): readonly GenericParamType[] => {
    if (context.kind === 'sourceFile' || context.kind === 'protocol') return [];
    const around = context.kind === 'extension' ? extendedNominalOf(context) : context.parent;
    const outer = around ? packParametersOf(around) : [];
    const own = genericParamsOf(context).filter(({ isPack }) => isPack);
    return own.length === 0 ? outer : [...outer, ...own.map(typeOfGenericParam)];
  },
  () => [],
);

/** Whether `param` takes any number of arguments, as `repeat each T`. Its value is their tuple. */
export function isPackParam(param: Decl): boolean {
  return param.kind === 'param' && param.type?.kind === 'packExpansionType';
}

/** A declared parameter is one value, even if it is written as an expansion. */
export function asValuePack(param: FunctionParam): FunctionParam {
  return param.type.kind === 'expansion'
    ? functionParam(packTupleType(packType([param.type])), param)
    : param;
}

/** The generic parameter that `type` is, or is an associated type of, in or out of context. */
export function rootOf(type: Type): GenericParamType | undefined {
  if (type.kind === 'archetype')
    return type.environment.kind === 'primary' ? rootParamOf(type.interfaceType) : undefined;
  return isTypeParameter(type) ? rootParamOf(type) : undefined;
}

/**
 * The expansion of `pattern`, in which `packOf` tells the elements, by giving their packs. `shape`
 * gives it its length if there are none.
 */
export function abstractPattern(
  pattern: Type,
  shape: Type,
  packOf: (part: Type) => Type | undefined,
): Type {
  const packs = [shape];
  const visit = (part: Type): Type => {
    const pack = packOf(part);
    if (pack) return packElementType(packs.push(pack) - 1);
    if (part.kind === 'expansion' || part.kind === 'pack' || part.kind === 'packTuple') return part;
    if (part.kind !== 'nominal' || packParametersOf(part.decl).length === 0)
      return mapChildren(part, visit);
    // A pack that is the argument for a pack parameter is meant as a whole.
    const { params } = parameterListOf(part.decl);
    const isWhole = (i: number): boolean => packParametersOf(part.decl).includes(params[i]);
    return nominalType(
      part.decl,
      part.args.map((argument, i) => (isWhole(i) && rootOf(argument) ? argument : visit(argument))),
    );
  };
  return expansionType(visit(pattern), packs);
}

/** The expansion of `pattern` over the pack types in it that have one of `roots`. */
export function abstractOver(
  pattern: Type,
  shape: Type,
  roots: readonly (GenericParamType | undefined)[],
): Type {
  return abstractPattern(pattern, shape, (part) => {
    const root = rootOf(part);
    return root && roots.includes(root) ? part : undefined;
  });
}

/** A type that is true of an element of `pack` if it is true of one of these. */
export function representativesOf(pack: Type): Type[] {
  return elementsOf(pack).map((item) =>
    item.kind === 'expansion' ? fillPattern(item.pattern, item.packs) : item,
  );
}

/** The pack of what `transform` makes of each element of `pack`. */
export function mapPack(pack: Type, transform: (element: Type) => Type): Type {
  return packType(
    elementsOf(pack).map((item) => {
      if (item.kind !== 'expansion') return transform(item);
      const element = transform(fillPattern(item.pattern, item.packs));
      return abstractPattern(element, item.packs[0], (part) =>
        item.packs.some((each) => isPartOfPack(part, each)) ? part : undefined,
      );
    }),
  );
}

/** Whether `type` is `pack` or an associated type with the same root. */
function isPartOfPack(type: Type, pack: Type): boolean {
  if (type === pack) return true;
  if (type.kind === 'member' && isPartOfPack(type.base, pack)) return true;
  return rootOf(type) !== undefined && rootOf(type) === rootOf(pack);
}
