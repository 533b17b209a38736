/// A set of values, kept as sorted ranges that are not empty and do not touch.
public struct RangeSet<Bound: Comparable>: Equatable, CustomStringConvertible {
  public typealias Ranges = [Range<Bound>]

  public private(set) var ranges: [Range<Bound>] = []

  public init() {}

  public init(_ range: Range<Bound>) {
    insert(contentsOf: range)
  }

  public init<S: Sequence>(_ ranges: S) where S.Element == Range<Bound> {
    for range in ranges.sorted(by: { $0.lowerBound < $1.lowerBound }) { insert(contentsOf: range) }
  }

  /// Makes the set of some `indices` of `collection`.
  public init<S: Sequence, C: Collection>(_ indices: S, within collection: C)
  where S.Element == Bound, C.Index == Bound {
    self.init(indices.map({ $0..<collection.index(after: $0) }))
  }

  public var isEmpty: Bool { return ranges.isEmpty }

  /// The first range that satisfies `predicate`, which all later ones must too; found by halving.
  private func _firstRange(where predicate: (Range<Bound>) -> Bool) -> Int {
    var (low, high) = (0, ranges.count)
    while low < high {
      let middle: Int = (low + high) / 2
      if predicate(ranges[middle]) { high = middle } else { low = middle + 1 }
    }
    return low
  }

  /// The place of the range that holds `value`.
  internal func _place(of value: Bound) -> Int? {
    let place: Int = _firstRange(where: { value < $0.upperBound })
    return place < ranges.count && ranges[place].lowerBound <= value ? place : nil
  }

  public func contains(_ value: Bound) -> Bool {
    return _place(of: value) != nil
  }

  /// The places of the ranges that overlap or touch `range`.
  private func _places(touching range: Range<Bound>) -> Range<Int> {
    let first: Int = _firstRange(where: { range.lowerBound <= $0.upperBound })
    return first..<_firstRange(where: { range.upperBound < $0.lowerBound })
  }

  public mutating func insert(contentsOf range: Range<Bound>) {
    if range.isEmpty { return }
    let places: Range<Int> = _places(touching: range)
    let lower: Bound = min(range.lowerBound, ranges[places].first?.lowerBound ?? range.lowerBound)
    let upper: Bound = max(range.upperBound, ranges[places].last?.upperBound ?? range.upperBound)
    ranges.replaceSubrange(places, with: CollectionOfOne(lower..<upper))
  }

  public mutating func remove(contentsOf range: Range<Bound>) {
    let places: Range<Int> = _places(touching: range)
    guard !range.isEmpty, let first = ranges[places].first, let last = ranges[places].last else {
      return
    }
    var rest: [Range<Bound>] = []
    if first.lowerBound < range.lowerBound { rest.append(first.lowerBound..<range.lowerBound) }
    if range.upperBound < last.upperBound { rest.append(range.upperBound..<last.upperBound) }
    ranges.replaceSubrange(places, with: rest)
  }

  /// Adds an index of `collection`, and tells whether it is new.
  @discardableResult
  public mutating func insert<C: Collection>(_ index: Bound, within collection: C) -> Bool
  where C.Index == Bound {
    defer { insert(contentsOf: index..<collection.index(after: index)) }
    return !contains(index)
  }

  public mutating func remove<C: Collection>(_ index: Bound, within collection: C)
  where C.Index == Bound {
    remove(contentsOf: index..<collection.index(after: index))
  }

  public func union(_ other: RangeSet<Bound>) -> RangeSet<Bound> {
    return RangeSet<Bound>(ranges + other.ranges)
  }

  public func subtracting(_ other: RangeSet<Bound>) -> RangeSet<Bound> {
    var result: RangeSet<Bound> = self
    result.subtract(other)
    return result
  }

  public func intersection(_ other: RangeSet<Bound>) -> RangeSet<Bound> {
    return subtracting(subtracting(other))
  }

  public func symmetricDifference(_ other: RangeSet<Bound>) -> RangeSet<Bound> {
    return subtracting(other).union(other.subtracting(self))
  }

  public mutating func subtract(_ other: RangeSet<Bound>) {
    for range in other.ranges { remove(contentsOf: range) }
  }

  public mutating func formUnion(_ other: RangeSet<Bound>) {
    self = union(other)
  }

  public mutating func formIntersection(_ other: RangeSet<Bound>) {
    self = intersection(other)
  }

  public mutating func formSymmetricDifference(_ other: RangeSet<Bound>) {
    self = symmetricDifference(other)
  }

  public func isSubset(of other: RangeSet<Bound>) -> Bool {
    return subtracting(other).isEmpty
  }

  public func isSuperset(of other: RangeSet<Bound>) -> Bool {
    return other.isSubset(of: self)
  }

  public func isStrictSubset(of other: RangeSet<Bound>) -> Bool {
    return self != other && isSubset(of: other)
  }

  public func isStrictSuperset(of other: RangeSet<Bound>) -> Bool {
    return other.isStrictSubset(of: self)
  }

  public func isDisjoint(_ other: RangeSet<Bound>) -> Bool {
    return intersection(other).isEmpty
  }

  public static func == (lhs: RangeSet<Bound>, rhs: RangeSet<Bound>) -> Bool {
    return lhs.ranges == rhs.ranges
  }

  public var description: String { return ranges.description }
}

extension RangeSet: Hashable where Bound: Hashable {
  public func hash(into hasher: inout Hasher) {
    hasher.combine(ranges)
  }
}
