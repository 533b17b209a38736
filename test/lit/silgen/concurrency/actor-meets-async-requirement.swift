// RUN: %run | %FileCheck --match-full-lines %s
protocol Store { func read() async -> Int; var size: Int { get async } }
actor Memory: Store {
  var size = 2
  func read() -> Int { preconditionIsolated(); return size * 21 }
}
@MainActor final class Screen: Store {
  var size: Int { MainActor.preconditionIsolated(); return 1 }
  func read() -> Int { MainActor.preconditionIsolated(); return 7 }
}
func total(_ stores: [any Store]) async -> Int {
  var sum = 0
  for store in stores { sum += await store.read() + store.size }
  return sum
}
print(await total([Memory(), Screen()]))

// CHECK: 52
// CHECK-NOT: {{.+}}
