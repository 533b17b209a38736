import { defineDiagnostics, error } from '../../basic/diagnostics';

export const errors = defineDiagnostics({
  cannotConvert: error(
    (from: string, to: string) => `cannot convert value of type '${from}' to '${to}'`,
  ),
  literalOverflow: error(
    (value: string, type: string) =>
      `integer literal '${value}' overflows when stored into '${type}'`,
  ),
  negativeUnsigned: error(
    (value: string, type: string) =>
      `negative integer '${value}' overflows when stored into unsigned type '${type}'`,
  ),
  mutatingMethodAsValue: error("cannot reference 'mutating' method as a function value"),
  delegationAsValue: error('partial application of an initializer delegation is not allowed'),
  delegationOutsideInitializer: error(
    (name: string) => `'${name}.init' can only be called directly in an initializer`,
  ),
  designatedDelegates: error(
    "a designated initializer cannot delegate with 'self.init'; mark it 'convenience'",
  ),
  convenienceChains: error(
    "a convenience initializer must delegate with 'self.init', not chain with 'super.init'",
  ),
  chainToConvenience: error('must call a designated initializer of the superclass'),
  optionalTryInNonFailable: error(
    "a non-failable initializer cannot use 'try?' to delegate to another",
  ),
  constructionNeedsRequired: error(
    (type: string) =>
      `constructing an object of class type '${type}' with a metatype value must use a 'required' initializer`,
  ),
  keyPathIndexNotHashable: error(
    (type: string) => `subscript index of type '${type}' in a key path must be Hashable`,
  ),
  consumeNeedsVariable: error(
    "'consume' can only be applied to a variable, or to a stored part of one",
  ),
  copyNeedsVariable: error("'copy' can only be applied to a variable or a parameter"),
  noncopyableTuple: error(
    (type: string) => `the tuple '${type}' cannot have a noncopyable element`,
  ),
  keyPathToFunction: error('a key path can only refer to properties and subscripts'),
  capturedByType: error(
    (name: string) =>
      `a type declaration cannot close over '${name}', which is defined in an outer scope`,
  ),
  misplacedInout: error("'&' may only be used to pass an argument to an inout parameter"),
  misplacedDiscard: error("'_' can only appear in a pattern or on the left side of an assignment"),
});
