// RUN: %run | %FileCheck %s
func show<T>(_: T) { print(T.self) }
class Animal {}
class Cat: Animal {}
class Dog: Animal {}
let flag = Bool("true")!
show([1, 2.5]) // CHECK: Array<Double>
show([1, nil]) // CHECK-NEXT: Array<Optional<Int>>
show([[1], [2.5], []]) // CHECK-NEXT: Array<Array<Double>>
show([(1, 2.5), (2.5, 1)]) // CHECK-NEXT: Array<(Double, Double)>
show([Cat(), nil, Dog()]) // CHECK-NEXT: Array<Optional<Animal>>
show(flag ? 1 : 2.5) // CHECK-NEXT: Double
show(flag ? (x: 1, y: 2) : (3, 4)) // CHECK-NEXT: (Int, Int)
show(max(1, Float(2))) // CHECK-NEXT: Float
show(2.squareRoot()) // CHECK-NEXT: Double
show(-(1 + 2) * 3 / 0.5) // CHECK-NEXT: Double
show((1 << 3) | UInt8(1)) // CHECK-NEXT: UInt8
show(stride(from: 0, to: 1, by: 0.5)) // CHECK-NEXT: StrideTo<Double>
// Branches that are only erased are not joined.
print(flag ? 0 : 2.5, "\(flag ? 0 : 2.5)") // CHECK-NEXT: 0 0.0
