// RUN: %run | %FileCheck %s
protocol Shape { var sides: Int { get } }
struct Square: Shape { let sides = 4 }
func name<S: Shape>(_: S) -> String { "\(S.self)" }
func same<S: Shape>(_ shape: S) -> S { shape }
let shapes: [any Shape] = [Square()]
print(name(shapes[0]), type(of: [same(shapes[0])]))
// CHECK: Square Array<Shape>

func numbers<T>(_ value: T) -> any Collection<T> { [value] }
print(numbers(1).count, numbers(2.5).first!)
// CHECK-NEXT: 1 2.5
