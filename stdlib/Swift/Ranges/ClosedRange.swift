/// The values from a lower bound up to and including an upper bound.
public struct ClosedRange<Bound: Comparable>: RangeExpression, Equatable {
  public let lowerBound: Bound
  public let upperBound: Bound

  @inline(__always)
  internal init(_lower lower: Bound, upper: Bound) {
    lowerBound = lower
    upperBound = upper
  }

  /// Makes a range without checking that its bounds are in order.
  public init(uncheckedBounds bounds: (lower: Bound, upper: Bound)) {
    self.init(_lower: bounds.lower, upper: bounds.upper)
  }

  public var isEmpty: Bool { return false }

  @inline(__always)
  public func contains(_ element: Bound) -> Bool {
    return lowerBound <= element && element <= upperBound
  }

  public func relative<C: Collection>(to collection: C) -> Range<Bound> where C.Index == Bound {
    return Range<Bound>(_lower: lowerBound, upper: collection.index(after: upperBound))
  }

  /// This range with each bound moved to within `limits`.
  public func clamped(to limits: ClosedRange<Bound>) -> ClosedRange<Bound> {
    return ClosedRange<Bound>(
      _lower: _clamp(lowerBound, limits.lowerBound, limits.upperBound),
      upper: _clamp(upperBound, limits.lowerBound, limits.upperBound))
  }

  /// Whether the ranges have a value in common.
  public func overlaps(_ other: ClosedRange<Bound>) -> Bool {
    return other.lowerBound <= upperBound && lowerBound <= other.upperBound
  }

  /// Whether the ranges have a value in common.
  public func overlaps(_ other: Range<Bound>) -> Bool {
    return other.overlaps(self)
  }

  public static func == (lhs: ClosedRange<Bound>, rhs: ClosedRange<Bound>) -> Bool {
    return lhs.lowerBound == rhs.lowerBound && lhs.upperBound == rhs.upperBound
  }
}

extension ClosedRange: Sendable where Bound: Sendable {}

extension ClosedRange: Hashable where Bound: Hashable {
  public func hash(into hasher: inout Hasher) {
    hasher.combine(lowerBound)
    hasher.combine(upperBound)
  }
}

public typealias CountableClosedRange<Bound: Strideable> = ClosedRange<Bound>
where Bound.Stride: SignedInteger

extension ClosedRange: Sequence, Collection, BidirectionalCollection, RandomAccessCollection
where Bound: Strideable, Bound.Stride: SignedInteger {
  public typealias Element = Bound
  public typealias SubSequence = Slice<ClosedRange<Bound>>
  public typealias Indices = DefaultIndices<ClosedRange<Bound>>

  /// A position needs a case for the end, since the type may have no value past the upper bound.
  public enum Index: Comparable {
    case pastEnd
    case inRange(Bound)

    public static func == (lhs: Index, rhs: Index) -> Bool {
      return !(lhs < rhs) && !(rhs < lhs)
    }

    public static func < (lhs: Index, rhs: Index) -> Bool {
      guard case .inRange(let left) = lhs else { return false }
      guard case .inRange(let right) = rhs else { return true }
      return _isLess(left, right)
    }
  }

  public struct Iterator: IteratorProtocol, Sequence {
    public typealias Element = Bound

    internal var _current: Bound
    internal let _last: Bound
    internal var _isFinished: Bool

    @inline(__always)
    public mutating func next() -> Bound? {
      if _isFinished { return nil }
      let value: Bound = _current
      _isFinished = !_isLess(value, _last)
      _current = value._successor(upTo: _last)
      return Optional<Bound>.some(value)
    }
  }

  /// Makes the closed range with the values of `other`, which must not be empty.
  public init(_ other: Range<Bound>) {
    _precondition(!other.isEmpty, "Can't form an empty closed range")
    self.init(_lower: other.lowerBound, upper: other.upperBound.advanced(by: -1))
  }

  @inline(__always)
  public func makeIterator() -> Iterator {
    return Iterator(_current: lowerBound, _last: upperBound, _isFinished: false)
  }

  public var startIndex: Index { return Index.inRange(lowerBound) }

  public var endIndex: Index { return Index.pastEnd }

  public var count: Int { return Int(lowerBound.distance(to: upperBound)) + 1 }

  public subscript(position: Index) -> Bound {
    guard case .inRange(let value) = position else { _preconditionFailure("Index out of range") }
    return value
  }

  public func index(after i: Index) -> Index {
    guard case .inRange(let value) = i else { _preconditionFailure("Incrementing past end index") }
    if !_isLess(value, upperBound) { return Index.pastEnd }
    return Index.inRange(value._successor(upTo: upperBound))
  }

  public func index(before i: Index) -> Index {
    guard case .inRange(let value) = i else { return Index.inRange(upperBound) }
    _precondition(_isLess(lowerBound, value), "Incrementing past start index")
    return Index.inRange(value.advanced(by: -1))
  }

  public func index(_ i: Index, offsetBy distance: Int) -> Index {
    let offset: Int = _offset(of: i) + distance
    _precondition(offset >= 0, "Advancing past start index")
    _precondition(offset <= count, "Advancing past end index")
    if offset == count { return Index.pastEnd }
    return Index.inRange(lowerBound.advanced(by: Bound.Stride(offset)))
  }

  public func distance(from start: Index, to end: Index) -> Int {
    return _offset(of: end) - _offset(of: start)
  }

  internal func _offset(of position: Index) -> Int {
    guard case .inRange(let value) = position else { return count }
    return Int(lowerBound.distance(to: value))
  }

  public func _customContainsEquatableElement(_ element: Bound) -> Bool? {
    return lowerBound <= element && element <= upperBound
  }
}

extension ClosedRange.Index: Hashable
where Bound: Strideable, Bound.Stride: SignedInteger, Bound: Hashable {
  public func hash(into hasher: inout Hasher) {
    if case .inRange(let value) = self { hasher.combine(value) }
  }
}
