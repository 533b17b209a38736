// RUN: %run | %FileCheck %s
// RUN: %run-optimized | %FileCheck %s
func areEqual<each T: Equatable>(_ a: (repeat each T), _ b: (repeat each T)) -> Bool {
  for (left, right) in repeat (each a, each b) {
    guard left == right else { return false }
  }
  return true
}
print(areEqual((1, "a"), (1, "a")), areEqual((1, "a"), (1, "b")))
// CHECK: true false

func describe<each T>(_ values: repeat each T) -> [String] {
  var names: [String] = []
  for type in repeat (each T).self where type != Bool.self {
    if type == Double.self { break }
    names.append("\(type)")
  }
  return names
}
print(describe(1, true, "a", 2.5, 3))
// CHECK-NEXT: ["Int", "String"]
