/// A range of values, perhaps open at an end, that can name a run of a collection's indices.
public protocol RangeExpression<Bound> {
  associatedtype Bound: Comparable

  /// The half-open range of the indices of `collection` that this names.
  func relative<C: Collection>(to collection: C) -> Range<Bound> where C.Index == Bound

  func contains(_ element: Bound) -> Bool
}

extension RangeExpression {
  /// Matches a value against a range in a `case`.
  @inline(__always)
  public static func ~= (pattern: Self, value: Bound) -> Bool {
    return pattern.contains(value)
  }
}

extension Comparable {
  /// The range from `minimum` up to but not including `maximum`.
  @inline(__always)
  public static func ..< (minimum: Self, maximum: Self) -> Range<Self> {
    _precondition(minimum <= maximum, "Range requires lowerBound <= upperBound")
    return Range<Self>(_lower: minimum, upper: maximum)
  }

  /// The range from `minimum` up to and including `maximum`.
  @inline(__always)
  public static func ... (minimum: Self, maximum: Self) -> ClosedRange<Self> {
    _precondition(minimum <= maximum, "Range requires lowerBound <= upperBound")
    return ClosedRange<Self>(_lower: minimum, upper: maximum)
  }

  public static prefix func ..< (maximum: Self) -> PartialRangeUpTo<Self> {
    return PartialRangeUpTo<Self>(maximum)
  }

  public static prefix func ... (maximum: Self) -> PartialRangeThrough<Self> {
    return PartialRangeThrough<Self>(maximum)
  }

  public static postfix func ... (minimum: Self) -> PartialRangeFrom<Self> {
    return PartialRangeFrom<Self>(minimum)
  }
}

/// The values below a bound.
public struct PartialRangeUpTo<Bound: Comparable>: RangeExpression {
  public let upperBound: Bound

  public init(_ upperBound: Bound) {
    self.upperBound = upperBound
  }

  public func relative<C: Collection>(to collection: C) -> Range<Bound> where C.Index == Bound {
    return collection.startIndex..<upperBound
  }

  public func contains(_ element: Bound) -> Bool {
    return element < upperBound
  }
}

/// The values up to and including a bound.
public struct PartialRangeThrough<Bound: Comparable>: RangeExpression {
  public let upperBound: Bound

  public init(_ upperBound: Bound) {
    self.upperBound = upperBound
  }

  public func relative<C: Collection>(to collection: C) -> Range<Bound> where C.Index == Bound {
    return collection.startIndex..<collection.index(after: upperBound)
  }

  public func contains(_ element: Bound) -> Bool {
    return element <= upperBound
  }
}

/// The values from a bound on.
public struct PartialRangeFrom<Bound: Comparable>: RangeExpression {
  public let lowerBound: Bound

  public init(_ lowerBound: Bound) {
    self.lowerBound = lowerBound
  }

  public func relative<C: Collection>(to collection: C) -> Range<Bound> where C.Index == Bound {
    return lowerBound..<collection.endIndex
  }

  public func contains(_ element: Bound) -> Bool {
    return lowerBound <= element
  }
}

extension PartialRangeFrom: Sequence where Bound: Strideable, Bound.Stride: SignedInteger {
  public typealias Element = Bound

  public struct Iterator: IteratorProtocol {
    public typealias Element = Bound

    internal var _current: Bound

    public mutating func next() -> Bound? {
      let value: Bound = _current
      _current = value.advanced(by: 1)
      return Optional<Bound>.some(value)
    }
  }

  public func makeIterator() -> Iterator {
    return Iterator(_current: lowerBound)
  }
}

public typealias CountablePartialRangeFrom<Bound: Strideable> = PartialRangeFrom<Bound>
where Bound.Stride: SignedInteger

/// Gives a bare `...` a type: that of this operator, used as a function value.
public enum UnboundedRange_ {
  public static postfix func ... (_: UnboundedRange_) {}
}

/// The type of `...`, which names all indices of a collection.
public typealias UnboundedRange = (UnboundedRange_) -> Void

extension Collection {
  public subscript<R: RangeExpression>(r: R) -> SubSequence where R.Bound == Index {
    let bounds: Range<Index> = r.relative(to: self)
    return self[bounds]
  }

  public subscript(x: UnboundedRange) -> SubSequence {
    return suffix(from: startIndex)
  }
}

extension MutableCollection {
  public subscript<R: RangeExpression>(r: R) -> SubSequence where R.Bound == Index {
    get {
      let bounds: Range<Index> = r.relative(to: self)
      return self[bounds]
    }
    set {
      let bounds: Range<Index> = r.relative(to: self)
      self[bounds] = newValue
    }
  }

  public subscript(x: UnboundedRange) -> SubSequence {
    get { return suffix(from: startIndex) }
    set { self[Range<Index>(_lower: startIndex, upper: endIndex)] = newValue }
  }
}
