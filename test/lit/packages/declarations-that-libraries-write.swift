// RUN: %swiftc -typecheck -verify -parse-as-library %s

public protocol Mode { @inlinable func blockSize() -> Int }

// What the compiler derives is as usable as its type.
@usableFromInline enum Level: UInt8 { case low, high }
@inlinable func isBelow(_ a: Level, _ b: Level) -> Bool { a.rawValue < b.rawValue }

// A generic parameter wins over an alias in another constrained extension.
protocol Logs { associatedtype Entry }
protocol Makes { static func make() -> Int }
struct Box<W> {}
extension Box where W: Logs { typealias W = W.Entry }
extension Box where W: Makes { static func make() -> Int { W.make() } }

// A member of a constrained extension is hidden, not overridden.
class Base<F> {}
extension Base where F: Makes { func peek() -> Int { 1 } }
final class Derived<F>: Base<F> {}
extension Derived where F: Makes { func peek() -> Int { 2 } }

// An unavailable conformance promises nothing about what is stored.
public struct Cursor<Elements: Sequence> { var iterator: Elements.Iterator? }
@available(*, unavailable) extension Cursor: Sendable {}

@_functionBuilder // expected-warning {{renamed to '@resultBuilder'}}
struct Sum { static func buildBlock(_ terms: Int...) -> Int { terms.reduce(0, +) } }
@Sum func three() -> Int { 1; 2 }
