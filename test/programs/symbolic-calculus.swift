// Differentiates expressions held in a class hierarchy, and checks them with dual numbers.
import Glibc

struct Dual: ExpressibleByFloatLiteral {
    var value: Double, slope = 0.0
    static func + (a: Dual, b: Dual) -> Dual { Dual(value: a.value + b.value, slope: a.slope + b.slope) }
    static func * (a: Dual, b: Dual) -> Dual { Dual(value: a.value * b.value, slope: a.slope * b.value + a.value * b.slope) }
}
extension Dual { init(floatLiteral v: Double) { value = v } }
func sin(_ d: Dual) -> Dual { Dual(value: sin(d.value), slope: cos(d.value) * d.slope) }
class Expr: CustomStringConvertible {
    var description: String { "x" }
    class var precedence: Int { 9 }
    var derivative: Expr { Constant(1) }
    func at(_ x: Dual) -> Dual { x }
    final func wrapped(in outer: Expr) -> String { type(of: self).precedence < type(of: outer).precedence ? "(\(self))" : description }
}
final class Constant: Expr {
    let value: Double
    init(_ value: Double) { self.value = value }
    override var description: String { Int(exactly: value).map(String.init) ?? "\(value)" }
    override var derivative: Constant { Constant(0) }
    override func at(_: Dual) -> Dual { Dual(value: value) }
}
class Binary: Expr {
    let left, right: Expr
    required init(_ left: Expr, _ right: Expr) { self.left = left; self.right = right; super.init() }
    class var symbol: String { fatalError() }
    override var description: String { [left, right].map { $0.wrapped(in: self) }.joined(separator: Self.symbol) }
    func swapped() -> Self { Self(right, left) }
}
final class Sum: Binary {
    override class var symbol: String { " + " }
    override class var precedence: Int { 1 }
    override var derivative: Expr { left.derivative + right.derivative }
    override func at(_ x: Dual) -> Dual { left.at(x) + right.at(x) }
}
final class Product: Binary {
    override static var symbol: String { "·" }
    override static var precedence: Int { 2 }
    override var derivative: Expr { left.derivative * right + left * right.derivative }
    override func at(_ x: Dual) -> Dual { left.at(x) * right.at(x) }
}
final class Sine: Expr {
    let inner: Expr
    init(_ inner: Expr) { self.inner = inner }
    override var description: String { "sin(\(inner))" }
    override var derivative: Expr { inner.derivative * Sine(inner + Constant(.pi / 2)) }
    override func at(_ x: Dual) -> Dual { sin(inner.at(x)) }
}
func ~= (value: Double, expr: Expr) -> Bool { (expr as? Constant)?.value == value }
func + (a: Expr, b: Expr) -> Expr {
    switch (a, b) { case let (x as Constant, y as Constant): Constant(x.value + y.value); case (0.0, _): b; case (_, 0.0): a; default: Sum(a, b) }
}
func * (a: Expr, b: Expr) -> Expr { switch (a, b) { case (0.0, _), (_, 1.0): a; case (_, 0.0), (1.0, _): b; default: Product(a, b) } }
let x = Expr()
for f in [x * x + Constant(3) * x, (x + Constant(0.5)) * (x + x), Sine(x * x)] {
    let exact = f.at(Dual(value: 1.25, slope: 1)).slope, symbolic = f.derivative.at(1.25).value
    print(f, "→", f.derivative, abs(exact - symbolic) < 1e-9, (f as? Binary)?.swapped() as Any)
}
