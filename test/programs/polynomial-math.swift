// Fractions, complex numbers and polynomials over the numeric protocols.
struct Fraction: SignedNumeric, Comparable, Hashable, CustomStringConvertible {
    let top: Int, bottom: Int
    init(_ top: Int, _ bottom: Int = 1) {
        precondition(bottom != 0)
        var (a, b) = (abs(top), abs(bottom))
        while b != 0 { (a, b) = (b, a % b) }
        self.top = top / a * bottom.signum()
        self.bottom = abs(bottom) / a
    }
    init(integerLiteral value: Int) { self.init(value) }
    init?<T: BinaryInteger>(exactly source: T) { guard let n = Int(exactly: source) else { return nil }; self.init(n) }
    var magnitude: Fraction { Fraction(abs(top), bottom) }
    static func + (a: Self, b: Self) -> Self { Self(a.top * b.bottom + b.top * a.bottom, a.bottom * b.bottom) }
    static func - (a: Self, b: Self) -> Self { a + Self(-b.top, b.bottom) }
    static func * (a: Self, b: Self) -> Self { Self(a.top * b.top, a.bottom * b.bottom) }
    static func *= (a: inout Self, b: Self) { a = a * b }
    static func / (a: Self, b: Self) -> Self { a * Self(b.bottom, b.top) }
    static func < (a: Self, b: Self) -> Bool { a.top * b.bottom < b.top * a.bottom }
    var description: String { bottom == 1 ? "\(top)" : "\(top)/\(bottom)" }
}
struct Complex<T: FloatingPoint>: Equatable {
    var re: T, im: T
    static func * (a: Self, b: Self) -> Self { Self(re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re) }
    var length: T { (re * re + im * im).squareRoot() }
}
struct Polynomial<C: Numeric>: ExpressibleByArrayLiteral, Equatable {
    var terms: [C] { didSet { while terms.last == 0 { terms.removeLast() } } }
    init(arrayLiteral terms: C...) { self.terms = terms }
    init(_ terms: [C]) { self.terms = terms }
    func callAsFunction(_ x: C) -> C { terms.reversed().reduce(0) { $0 * x + $1 } }
    var derivative: Self { Self(terms.enumerated().dropFirst().map { C(exactly: $0.offset)! * $0.element }) }
    static func * (a: Self, b: Self) -> Self {
        var product = [C](repeating: .zero, count: a.terms.count + b.terms.count - 1)
        for (i, x) in a.terms.enumerated() { for (j, y) in b.terms.enumerated() { product[i + j] += x * y } }
        return Self(product)
    }
}
extension Polynomial where C: BinaryFloatingPoint {
    func root(near guess: C) -> C { (0..<20).reduce(guess) { x, _ in x - self(x) / derivative(x) } }
}
extension Comparable { func clamped(to range: ClosedRange<Self>) -> Self { min(max(self, range.lowerBound), range.upperBound) } }
struct Day: Strideable { let n: Int
    func distance(to other: Day) -> Int { other.n - n }
    func advanced(by k: Int) -> Day { Day(n: n + k) } }

let harmonic = (1...6).map { Fraction(1, $0) }.reduce(0, +)
print(harmonic, -harmonic, abs(Fraction(3, -9)), harmonic.clamped(to: 0...2), [Fraction(1, 2), Fraction(2, 4), 3].sorted(by: >), Set([Fraction(1, 2), Fraction(2, 4)]).count)
var p: Polynomial = [1, 1]
p = p * p * p
print(p.terms, p(2), p.derivative == [3, 6, 3])
p.terms[3] = 0
print(p, Polynomial<Fraction>([0, Fraction(1, 3), 1])(Fraction(1, 2)))
print(Polynomial([-2.0, 0, 1]).root(near: 1), Polynomial<Float>([-2, 0, 1]).root(near: -1))
let i = Complex(re: 0.0, im: 1)
print(i * i, Complex<Float>(re: 3, im: 4).length, (Day(n: 1)..<Day(n: 4)).map(\.n), stride(from: Day(n: 0), through: Day(n: 14), by: 7).map { $0.n })
