// RUN: %run | %FileCheck %s
struct Options {
  let version = 2
  var name: String
  var retries = 3
  var note: String?
}
print(Options(name: "a"))
// CHECK: Options(version: 2, name: "a", retries: 3, note: nil)
class Base<Value> {
  let values: [Value]
  init<S: Sequence>(_ source: S, extra: [Value] = []) where S.Element == Value { values = source + extra }
}
final class Derived: Base<Int> {}
print(Derived(1...3).values)
// CHECK-NEXT: [1, 2, 3]
