// RUN: %run | %FileCheck --match-full-lines %s
// RUN: %run-optimized | %FileCheck --match-full-lines %s
final class Noisy {
  let name: String
  init(_ name: String) { self.name = name }
  deinit { print("deinit", name) }
}
func work() {
  var item = Noisy("first")
  _ = consume item
  print("consumed")
  item = Noisy("second")
  let moved = consume item
  print(moved.name)
}
work()

// CHECK: deinit first
// CHECK-NEXT: consumed
// CHECK-NEXT: second
// CHECK-NEXT: deinit second
// CHECK-NOT: {{.+}}
