// RUN: %run | %FileCheck %s
func show<T>(_: T) { print(T.self) }
let numbers = [1, 2], words = ["a"], halves = [0.5]
show(numbers.reduce(0) { $0 + Double($1) }) // CHECK: Double
show(numbers.reduce(into: [:]) { $0[$1, default: 0] += 1 }) // CHECK-NEXT: Dictionary<Int, Int>
show(zip(numbers, words).map { ($1, $0) }) // CHECK-NEXT: Array<(String, Int)>
show(words.compactMap(Int.init)) // CHECK-NEXT: Array<Int>
show({ $0 + 1 }(2)) // CHECK-NEXT: Int
show(halves.reduce(0) { sum, half in
  let doubled = half * 2
  return sum + doubled
}) // CHECK-NEXT: Double
show(numbers.compactMap { number in
  guard case let (quotient, 0) = number.quotientAndRemainder(dividingBy: 2) else { return nil }
  return String(quotient)
}) // CHECK-NEXT: Array<String>
show(numbers.map { if $0 > 1 { "many" } else { "one" } }) // CHECK-NEXT: Array<String>
show({ x in x * halves[0] }) // CHECK-NEXT: (Double) -> Double
