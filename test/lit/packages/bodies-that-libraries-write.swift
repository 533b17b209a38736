// RUN: %swiftc -typecheck -verify -parse-as-library %s

func modifierOnItsOwnLine() -> Int {
  nonisolated(unsafe)
  var count = 0
  count += 1
  return count
}

func mutatedOnlyInInactiveCode() -> Int {
  var capacity = 1
#if false
  capacity = 4
#endif
  return capacity
}

struct Box<A> {
  let value: A
  func spacedArguments() -> Box<A> { Box <A> (value: value) }
}

// One conformance that always throws does not stop a call from rethrowing.
@rethrows protocol Reader { func read() throws -> Int }
struct End: Reader { func read() throws -> Int { 0 } }
struct Pair<A: Reader, B: Reader>: Reader {
  let a: A, b: B
  func read() rethrows -> Int { try a.read() + b.read() }
}
extension Reader { func readAll() rethrows -> Int { try Pair(a: self, b: End()).read() } }
