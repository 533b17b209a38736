import { defineDiagnostics, error, note, warning } from '../../basic/diagnostics';

export const errors = defineDiagnostics({
  usedBeforeInitialized: error(
    (what: string, name: string) => `${what} '${name}' used before being initialized`,
  ),
  passedBeforeInitialized: error(
    (what: string, name: string) =>
      `${what} '${name}' passed by reference before being initialized`,
  ),
  capturedBeforeInitialized: error(
    (what: string, name: string) =>
      `${what} '${name}' captured by a closure before being initialized`,
  ),
  definedHere: note((what: string) => `${what} defined here`),
  initializedTwice: error(
    (name: string) => `immutable value '${name}' may only be initialized once`,
  ),
  constantMutated: error((name: string) => `immutable value '${name}' must not be modified`),
  selfUsedBeforeProperties: error(() => `'self' used before all stored properties are initialized`),
  selfCapturedBeforeProperties: error(
    () => `'self' captured by a closure before all members were initialized`,
  ),
  selfUsedBeforeDelegation: error((call: string) => `'self' used before '${call}' call`),
  selfUsedBeforeValue: error(() => `'self' used before 'self.init' call or assignment to 'self'`),
  returnWithoutProperties: error(
    () => 'return from initializer without initializing all stored properties',
  ),
  returnWithoutDelegation: error(
    (call: string) => `'${call}' isn't called on all paths before returning from initializer`,
  ),
  propertyNotInitialized: note((name: string) => `'${name}' not initialized`),
  propertyUnsetAtSuperInit: error(
    (name: string) => `property '${name}' not initialized at super.init call`,
  ),
  delegatedTwice: error(() => `'super.init' called multiple times in initializer`),

  usedAfterConsume: error((name: string) => `'${name}' used after consume`),
  consumedTwice: error((name: string) => `'${name}' consumed more than once`),
  notReinitialized: error(
    (name: string) =>
      `missing reinitialization of inout parameter or capture '${name}' after consume`,
  ),
  usedHere: note(() => 'used here'),
  consumedAgainHere: note(() => 'consumed again here'),
  returnsHere: note(() => 'the function is left here'),
  selfNotConsumed: error(() => "must consume 'self' before exiting a method that discards self"),
  reinitializedAfterDiscard: error(() => "cannot reinitialize 'self' after 'discard self'"),
  selfUsedAfterFailure: error(() => "'self' used where a call of 'super.init' has failed"),
  partiallyReinitialized: error(
    (name: string) => `cannot partially reinitialize '${name}' after it has been consumed`,
  ),
  circularInlining: error(() => "inlining '@_transparent' functions would never end here"),
  infiniteRecursion: warning(() => 'function call causes an infinite recursion'),
  changedWhileBorrowed: error(
    (name: string) =>
      `overlapping accesses to '${name}': it is modified while a part of it is borrowed`,
  ),
  partiallyConsumed: error((name: string) => `cannot partially consume '${name}'`),

  missingReturn: error(
    (what: string, type: string) => `missing return in ${what} expected to return '${type}'`,
  ),
  neverReturns: error(
    (what: string, type: string) =>
      `${what} with uninhabited return type '${type}' is missing a call to a never-returning function on all paths`,
  ),
  guardFallsThrough: error(
    () =>
      `'guard' body must not fall through, consider using a 'return' or 'throw' to exit the scope`,
  ),
  missingYield: error(() => 'accessor must yield on all paths before returning'),
  repeatedYield: error(() => 'accessor must not yield more than once'),

  arithmeticOverflows: error(
    (operation: string, type: string) =>
      `arithmetic operation '${operation}' (on type '${type}') results in an overflow`,
  ),
  divisionByZero: error(() => 'division by zero'),
});
