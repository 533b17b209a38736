/** The recipes of types with parameter packs, which runtime-c/packs.c reads. */
import { packType } from '../ast/pack-types';
import type {
  ExpansionType,
  FunctionType,
  PackElementType,
  PackTupleType,
  PackType,
} from '../ast/types';
import { FunctionFlags, RecipeCode } from './abi';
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
      return recipe.type(type.pack);
  }
}

/** A function type whose number of parameters depends on a pack. */
export function writePackFunction(recipe: RecipeWriter, type: FunctionType): void {
  recipe.number(RecipeCode.PackFunction);
  recipe.number(
    (type.thrown ? FunctionFlags.Throws : 0) | (type.isAsync ? FunctionFlags.Async : 0),
  );
  recipe.type(packType(type.params.map((param) => param.type)));
  recipe.types(type.thrown ? [type.result, type.thrown] : [type.result]);
}
