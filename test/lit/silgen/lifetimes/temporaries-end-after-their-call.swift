// RUN: %run | %FileCheck --match-full-lines %s
// RUN: %run-optimized | %FileCheck --match-full-lines %s
final class Noisy {
  let name: String
  init(_ name: String) { self.name = name }
  deinit { print("deinit", name) }
}
func name(of value: Noisy) -> String { value.name }
func pair(_ a: Noisy, _ b: Noisy) { print("pair") }
func show(_ text: String) { print("show", text) }
func work() {
  show(name(of: Noisy("argument")))
  pair(Noisy("first"), Noisy("second"))
  show(Noisy("base").name)
  if Noisy("condition").name.isEmpty { print("empty") } else { print("not empty") }
  let (kept, _) = (Noisy("kept"), Noisy("dropped"))
  print("end", kept.name)
}
work()

// CHECK: deinit argument
// CHECK-NEXT: show argument
// CHECK-NEXT: pair
// CHECK-NEXT: deinit second
// CHECK-NEXT: deinit first
// CHECK-NEXT: deinit base
// CHECK-NEXT: show base
// CHECK-NEXT: deinit condition
// CHECK-NEXT: not empty
// CHECK-NEXT: deinit dropped
// CHECK-NEXT: end kept
// CHECK-NEXT: deinit kept
// CHECK-NOT: {{.+}}
