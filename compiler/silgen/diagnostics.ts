import { defineDiagnostics, error, note } from '../basic/diagnostics';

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
  storageIsConsumed: error((name: string | undefined, type: string) =>
    name
      ? `noncopyable '${name}' cannot be consumed when it is captured or global`
      : `a value of noncopyable type '${type}' cannot be consumed out of this storage`,
  ),
  argumentMustBeCopyable: error(
    (name: string, type: string) => `'${name}' requires that '${type}' conform to 'Copyable'`,
  ),
  noncopyableErased: error(
    (type: string) => `a value of noncopyable type '${type}' cannot be stored in an existential`,
  ),
});
