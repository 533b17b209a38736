import { defineDiagnostics, error, note, warning } from '../basic/diagnostics';

export const errors = defineDiagnostics({
  capturedBeforeDeclaration: error(
    (name: string) => `closure captures '${name}' before it is declared`,
  ),
  capturedDeclaredHere: note(() => 'the captured variable is declared here'),
  cFunctionCaptures: error(
    () => 'a C function pointer cannot be formed from a closure that captures context',
  ),
  overlappingAccess: error(
    (name: string) =>
      `overlapping accesses to '${name}', but modification requires exclusive access; consider copying to a local variable`,
  ),
  writebackConflict: error(
    (name: string) =>
      `inout writeback to '${name}' occurs in multiple arguments to call, introducing invalid aliasing`,
  ),
  designatedDelegates: error(() => "a designated initializer cannot call 'self.init'"),
  discardNeedsTrivialParts: error(
    (type: string) =>
      `can only 'discard' a '${type}' if its stored properties are trivially destroyed`,
  ),
  conflictingAccess: note(() => 'the conflicting access is here'),
  reentrantCall: error(
    (name: string) =>
      `passing the non-escaping function parameter '${name}' to a call of a non-escaping function parameter can allow re-entrant modification of a variable`,
  ),
  consumedHere: note(() => 'consumed here'),
  borrowedIsCaptured: error(
    (name: string) =>
      `'${name}' cannot be captured by an escaping closure since it is a borrowed parameter`,
  ),
  capturedHere: note(() => 'the closure is here'),
  cannotConsume: error((what: string) => `'consume' cannot be applied to ${what}`),
  borrowedIsConsumed: error((name: string) => `'${name}' is borrowed and cannot be consumed`),
  capturedIsConsumed: error(
    (name: string) => `noncopyable '${name}' cannot be consumed when it is captured or global`,
  ),
  storageIsConsumed: error(
    (type: string) =>
      `a value of noncopyable type '${type}' cannot be consumed out of this storage`,
  ),
  cFunctionIsGeneric: error(
    () => 'a C function pointer cannot be formed from a closure that captures generic parameters',
  ),
  symbolDefinedTwice: error((name: string) => `multiple definitions of the symbol '${name}'`),
  codeAfterJump: warning((word: string) => `code after '${word}' will never be executed`),
  neverExecuted: warning(() => 'will never be executed'),
  usedHere: note(() => 'it is used here'),
});
