// RUN: %run | %FileCheck --match-full-lines %s
// RUN: %run-optimized | %FileCheck --match-full-lines %s
final class Noisy {
  let name: String
  init(_ name: String) { self.name = name }
  deinit { print("deinit", name) }
}
func work() {
  let a = Noisy("a")
  var b = Noisy("b")
  do {
    let c = Noisy("c")
    print("inner", c.name)
  }
  b = Noisy("b2")
  _ = Noisy("ignored")
  print("end", a.name, b.name)
}
work()

// CHECK: inner c
// CHECK-NEXT: deinit c
// CHECK-NEXT: deinit b
// CHECK-NEXT: deinit ignored
// CHECK-NEXT: end a b2
// CHECK-NEXT: deinit b2
// CHECK-NEXT: deinit a
// CHECK-NOT: {{.+}}
