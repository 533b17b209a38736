public struct Point: Hashable {
  public var x = 0
  public let y: Int
  public var name: String?
  public private(set) var moves = 0
  public var watched = 0 { willSet { moves += 1 } }
  var tag = Tag()
  public static let origin = Point(y: 0)
  public static var count = 0
  public init(y: Int) { self.y = y }
  public subscript(axis axis: Int) -> Int { get { x } set { x = newValue } }
  public var inPlace: Int { _read { yield x } _modify { yield &x } }
  public struct Nested { public init() {} }
}

struct Tag: Hashable { var value = 1 }
private func secret() -> Int { 3 }

public struct Cache { public lazy var total = secret() }

@frozen public struct Pair<First, Second> {
  public var first: First
  public var second: Second
  public var uses = 0 { didSet {} }
  public init(_ first: First, _ second: Second) { (self.first, self.second) = (first, second) }
}
extension Pair: Equatable where First: Equatable, Second: Equatable {}
public extension Pair where First == Second { var both: [First] { [first, second] } }

public enum Direction: String, CaseIterable { case north, south = "S" }
public indirect enum Tree<Value> { case leaf, node(Tree, value: Value, depth: Int = 0) }
@frozen public enum Level: Comparable { case low, high }

public struct Countdown: Sequence, IteratorProtocol {
  var remaining = 3
  public init() {}
  public mutating func next() -> Int? { remaining -= 1; return remaining < 0 ? nil : remaining }
}
