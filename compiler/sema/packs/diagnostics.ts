import { defineDiagnostics, error } from '../../basic/diagnostics';

export const errors = defineDiagnostics({
  missingEach: error((name: string) => `pack '${name}' must be referenced with 'each'`),
  eachOnScalar: error((type: string) => `'each' cannot be applied to non-pack type '${type}'`),
  eachOutsideExpansion: error("a pack reference can only appear in a pack expansion; add 'repeat'"),
  packOutsideExpansion: error(
    (name: string) =>
      `pack '${name}' can only be used in an expansion, as in 'repeat each ${name}'`,
  ),
  nothingToExpand: error('a pack expansion must contain at least one pack reference'),
  misplacedTypeExpansion: error(
    'a pack expansion can only appear in a parameter list, a tuple or a generic argument list',
  ),
  misplacedExpansion: error(
    "a pack expansion can only appear in an argument list, a tuple or a 'for' loop",
  ),
  expansionForScalar: error(
    (name: string) => `a pack expansion cannot be an argument for the non-pack parameter '${name}'`,
  ),
  expansionAsScalar: error('a pack expansion can only be passed to a parameter that is a pack'),
  modifiedPackParameter: error((modifier: string) => `a pack parameter cannot be ${modifier}`),
  labelledExpansion: error('a pack expansion in a tuple cannot have a label'),
  tooFewArguments: error(
    (name: string, least: number) =>
      `generic type '${name}' needs at least ${least} generic arguments`,
  ),
  differentShapes: error('the packs that this call expands together must have the same length'),
  unrelatedShapes: error(
    (a: string, b: string) =>
      `this expansion requires 'each ${a}' and 'each ${b}' to have the same shape; add 'where (repeat (each ${a}, each ${b})): Any'`,
  ),
  severalPacks: error('a generic type cannot declare more than one parameter pack'),
  packInEnum: error('an enum cannot declare a parameter pack'),
  unlabelledAfterPack: error('a parameter that follows a pack parameter needs a label'),
  sameElement: error('a pack cannot be required to be the same as a type that is not a pack'),
});
