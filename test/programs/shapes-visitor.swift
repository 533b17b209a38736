// Draws and measures shapes through protocols with associated types, existentials and opaque types.
import Glibc

protocol Shape: CustomStringConvertible {
    associatedtype Scaled: Shape = Self
    static var kind: String { get }
    var area: Double { get }
    func scaled(by factor: Double) -> Scaled
}
extension Shape {
    static var kind: String { String(describing: Self.self).lowercased() }
    var description: String { "\(Self.kind)(\((area * 100).rounded() / 100))" }
    func isLarger(than other: some Shape) -> Bool { area > other.area }
}
protocol Polygon: Shape { var sides: Int { get } }
struct Circle: Shape, Hashable {
    var radius: Double
    var area: Double { .pi * pow(radius, 2) }
    func scaled(by factor: Double) -> Circle { Circle(radius: radius * factor) }
}
struct Square: Polygon {
    let side: Double, sides = 4
    var area: Double { side * side }
    func scaled(by factor: Double) -> Rectangle { Rectangle(width: side * factor, height: side) }
}
struct Rectangle: Polygon {
    static let kind = "box"
    var width, height: Double
    var sides: Int { 4 }
    var area: Double { width * height }
    func scaled(by factor: Double) -> Self { .init(width: width * factor, height: height * factor) }
}
struct Union<A: Shape, B: Shape>: Shape {
    let first: A, second: B
    var area: Double { first.area + second.area }
    func scaled(by factor: Double) -> Union<A.Scaled, B.Scaled> { .init(first: first.scaled(by: factor), second: second.scaled(by: factor)) }
}
func + (a: some Shape, b: some Shape) -> some Shape { Union(first: a, second: b) }
func doubled<S: Shape>(_ shape: S) -> any Shape { shape.scaled(by: 2) }
func total(of shapes: some Sequence<any Shape>) -> Double { shapes.reduce(0) { $0 + $1.area } }
func evens(upTo limit: Int) -> some Collection<Int> { (0...limit).filter { $0.isMultiple(of: 2) } }

let shapes: [any Shape] = [Circle(radius: 1.5), Square(side: 2), Rectangle(width: 1, height: 3), Circle(radius: 1) + Square(side: 1)]
for shape in shapes {
    print(shape, "->", doubled(shape), type(of: shape).kind, (shape as? any Polygon)?.sides ?? 0, shape.isLarger(than: Square(side: 2)))
}
print(floor(total(of: shapes)), sqrt(total(of: shapes.map { $0.scaled(by: 3) })).rounded(.up))
let kinds: [any Shape.Type] = [Circle.self, Rectangle.self, Union<Circle, Circle>.self]
print(kinds.map { $0.kind }, kinds[0] == Circle.self, kinds[1] is any Polygon.Type)
let numbers: any Collection<Int> = evens(upTo: 9)
print(numbers.count, numbers.map { $0 + 1 }, numbers.first ?? -1, evens(upTo: 4).contains(4))
let keys: Set<AnyHashable> = [1, "one", Circle(radius: 1), 1]
print(keys.count, keys.contains(Circle(radius: 1)), keys.compactMap { $0 as? String })
print(hypot(3.0, 4.0), atan2(1.0, 1.0) * 4 == .pi, Float(2).squareRoot(), 1e21, 1e-7, 100.0 / 3, Double(Float(0.1)))
