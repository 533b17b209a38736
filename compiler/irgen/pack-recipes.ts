/** The recipes of types with parameter packs, which runtime-c/packs.c reads. */
import { elementsOf } from '../ast/pack-types';
import type { ExpansionType, PackElementType, PackTupleType, PackType } from '../ast/types';
import { RecipeCode } from './abi';
import type { RecipeWriter } from './recipes';

export function writePackType(
  recipe: RecipeWriter,
  type: PackType | ExpansionType | PackElementType | PackTupleType,
): void {
  switch (type.kind) {
    case 'pack':
      recipe.number(RecipeCode.Pack);
      return recipe.types(type.elements);
    case 'expansion':
      recipe.number(RecipeCode.Expansion);
      recipe.types(type.packs);
      return recipe.measured(() => recipe.type(type.pattern));
    case 'packElement':
      recipe.number(RecipeCode.PackElement);
      return recipe.number(type.index);
    case 'packTuple':
      recipe.number(RecipeCode.PackTuple);
      // Each item has a label, which it keeps unless it is an expansion.
      recipe.measured(() =>
        elementsOf(type.pack).forEach((_, i) => recipe.text(type.labels?.[i] ?? '')),
      );
      return recipe.types(elementsOf(type.pack));
  }
}
