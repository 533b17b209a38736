// RUN: %run | %FileCheck %s
func total(_ values: Span<Int>) -> Int {
  var sum = 0
  for index in values.indices { sum += values[index] }
  return sum
}
@_lifetime(copy values)
func tail(_ values: Span<Int>) -> Span<Int> { values.extracting(droppingFirst: 1) }
func run() {
  var numbers = [1, 2, 3]
  let view = numbers.span
  print(total(view), total(tail(view)))
  numbers.append(4)
  print(total(numbers.span.extracting(1..<4)))
}
run()
// CHECK: 6 5
// CHECK-NEXT: 9
