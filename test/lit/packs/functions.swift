// RUN: %run | %FileCheck %s
// RUN: %run-optimized | %FileCheck %s
func gather<each T>(_ values: repeat each T) -> (repeat each T) { (repeat each values) }
print(gather(), gather(1), gather(1, "a", 2.5))
// CHECK: () 1 (1, "a", 2.5)

func wrap<each T>(_ values: repeat each T) -> (Int, repeat [each T]) { (0, repeat [each values]) }
print(wrap(true, "b"))
// CHECK-NEXT: (0, [true], ["b"])

func pair<each T, each U>(_ a: repeat each T, with b: repeat each U) -> (repeat (each T, each U)) {
  (repeat (each a, each b))
}
print(pair(1, 2, with: "x", "y"))
// CHECK-NEXT: ((1, "x"), (2, "y"))

func announce<each T>(_ values: repeat each T) { repeat print("value \(each values)") }
func forward<each T>(_ values: repeat each T) { announce("first", repeat each values) }
forward(7)
// CHECK-NEXT: value first
// CHECK-NEXT: value 7

func firsts<each S: Collection>(_ lists: repeat each S) -> (repeat (each S).Element?)
where repeat (each S).Element: Equatable {
  (repeat (each lists).first)
}
print(firsts([1], "ab", [Bool]()))
// CHECK-NEXT: (Optional(1), Optional("a"), nil)

func zeros<each T: Numeric>(_: repeat (each T).Type) -> (repeat each T) { (repeat (each T).zero) }
print(zeros(Int.self, Double.self))
// CHECK-NEXT: (0, 0.0)
