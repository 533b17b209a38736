// Sorting by a list of criteria.

public enum SortOrder: Hashable, Codable, Sendable {
  case forward, reverse
}

public protocol SortComparator<Compared> {
  associatedtype Compared

  var order: SortOrder { get set }
  func compare(_ lhs: Compared, _ rhs: Compared) -> ComparisonResult
}

/// Compares values by one of their properties.
public struct KeyPathComparator<Compared>: SortComparator {
  public let keyPath: PartialKeyPath<Compared>
  public var order: SortOrder
  private let _compare: (Compared, Compared) -> ComparisonResult

  public init<Value: Comparable>(_ keyPath: KeyPath<Compared, Value>, order: SortOrder = .forward) {
    (self.keyPath, self.order) = (keyPath, order)
    _compare = { ComparisonResult(comparing: $0[keyPath: keyPath], with: $1[keyPath: keyPath]) }
  }

  /// `nil` comes before every value.
  public init<Value: Comparable>(_ keyPath: KeyPath<Compared, Value?>, order: SortOrder = .forward)
  {
    (self.keyPath, self.order) = (keyPath, order)
    _compare = { first, second in
      switch (first[keyPath: keyPath], second[keyPath: keyPath]) {
      case (let left?, let right?): ComparisonResult(comparing: left, with: right)
      case (let left, let right):
        ComparisonResult(comparing: left == nil ? 0 : 1, with: right == nil ? 0 : 1)
      }
    }
  }

  public func compare(_ lhs: Compared, _ rhs: Compared) -> ComparisonResult {
    order == .forward ? _compare(lhs, rhs) : _compare(rhs, lhs)
  }
}

public typealias SortDescriptor = KeyPathComparator

extension Sequence {
  public func sorted<C: SortComparator>(using comparator: C) -> [Element]
  where C.Compared == Element {
    sorted { comparator.compare($0, $1) == .orderedAscending }
  }

  /// Each comparator settles what those before it find equal.
  public func sorted<S: Sequence, C: SortComparator>(using comparators: S) -> [Element]
  where S.Element == C, C.Compared == Element {
    comparators.reversed().reduce(Array(self)) { $0.sorted(using: $1) }
  }
}

extension MutableCollection where Self: RandomAccessCollection {
  public mutating func sort<C: SortComparator>(using comparator: C) where C.Compared == Element {
    sort { comparator.compare($0, $1) == .orderedAscending }
  }

  public mutating func sort<S: Sequence, C: SortComparator>(using comparators: S)
  where S.Element == C, C.Compared == Element {
    for comparator in comparators.reversed() { sort(using: comparator) }
  }
}
