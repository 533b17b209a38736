// RUN: %run | %FileCheck %s
// RUN: %run-optimized | %FileCheck %s
// Each form of context: none, only type arguments, one reference, and captures of unknown size.
final class Counter { var count = 0 }

func plain() -> () -> String { { "plain" } }
func typeName<T>(_: T) -> () -> String { { "\(T.self)" } }
func counting(_ counter: Counter) -> () -> String { { "\(counter.count)" } }
func joining<A, B>(_ a: A, _ flag: Bool, _ b: B) -> () -> String { { "\(a) \(flag) \(b)" } }

for closure in [plain(), typeName(1.5), counting(Counter()), joining(Int8(1), true, ("b", 2))] {
  print(closure())
}
// CHECK: plain
// CHECK-NEXT: Double
// CHECK-NEXT: 0
// CHECK-NEXT: 1 true ("b", 2)
