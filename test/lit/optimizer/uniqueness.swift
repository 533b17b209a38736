// A copy that a uniqueness check could notice is not turned into a move.
// RUN: %run-optimized | %FileCheck %s
// CHECK: shared
final class Storage {}
struct Value {
  var storage = Storage()
  mutating func touch() { print(isKnownUniquelyReferenced(&storage) ? "unique" : "shared") }
}
func copyThenChange() {
  let original = Value()
  var copy = original
  copy.touch()
}
copyThenChange()
