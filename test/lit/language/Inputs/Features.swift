public struct Point: Hashable {
  public var x = 1
  public private(set) var y = 2
  public var alias: Int { get { x } set { x = newValue } }
  public subscript(offset: Int) -> Int { x + offset }
  public init() {}
}
public let aliasPath = \Point.alias

@dynamicMemberLookup @dynamicCallable public struct Proxy {
  public var point = Point()
  public init() {}
  public subscript<T>(dynamicMember path: WritableKeyPath<Point, T>) -> T {
    get { point[keyPath: path] }
    set { point[keyPath: path] = newValue }
  }
  public func dynamicallyCall(withArguments values: [Int]) -> Int { values.count }
}

@propertyWrapper public struct Boxed<Value> {
  public var wrappedValue: Value
  public var projectedValue: Boxed { self }
  public init(wrappedValue: Value) { self.wrappedValue = wrappedValue }
}
public struct Holder {
  @Boxed public var value = 3
  public init() {}
}
@resultBuilder public enum Sum {
  public static func buildBlock(_ parts: Int...) -> Int { parts.reduce(0, +) }
}
public func total(@Sum _ parts: () -> Int) -> Int { parts() }
public protocol Summed { @Sum var body: Int { get } }

public enum Refusal: Error { case always }
public func refuse() throws(Refusal) { throw .always }

public protocol Job: ~Copyable { func run() }
public struct Ticket: ~Copyable, Job {
  let number: Int
  public init(_ number: Int) { self.number = number }
  public func run() { print("run", number) }
  public consuming func lose() { discard self }
  deinit { print("end", number) }
}
public func start(_ job: borrowing any Job & ~Copyable) { job.run() }

public func listed<each T>(_ values: repeat each T) -> (repeat [each T]) { (repeat [each values]) }
public func numbers() -> any Collection<Int> { [1] }
public var unwrapped: Int! = 4
@_disfavoredOverload public func pick(_: Int) -> String { "concrete" }
public func pick<T>(_: T) -> String { "generic" }
@_specialize(where T == Int) public func isSame<T: Equatable>(_ value: T) -> Bool { value == value }
@c public func exportedToC() -> Int32 { 2 }
public func `raw name`(`raw label` value: Int) -> Int { value }

public struct Row<let width: Int> {
  public var cells: [width of Int]
  public init(_ cells: [width of Int]) { self.cells = cells }
}
public func pair() -> Row<2> { Row([1, 2]) }

public protocol Reader { func read() }
public struct Unchecked: @unsafe Reader {
  public init() {}
  @unsafe public func read() { print("unchecked") }
}
public struct Renamed: Reader {
  public init() {}
  @_implements(Reader, read()) public func other() { print("other") }
}
public struct Window: ~Escapable {
  public let span: Span<Int>
  @_lifetime(copy span) public init(_ span: Span<Int>) { self.span = span }
}

@section("features") @used public let placed: Int = 5
@inline(always) public func inlined() -> Int { 6 }
@export(implementation) public func emitted() -> Int { 7 }
@export(interface) public func exported() -> Int { 8 }
@_alignment(16) public struct Aligned { public var byte: Int8 = 0 }
public actor Account {
  public let balance: Int
  public init(balance: Int) { self.balance = balance }
  public init() { self.init(balance: 9) }
}
@TaskLocal public var depth = 1
