// Simulates gates on wires and simplifies Boolean formulas.
final class Wire {
    private var actions: [() -> Void] = []
    var signal = false { didSet { if signal != oldValue { for action in actions { action() } } } }
    func onChange(_ action: @escaping () -> Void) { actions.append(action); action() }
    static func gate(_ a: Wire, _ b: Wire, _ logic: @escaping (Bool, Bool) -> Bool) -> Wire {
        let out = Wire()
        let update = { [weak a, weak b] in out.signal = logic(a?.signal ?? false, b?.signal ?? false) }
        a.onChange(update); b.onChange(update)
        return out
    }
}
protocol Logic { static func & (a: Self, b: Self) -> Self; static func | (a: Self, b: Self) -> Self; static func ^ (a: Self, b: Self) -> Self }
extension UInt8: Logic {}
extension Wire: Logic {
    static func & (a: Wire, b: Wire) -> Wire { gate(a, b) { $0 && $1 } }
    static func | (a: Wire, b: Wire) -> Wire { gate(a, b) { $0 || $1 } }
    static func ^ (a: Wire, b: Wire) -> Wire { gate(a, b, !=) }
}
indirect enum Formula: Logic, Equatable, ExpressibleByBooleanLiteral, ExpressibleByUnicodeScalarLiteral, CustomStringConvertible {
    case constant(Bool), atom(Unicode.Scalar), not(Formula), node(String, Formula, Formula)
    init(booleanLiteral value: Bool) { self = .constant(value) }
    init(unicodeScalarLiteral value: Unicode.Scalar) { self = .atom(value) }
    static prefix func ! (f: Formula) -> Formula { switch f { case .not(let g): g; case .constant(let b): .constant(!b); default: .not(f) } }
    static func & (a: Self, b: Self) -> Self { a == false || b == true ? a : b == false || a == true ? b : .node("&", a, b) }
    static func | (a: Self, b: Self) -> Self { switch (a, b) { case (true, _), (_, false): a; case (_, true), (false, _): b; default: .node("|", a, b) } }
    static func ^ (a: Self, b: Self) -> Self { if a == b { false } else if b == false { a } else if b == true { !a } else { .node("^", a, b) } }
    var description: String { switch self { case .constant(let b): b ? "1" : "0"; case .atom(let s): String(s); case .not(let f): "¬\(f)"; case let .node(op, a, b): "(\(a)\(op)\(b))" } }
}
func add<Bit: Logic>(_ xs: [Bit], _ ys: [Bit], carry: Bit) -> [Bit] {
    var carry = carry
    return zip(xs, ys).map { x, y in
        let half = x ^ y
        defer { carry = x & y | half & carry }
        return half ^ carry
    } + [carry]
}
extension Array where Element: Wire {
    var number: Int {
        get { enumerated().reduce(0) { $0 | ($1.element.signal ? 1 << $1.offset : 0) } }
        nonmutating set { for (i, wire) in enumerated() { wire.signal = newValue >> i & 1 == 1 } }
    }
}
let xs = (0..<4).map { _ in Wire() }, ys = xs.map { _ in Wire() }, sum = add(xs, ys, carry: Wire())
var flips = 0
sum[4].onChange { flips += 1 }
for (x, y) in [(3, 4), (9, 9), (15, 1), (0, 2)] { xs.number = x; ys.number = y; print(x, "+", y, "=", sum.number) }
print(flips > 1, add([1, 1, 0] as [UInt8], [1, 0, 1], carry: 0), add(["a", "b"] as [Formula], [true, false], carry: false))
