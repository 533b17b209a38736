public func plain() {}
public func labeled(_ a: Int, to b: inout String, rest: Double...) throws -> Bool { a > 0 }
public func overloaded(_ a: Int) -> Int { a }
public func overloaded(_ a: Int) -> String { "" }
public func defaulted(a: Int = 1, line: Int = #line, transform: (Int) -> Int = { $0 + 1 }) {}
public func generic<S: Sequence>(_ items: S) -> [S.Element] where S.Element: Hashable { Array(items) }
public func opaqueParameter(_ value: some Equatable, other: any Collection<Int>) {}
public func delayed(_ value: @autoclosure () -> Int, later: @escaping @Sendable () -> Void) {}
public func größe(für wert: Int) {}
@inlinable public func inlined(_ n: Int) -> Int { helper(n) + 1 }
@usableFromInline func helper(_ n: Int) -> Int { hidden(n) }
@_alwaysEmitIntoClient public func copied() -> Int { 1 }
@_cdecl("c_entry") public func entry(_ n: Int32) -> Int32 { n }
func hidden(_ n: Int) -> Int { [n].map { $0 * secret() }[0] }
private func secret() -> Int { 2 }

infix operator <+>: AdditionPrecedence
prefix operator √
public func <+> (a: Int, b: Int) -> Int { a + b }
public prefix func √ (a: Double) -> Double { a.squareRoot() }

public let constant = 1
public var variable = [1, 2]
public let (left, right) = (1, "two")
public private(set) var guarded = 0
public var observed = 0 { didSet { hiddenCount += 1 } }
public var computed: Int { get { hiddenCount } set { hiddenCount = newValue } }
var hiddenCount = 0
