// RUN: %run | %FileCheck %s
func fetch(before: () -> Int = { 0 }, retries: Int = 1, then: (Int) -> Int) -> Int { then(before()) }
print(fetch { $0 + 1 }, fetch { 5 } then: { $0 * 2 })
// CHECK: 1 10

struct Stack {
  var spacing = 0
  func callAsFunction(_ content: () -> String) -> String { "\(spacing) \(content())" }
}
print(Stack(spacing: 2) { "inside" })
// CHECK-NEXT: 2 inside
