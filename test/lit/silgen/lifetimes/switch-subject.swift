// RUN: %run | %FileCheck --match-full-lines %s
// RUN: %run-optimized | %FileCheck --match-full-lines %s
final class Noisy {
  let name: String
  init(_ name: String) { self.name = name }
  deinit { print("deinit", name) }
}
enum Parcel { case one(Noisy), two(Noisy, Noisy), empty }
func make(_ n: Int) -> Parcel { n == 1 ? .one(Noisy("x")) : .two(Noisy("l"), Noisy("r")) }
func work(_ n: Int) {
  switch make(n) {
  case .one: print("one")
  case .two(let left, _): print("two", left.name)
  case .empty: print("empty")
  }
  print("after")
}
work(1)
work(2)

// CHECK: one
// CHECK-NEXT: deinit x
// CHECK-NEXT: after
// CHECK-NEXT: two l
// CHECK-NEXT: deinit l
// CHECK-NEXT: deinit r
// CHECK-NEXT: after
// CHECK-NOT: {{.+}}
