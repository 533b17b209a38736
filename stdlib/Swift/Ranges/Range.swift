/// The values from a lower bound up to but not including an upper bound.
public struct Range<Bound: Comparable>: RangeExpression, Equatable {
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

  public var isEmpty: Bool { return lowerBound == upperBound }

  @inline(__always)
  public func contains(_ element: Bound) -> Bool {
    return lowerBound <= element && element < upperBound
  }

  public func relative<C: Collection>(to collection: C) -> Range<Bound> where C.Index == Bound {
    return self
  }

  /// This range with each bound moved to within `limits`.
  public func clamped(to limits: Range<Bound>) -> Range<Bound> {
    return Range<Bound>(
      _lower: _clamp(lowerBound, limits.lowerBound, limits.upperBound),
      upper: _clamp(upperBound, limits.lowerBound, limits.upperBound))
  }

  /// Whether the ranges have a value in common.
  public func overlaps(_ other: Range<Bound>) -> Bool {
    if isEmpty || other.isEmpty { return false }
    return other.lowerBound < upperBound && lowerBound < other.upperBound
  }

  /// Whether the ranges have a value in common.
  public func overlaps(_ other: ClosedRange<Bound>) -> Bool {
    return !isEmpty && other.lowerBound < upperBound && lowerBound <= other.upperBound
  }

  public static func == (lhs: Range<Bound>, rhs: Range<Bound>) -> Bool {
    return lhs.lowerBound == rhs.lowerBound && lhs.upperBound == rhs.upperBound
  }
}

internal func _clamp<T: Comparable>(_ value: T, _ lowest: T, _ highest: T) -> T {
  if value < lowest { return lowest }
  return highest < value ? highest : value
}

extension Range: Sendable where Bound: Sendable {}

extension Range: Hashable where Bound: Hashable {
  public func hash(into hasher: inout Hasher) {
    hasher.combine(lowerBound)
    hasher.combine(upperBound)
  }
}

public typealias CountableRange<Bound: Strideable> = Range<Bound> where Bound.Stride: SignedInteger

extension Range: Sequence, Collection, BidirectionalCollection, RandomAccessCollection
where Bound: Strideable, Bound.Stride: SignedInteger {
  public typealias Element = Bound
  public typealias Index = Bound
  public typealias Indices = Range<Bound>
  public typealias SubSequence = Range<Bound>
  public typealias Iterator = IndexingIterator<Range<Bound>>

  /// Makes the half-open range with the values of `other`.
  public init(_ other: ClosedRange<Bound>) {
    self.init(_lower: other.lowerBound, upper: other.upperBound.advanced(by: 1))
  }

  @inline(__always) public var startIndex: Bound { return lowerBound }

  @inline(__always) public var endIndex: Bound { return upperBound }

  public var indices: Range<Bound> { return self }

  public subscript(position: Bound) -> Bound {
    _precondition(lowerBound <= position && _isLess(position, upperBound), "Index out of range")
    return position
  }

  public subscript(bounds: Range<Bound>) -> Range<Bound> {
    return bounds
  }

  @inline(__always)
  public func _nextElement(at position: inout Bound) -> Bound? {
    let value: Bound = position
    if !_isLess(value, upperBound) { return nil }
    position = value._successor(upTo: upperBound)
    return Optional<Bound>.some(value)
  }

  public func index(after i: Bound) -> Bound {
    _precondition(_isLess(i, upperBound), "Index out of bounds")
    return i._successor(upTo: upperBound)
  }

  public func index(before i: Bound) -> Bound {
    _precondition(_isLess(lowerBound, i), "Index out of bounds")
    return i.advanced(by: -1)
  }

  public func index(_ i: Bound, offsetBy distance: Int) -> Bound {
    let result: Bound = i.advanced(by: Bound.Stride(distance))
    _precondition(lowerBound <= result && result <= upperBound, "Index out of bounds")
    return result
  }

  public func distance(from start: Bound, to end: Bound) -> Int {
    return Int(start.distance(to: end))
  }

  public func _customIndexOfEquatableElement(_ element: Bound) -> Bound?? {
    return .some(lowerBound <= element && _isLess(element, upperBound) ? element : nil)
  }

  public func _customContainsEquatableElement(_ element: Bound) -> Bool? {
    return lowerBound <= element && _isLess(element, upperBound)
  }
}
