// Type erasure, phantom types and conditional conformances.
protocol Source<Output> { associatedtype Output; mutating func pull() -> Output? }
struct Counter: Source { var n = 0; let limit: Int; mutating func pull() -> Int? { n += 1; return n <= limit ? n : nil } }
struct Mapped<Base: Source, Output>: Source { var base: Base; let f: (Base.Output) -> Output; mutating func pull() -> Output? { base.pull().map(f) } }
struct Paired<A: Source, B: Source>: Source {
    var a: A, b: B
    mutating func pull() -> (A.Output, B.Output)? { if let x = a.pull(), let y = b.pull() { (x, y) } else { nil } }
}
private class BoxBase<T> { func pull() -> T? { fatalError() } }
private final class Box<S: Source>: BoxBase<S.Output> { var source: S; init(_ s: S) { source = s }; override func pull() -> S.Output? { source.pull() } }
struct AnySource<Output>: Source {
    private let box: BoxBase<Output>
    init<S: Source>(_ source: S) where S.Output == Output { box = Box(source) }
    func pull() -> Output? { box.pull() }
}
extension Source {
    func map<T>(_ f: @escaping (Output) -> T) -> Mapped<Self, T> { Mapped(base: self, f: f) }
    func drain() -> [Output] { var copy = self, all: [Output] = []; while let x = copy.pull() { all.append(x) }; return all }
}
extension Source where Output: Numeric { var sum: Output { drain().reduce(0, +) } }

protocol Unit { static var symbol: String { get }; static var meters: Double { get } }
enum Meter: Unit { static let symbol = "m", meters = 1.0 }
enum Foot: Unit { static let symbol = "ft", meters = 0.3048 }
struct Length<U: Unit>: CustomStringConvertible {
    let value: Double
    func converted<V>(to _: V.Type = V.self) -> Length<V> { .init(value: value * U.meters / V.meters) }
    var description: String { "\(value) \(U.symbol)" }
}
protocol Monoid { static var empty: Self { get }; func combined(with other: Self) -> Self }
extension Int: Monoid { static var empty: Int { 0 }; func combined(with other: Int) -> Int { self + other } }
extension String: Monoid { static var empty: String { "" }; func combined(with other: String) -> String { self + other } }
extension Optional: Monoid where Wrapped: Monoid {
    static var empty: Self { nil }
    func combined(with other: Self) -> Self { switch (self, other) { case let (a?, b?): a.combined(with: b); case (nil, let x), (let x, nil): x } }
}
extension Dictionary: Monoid where Value: Monoid {
    static var empty: Self { [:] }
    func combined(with other: Self) -> Self { merging(other) { $0.combined(with: $1) } }
}
func fold<M: Monoid>(_ items: M...) -> M { items.reduce(.empty) { $0.combined(with: $1) } }
enum Either<L, R> { case left(L), right(R) }
extension Either: Equatable where L: Equatable, R: Equatable {}
extension Either: Hashable where L: Hashable, R: Hashable {}
enum Outer<T> { struct Inner<U> { let t: T, u: U }; typealias Twice = Inner<T> }

let squares = Counter(limit: 4).map { $0 * $0 }
let erased = AnySource(Paired(a: squares, b: Counter(limit: 9).map(String.init)))
print(squares.sum, erased.pull()!, erased.drain(), erased.drain(), type(of: squares))
var sources: [any Source<Int>] = [Counter(limit: 2), squares]
print(sources[1].pull() ?? 0, sources.map { $0.drain() })
let height: Length<Meter> = Length<Foot>(value: 10).converted()
print(height, height.converted(to: Foot.self), type(of: height))
print(fold(1, 2, 3), fold("a", nil, "b") as String? ?? "", fold(["k": ["x": 1]], ["k": ["x": 2]]))
print(Set<Either<Int, String>>([.left(1), .right("1"), .left(1)]).count, Either<Int, Bool>.right(true), [Either<Int, Int>.left(2)])
print(Outer.Inner(t: 1, u: "u"), Outer<Bool>.Twice.self, (Optional(3) as Any) is any Monoid, ([1: 1.5] as Any) is any Monoid)
