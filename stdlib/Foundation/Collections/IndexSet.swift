/// A set of integers that are not negative, kept as ranges and walked in order.
public struct IndexSet: SetAlgebra, BidirectionalCollection, Hashable, Sendable,
  CustomStringConvertible
{
  public typealias Element = Int

  public struct Index: Comparable, Sendable {
    fileprivate let range: Int
    fileprivate let offset: Int

    public static func < (lhs: Index, rhs: Index) -> Bool {
      (lhs.range, lhs.offset) < (rhs.range, rhs.offset)
    }
  }

  private var _members = RangeSet<Int>()

  private init(members: RangeSet<Int>) { _members = members }

  public init() {}
  public init(integer: Int) { insert(integer) }
  public init(integersIn range: some RangeExpression<Int>) { insert(integersIn: range) }

  private static func _bounds(_ range: some RangeExpression<Int>) -> Range<Int> {
    range.relative(to: 0..<Int.max)
  }

  public var rangeView: [Range<Int>] { _members.ranges }
  public var isEmpty: Bool { _members.isEmpty }
  public var count: Int { rangeView.reduce(0) { $0 + $1.count } }
  public var description: String { "\(count) indexes" }
  public var startIndex: Index { Index(range: 0, offset: 0) }
  public var endIndex: Index { Index(range: rangeView.count, offset: 0) }

  public subscript(position: Index) -> Int {
    rangeView[position.range].lowerBound + position.offset
  }

  public func index(after i: Index) -> Index {
    i.offset + 1 < rangeView[i.range].count
      ? Index(range: i.range, offset: i.offset + 1) : Index(range: i.range + 1, offset: 0)
  }

  public func index(before i: Index) -> Index {
    i.offset > 0
      ? Index(range: i.range, offset: i.offset - 1)
      : Index(range: i.range - 1, offset: rangeView[i.range - 1].count - 1)
  }

  private func _part(_ range: some RangeExpression<Int>) -> IndexSet {
    intersection(IndexSet(integersIn: range))
  }

  public func contains(_ integer: Int) -> Bool { _members.contains(integer) }
  public func contains(integersIn range: some RangeExpression<Int>) -> Bool {
    isSuperset(of: IndexSet(integersIn: range))
  }
  public func intersects(integersIn range: some RangeExpression<Int>) -> Bool {
    !_part(range).isEmpty
  }
  public func count(in range: some RangeExpression<Int>) -> Int { _part(range).count }
  public func integerGreaterThan(_ integer: Int) -> Int? {
    integerGreaterThanOrEqualTo(integer + 1)
  }
  public func integerGreaterThanOrEqualTo(_ integer: Int) -> Int? { _part(integer...).first }
  public func integerLessThan(_ integer: Int) -> Int? { _part(..<Swift.max(0, integer)).last }
  public func integerLessThanOrEqualTo(_ integer: Int) -> Int? { integerLessThan(integer + 1) }

  public func filteredIndexSet(includeInteger: (Int) throws -> Bool) rethrows -> IndexSet {
    IndexSet(try filter(includeInteger))
  }

  public mutating func insert(integersIn range: some RangeExpression<Int>) {
    _members.insert(contentsOf: IndexSet._bounds(range))
  }

  public mutating func remove(integersIn range: some RangeExpression<Int>) {
    _members.remove(contentsOf: IndexSet._bounds(range))
  }

  @discardableResult
  public mutating func insert(_ integer: Int) -> (inserted: Bool, memberAfterInsert: Int) {
    defer { _members.insert(contentsOf: integer..<integer + 1) }
    return (!contains(integer), integer)
  }

  @discardableResult
  public mutating func update(with integer: Int) -> Int? {
    insert(integer).inserted ? nil : integer
  }

  @discardableResult
  public mutating func remove(_ integer: Int) -> Int? {
    defer { _members.remove(contentsOf: integer..<integer + 1) }
    return contains(integer) ? integer : nil
  }

  public mutating func removeAll() { self = IndexSet() }

  public func union(_ other: IndexSet) -> IndexSet {
    IndexSet(members: _members.union(other._members))
  }
  public func intersection(_ other: IndexSet) -> IndexSet {
    IndexSet(members: _members.intersection(other._members))
  }

  public func symmetricDifference(_ other: IndexSet) -> IndexSet {
    IndexSet(members: _members.symmetricDifference(other._members))
  }

  public mutating func formUnion(_ other: IndexSet) { self = union(other) }
  public mutating func formIntersection(_ other: IndexSet) { self = intersection(other) }
  public mutating func formSymmetricDifference(_ other: IndexSet) {
    self = symmetricDifference(other)
  }
}

/// The way to an item in nested arrays.
public struct IndexPath: RandomAccessCollection, MutableCollection, ExpressibleByArrayLiteral,
  Comparable,
  Hashable, Codable, Sendable, CustomStringConvertible
{
  private var indexes: [Int]

  public init() { indexes = [] }
  public init(index: Int) { indexes = [index] }
  public init(indexes: some Sequence<Int>) { self.indexes = Array(indexes) }
  public init(arrayLiteral indexes: Int...) { self.indexes = indexes }

  public var startIndex: Int { 0 }
  public var endIndex: Int { indexes.count }
  public var description: String { indexes.description }

  public subscript(position: Int) -> Int {
    get { indexes[position] }
    set { indexes[position] = newValue }
  }

  public mutating func append(_ index: Int) { indexes.append(index) }
  public mutating func append(_ other: IndexPath) { indexes += other.indexes }
  public func appending(_ index: Int) -> IndexPath { self + [index] }
  public func appending(_ other: IndexPath) -> IndexPath { self + other }
  public func dropLast() -> IndexPath { IndexPath(indexes: indexes.dropLast()) }

  public static func + (lhs: IndexPath, rhs: IndexPath) -> IndexPath {
    IndexPath(indexes: lhs.indexes + rhs.indexes)
  }
  public static func < (lhs: IndexPath, rhs: IndexPath) -> Bool {
    lhs.lexicographicallyPrecedes(rhs)
  }
}
