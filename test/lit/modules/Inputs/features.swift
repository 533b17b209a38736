// A library with the newer features of the language. features-client.swift uses all of it.
public protocol Shape<Unit> {
  associatedtype Unit: Numeric
  var area: Unit { get }
}
private struct Square: Shape { let side: Int; var area: Int { side * side } }

// Opaque results
public func square(_ side: Int) -> some Shape<Int> { Square(side: side) }
public func doubled<S: Sequence>(_ items: S) -> some Sequence<S.Element> where S.Element: Numeric {
  items.lazy.map { $0 * 2 }
}
public func maybe(_ flag: Bool) -> (some CustomStringConvertible)? { flag ? 5 : nil }
public func pair() -> (some Equatable, some Collection<Character>) { (1.5, "two") }
public func local() -> some CustomStringConvertible {
  final class Hidden: CustomStringConvertible { var description: String { "hidden" } }
  return Hidden()
}
public protocol View { associatedtype Body; var body: Body { get } }
public struct Label: View {
  public var stored: some BinaryInteger = 7
  public init() {}
  public var body: some CustomStringConvertible { "label" }
  public subscript(n: Int) -> some Hashable { n + 1 }
}
open class Factory { public init() {}; public final func make() -> some Shape<Int> { square(3) } }

// Wrappers, init accessors and builders
@propertyWrapper public struct Clamped {
  var value: Int
  public init(wrappedValue: Int, to limit: Int = 9) { value = min(wrappedValue, limit) }
  public var wrappedValue: Int { get { value } set { value = min(newValue, 9) } }
  public var projectedValue: Bool { value == 9 }
}
public struct Volume { @Clamped(to: 5) public var level = 7; public init() {} }
public func clamp(@Clamped _ n: Int) -> Int { n }
public struct Angle {
  var half: Int
  public var degrees: Int {
    @storageRestrictions(initializes: half) init { half = newValue / 2 }
    get { half * 2 }
    set { half = newValue / 2 }
  }
  public init(degrees: Int) { self.degrees = degrees }
}
@resultBuilder public enum Lines {
  public static func buildBlock(_ parts: String...) -> String { parts.joined(separator: "|") }
  public static func buildOptional(_ part: String?) -> String { part ?? "-" }
}
public func lines(@Lines _ body: () -> String) -> String { body() }
public protocol Page { @Lines var text: String { get } }

// Key paths and dynamic members
public struct Record: Codable, Hashable {
  public var id: Int
  public private(set) var name = "n"
  public var twice: Int { get { id * 2 } set { id = newValue / 2 } }
  public init(id: Int) { self.id = id }
}
public func idPath() -> WritableKeyPath<Record, Int> { \.id }
@dynamicMemberLookup public struct Lens<Root> {
  var root: Root
  public init(_ root: Root) { self.root = root }
  public subscript<Value>(dynamicMember path: KeyPath<Root, Value>) -> Value { root[keyPath: path] }
}
@dynamicCallable public struct Sum {
  public init() {}
  public func dynamicallyCall(withArguments items: [Int]) -> Int { items.reduce(0, +) }
}
public struct Adder { public init() {}; public func callAsFunction(_ n: Int) -> Int { n + 1 } }

// Ownership
public struct Handle: ~Copyable {
  public let n: Int
  public init(_ n: Int) { self.n = n }
  public consuming func release() -> Int { let n = self.n; discard self; return n }
  deinit { print("close", n) }
}
public enum Slot<Item: ~Copyable>: ~Copyable { case empty, full(Item) }
extension Slot: Copyable where Item: Copyable {}
public protocol Resource: ~Copyable { borrowing func number() -> Int }
extension Handle: Resource { public borrowing func number() -> Int { n } }
public func number(of resource: borrowing some Resource & ~Copyable) -> Int { resource.number() }
public final class Owner { public var handle = Handle(8); public init() {} }

// Typed throws, packs and existentials
public enum Failure: Error { case bad }
public func attempt(_ n: Int) throws(Failure) -> Int { if n < 0 { throw .bad }; return n }
public func retry<T, E>(_ body: () throws(E) -> T) throws(E) -> T { try body() }
public func count<each T>(_ items: repeat each T) -> Int {
  var n = 0
  for _ in repeat each items { n += 1 }
  return n
}
public struct Row<each Cell> {
  public var cells: (repeat each Cell)
  public init(_ cells: repeat each Cell) { self.cells = (repeat each cells) }
}
public func anyShape() -> any Shape<Int> { Square(side: 4) }
public func forced() -> Int! { 6 }

// Concurrency
public func later() async -> Int { 4 }
public actor Counter { public var n = 0; public init() {}; public func bump() { n += 1 } }
public func peek(_ counter: isolated Counter) -> Int { counter.n }
@MainActor public func onMain(_ body: @MainActor @Sendable () -> Int) -> Int { body() }
public func hand(_ owner: sending Record) -> sending Record { owner }

// The newest syntax and attributes
public func `raw name`(`the label` n: Int, _ m: Int,) -> Int { n + m }
public struct Vector<let n: Int> {
  public var items: [n of Int]
  public init(_ item: Int) { items = InlineArray(repeating: item) }
}
public func total(_ span: Span<Int>) -> Int { var sum = 0; for i in span.indices { sum += span[i] }; return sum }
@unsafe public func risky() -> Int { 1 }
@c public func plainC(_ n: Int32) -> Int32 { n + 1 }
@_cdecl("named_c") public func namedC() -> Int32 { 2 }
@section("features") @used public let placed: Int = 3
@inline(always) public func eager() -> Int { 4 }
@export(implementation) public func copied() -> some Numeric { 5 }
@export(interface) public func linked() -> Int { 6 }
@_alwaysEmitIntoClient public func emitted<T>(_ value: T) -> [T] { [value, value] }
@_specialize(where T == Int) public func same<T>(_ value: T) -> T { value }
@_disfavoredOverload public func pick(_: Int) -> String { "disfavored" }
public func pick(_: some Numeric) -> String { "favored" }
@available(*, deprecated, renamed: "linked()") public func old() {}
public func line(_ n: Int = #line, in function: String = #function) -> String { "\(function):\(n > 0)" }
