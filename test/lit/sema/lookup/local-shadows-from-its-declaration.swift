// RUN: %run | %FileCheck %s
let value = 1
func show(_ input: Int?) {
  let value = value + 10
  guard let input, case let input = input * 2 else { return }
  if let value = Optional(value + input), value > 0 { print(value) }
  print(value)
}
show(3)
// CHECK: 17
// CHECK-NEXT: 11
