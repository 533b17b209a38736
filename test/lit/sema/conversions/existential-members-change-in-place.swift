// RUN: %run | %FileCheck %s
protocol Shape {
  var size: Int { get set }
  mutating func grow(by amount: Int)
}
extension Shape { func twins() -> [Self] { [self, self] } }
struct Square: Shape {
  var size = 1
  mutating func grow(by amount: Int) { size += amount }
}
func reset<S: Shape>(_ shape: inout S) { shape.size = 10 }
var shapes: [any Shape] = [Square()]
reset(&shapes[0])
shapes[0].size += 1
shapes[0].grow(by: 2)
print(shapes[0].twins().map(\.size))
// CHECK: [13, 13]
