import { defineDiagnostics, error, note, warning } from '../../basic/diagnostics';

export const errors = defineDiagnostics({
  // Bindings and opaque results.
  circularInitialValue: error(
    (name: string) => `the type of '${name}' depends on its own initial value`,
  ),
  missingAnnotation: error('type annotation missing in pattern'),
  noUnderlyingType: error(
    'an opaque type needs a return statement or initial value to infer its underlying type from',
  ),
  underlyingTypeIsOpaque: error(
    'the underlying type of an opaque result cannot contain that result itself',
  ),
  underlyingTypeIsSelf: error("the underlying type of an opaque result cannot be a class's 'Self'"),
  underlyingTypesDiffer: error(
    (first: string, second: string) =>
      `the return statements of a function with an opaque result have different underlying types: '${first}' and '${second}'`,
  ),
  underlyingTypeUnfit: error(
    (type: string, opaque: string) =>
      `type '${type}' does not meet the requirements of '${opaque}'`,
  ),

  // Patterns and cases.
  optionalPatternMismatch: error(
    (type: string) => `'?' pattern cannot match values of non-optional type '${type}'`,
  ),
  tuplePatternMismatch: error(
    (type: string) => `tuple pattern cannot match values of the non-tuple type '${type}'`,
  ),
  tuplePatternLength: error(
    (type: string, count: number) =>
      `tuple pattern of ${count} elements has the wrong length for type '${type}'`,
  ),
  tuplePatternLabel: error(
    (found: string, wanted: string) => `tuple pattern element label '${found}' must be '${wanted}'`,
  ),
  noSuchCase: error((type: string, name: string) => `type '${type}' has no case '${name}'`),
  caseOfOtherType: error(
    (owner: string, type: string) => `a case of '${owner}' cannot match values of type '${type}'`,
  ),
  caseHasNoPayload: error(
    (name: string) => `enum case '${name}' has no associated values to match`,
  ),
  caseNeedsGenericArguments: error(
    (type: string) => `the generic arguments of '${type}' cannot be inferred in this pattern`,
  ),
  caseVariableMissing: error(
    (name: string) => `'${name}' must be bound in every pattern of the case`,
  ),
  caseVariableTypes: error(
    (found: string, wanted: string) =>
      `pattern variable is bound to type '${found}', but must have type '${wanted}'`,
  ),
  caseVariableIntroducers: error(
    (name: string) =>
      `'${name}' must be bound with the same one of 'let' and 'var' in every pattern of the case`,
  ),
  notExhaustive: error('switch must be exhaustive'),
  unknownCoversKnown: warning("switch leaves known cases to '@unknown default'"),
  addCase: note((pattern: string) => `add missing case: '${pattern}'`),
  addDefault: note("add a 'default' clause"),
  branchNeedsValue: error(
    (keyword: string) =>
      `each branch of this '${keyword}' expression must be a single expression, or end in 'throw'`,
  ),
  ifExpressionNeedsElse: error(
    "'if' must have an unconditional 'else' to be used as an expression",
  ),

  // Transfers of control.
  returnOutsideFunction: error("'return' is only allowed inside a function"),
  returnNeedsValue: error(
    (type: string) => `non-void function should return a value of type '${type}'`,
  ),
  emptyGetter: error((type: string) => `missing return in a getter expected to return '${type}'`),
  returnValueInCoroutine: error('an accessor that yields cannot return a value'),
  initializerReturnsValue: error("'nil' is the only return value permitted in an initializer"),
  initializerNotFailable: error("only a failable initializer can return 'nil'"),
  nestedDelegation: error(
    (name: string) => `'${name}.init' cannot be nested in another expression or in 'defer'`,
  ),
  delegationToFailable: error(
    (name: string) =>
      `a non-failable initializer cannot delegate to failable initializer '${name}'`,
  ),
  leavesDefer: error(
    (keyword: string) => `'${keyword}' cannot transfer control out of a defer statement`,
  ),
  leavesExpression: error(
    (keyword: string) =>
      `'${keyword}' cannot transfer control out of an 'if' or 'switch' expression`,
  ),
  yieldOutsideCoroutine: error("'yield' is only allowed in a '_read' or '_modify' accessor"),
  yieldNeedsInout: error("'_modify' must yield storage, marked with '&'"),
  yieldMismatch: error(
    (found: string, wanted: string) => `cannot yield storage of type '${found}' as '${wanted}'`,
  ),
  discardNeedsSelf: error("only 'self' can be discarded"),
  discardNeedsConsuming: error("'discard' is only allowed directly in a 'consuming' method"),
  discardNeedsDeinit: error("'discard' is only allowed in a noncopyable type that has a 'deinit'"),
  labelReused: error((name: string) => `label '${name}' cannot be reused on an inner statement`),
  doThrowsNeedsCatch: error("a 'do' statement with a 'throws' clause must have a 'catch'"),
  unknownLabel: error((name: string) => `cannot find label '${name}' in scope`),
  continueNeedsLoop: error("'continue' is only allowed inside a loop"),
  breakNeedsTarget: error("'break' is only allowed inside a loop, 'if', 'do' or 'switch'"),
  breakNeedsLabel: error(
    "unlabeled 'break' is only allowed inside a loop or 'switch'; leaving an 'if' or 'do' needs a label",
  ),
  fallthroughOutsideSwitch: error("'fallthrough' is only allowed inside a switch"),
  fallthroughFromLastCase: error("'fallthrough' without a following 'case' or 'default'"),
  fallthroughBindsVariable: error(
    (name: string) => `'fallthrough' goes to a case that binds '${name}', which this case does not`,
  ),

  // Init accessors.
  misplacedInitAccessor: error(
    "an 'init' accessor belongs to an instance property in the body of a struct or class",
  ),
  initAccessorNeedsGetter: error("a property with an 'init' accessor must also have a getter"),
  restrictionLabel: error(
    "'@storageRestrictions' takes lists labelled 'initializes:' and 'accesses:'",
  ),
  restrictionNotStored: error(
    (name: string) => `'${name}' in '@storageRestrictions' is not a stored property of this type`,
  ),
  restrictionRepeated: error(
    (name: string) => `'${name}' appears more than once in '@storageRestrictions'`,
  ),
  selfInInitAccessor: error(
    "an 'init' accessor may only use the properties that its '@storageRestrictions' lists",
  ),

  // Derived coding.
  cannotDerive: error(
    (type: string, protocol: string) => `type '${type}' does not conform to protocol '${protocol}'`,
  ),
  fieldNotCodable: note(
    (type: string, protocol: string) =>
      `the conformance cannot be derived because '${type}' does not conform to '${protocol}'`,
  ),
  keysNotEnum: note((name: string) => `'${name}' must be an enum that conforms to 'CodingKey'`),
  keyWithoutField: note((key: string) => `coding key '${key}' matches no stored property or case`),
  fieldWithoutKey: note((name: string) => `'${name}' has neither a coding key nor a default value`),

  // Property wrappers.
  cannotWrap: error((what: string) => `a property wrapper cannot be applied to ${what}`),

  // Result builders.
  builderLacksMethod: error(
    (builder: string, method: string) =>
      `result builder '${builder}' needs a '${method}' method to transform this statement`,
  ),
  builderRefusesStatement: error(
    (builder: string, keyword: string) =>
      `'${keyword}' cannot be used in a body that result builder '${builder}' transforms`,
  ),

  // Effects.
  missingTry: error((what: string) => `${what} can throw, but is not marked with 'try'`),
  throwNotHandled: error(
    "errors thrown from here are not handled, because the enclosing function is not declared 'throws'",
  ),
  catchNotExhaustive: error(
    'errors thrown from here are not handled, because the enclosing catch is not exhaustive',
  ),
  throwInInitialValue: error('errors cannot be thrown out of an initial value or default argument'),
  throwInDefer: error('errors cannot be thrown out of a defer body'),
  throwInAutoclosure: error(
    'errors cannot be thrown out of an autoclosure that is not declared to throw',
  ),
  throwInRethrows: error("a function declared 'rethrows' may only throw if its parameter does"),
  thrownTypeMismatch: error(
    (found: string, wanted: string) =>
      `thrown error of type '${found}' cannot be converted to error type '${wanted}'`,
  ),
  missingAwait: error("expression is 'async' but is not marked with 'await'"),
  asyncInSyncContext: error("'async' call in a context that does not support concurrency"),
  notAsyncSequence: error(
    (type: string) => `'for await' requires '${type}' to conform to 'AsyncSequence'`,
  ),
  asyncVar: error("'async' can only be used with 'let'"),
  asyncLetNeedsValue: error("'async let' needs an initial value"),
  needlessTry: warning("no calls to throwing functions occur within 'try' expression"),
  unreachableCatch: warning(
    "'catch' block is unreachable because no errors are thrown in 'do' block",
  ),

  // Mutation and capture.
  immutable: error((action: string, reason: string) => `cannot ${action}: ${reason}`),
  selfAssignment: error((what: string) => `assigning a ${what} to itself`),
  changeLetToVar: note("change 'let' to 'var' to make it mutable"),
  markMutating: note("mark the method 'mutating' to make 'self' mutable"),
  nonEscapingEscapes: error(
    (name: string) =>
      `non-escaping parameter '${name}' is used where it may escape; mark it '@escaping'`,
  ),
  escapingCapture: error((what: string) => `escaping closure captures ${what}`),
  implicitSelfInClosure: error(
    "using a member in an escaping closure requires explicit 'self.', or 'self' in the capture list",
  ),

  // Suspicious code.
  castAlwaysSucceeds: warning(
    (cast: string, from: string, to: string) =>
      `'${cast}' from '${from}' to '${to}' always succeeds`,
  ),
  castAlwaysFails: warning(
    (from: string, to: string) => `cast from '${from}' to unrelated type '${to}' always fails`,
  ),
  optionalAsAny: warning(
    (type: string) =>
      `value of optional type '${type}' is implicitly coerced to 'Any'; unwrap it, or write 'as Any'`,
  ),
  optionalInterpolation: warning(
    "interpolating an optional prints 'Optional(...)' or 'nil'; give a default with '??', or use 'String(describing:)'",
  ),
  coalescedIsNotOptional: warning(
    (type: string) =>
      `left side of '??' has non-optional type '${type}', so the right side is never used`,
  ),
  caseAlreadyHandled: warning('case is already handled by earlier patterns'),

  // Unused values.
  variableNeverUsed: warning(
    (name: string) => `'${name}' is never used; replace it with '_' or remove it`,
  ),
  variableNeverRead: warning((name: string) => `variable '${name}' is written to, but never read`),
  variableNeverMutated: warning(
    (name: string) => `variable '${name}' is never mutated; consider making it a 'let' constant`,
  ),
  unusedResult: warning((source: string) => `result of ${source} is unused`),
  unusedValue: warning((type: string) => `expression of type '${type}' is unused`),
  unusedLiteral: warning('literal is unused'),
  unusedClosure: error("closure expression is unused; use 'do' to make a scope"),
  unusedFunction: error('function is unused'),
});
