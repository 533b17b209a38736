// RUN: %run | %FileCheck %s
// RUN: %run-optimized | %FileCheck %s
func apply<each T, R>(_ function: (repeat each T) throws -> R, to values: repeat each T) rethrows -> R {
  try function(repeat each values)
}
print(apply({ (a: Int, b: String) in b + String(a) }, to: 1, "n"), apply({ 4 }))
// CHECK: n1 4

func logged<each T, R>(_ function: @escaping (repeat each T) -> R) -> (repeat each T) -> R {
  { (values: repeat each T) in
    print("called with", (repeat each values))
    return function(repeat each values)
  }
}
func scale(_ text: String, _ count: Int) -> String { String(repeating: text, count: count) }
print(logged(scale)("ab", 2))
// CHECK-NEXT: called with ("ab", 2)
// CHECK-NEXT: abab

struct Signal<each Argument> {
  var handlers: [(repeat each Argument) -> Void] = []
  func send(_ arguments: repeat each Argument) {
    for handler in handlers { handler(repeat each arguments) }
  }
}
var signal = Signal<Int, Double>()
signal.handlers.append { print(Double($0) * $1) }
signal.send(3, 0.5)
// CHECK-NEXT: 1.5
