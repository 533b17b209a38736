// Comparison of integers of different types, by their mathematical values.

/// Compares through the `Comparable` conformance, whatever other `<` the caller's type may have.
@inline(__always)
internal func _isLess<T: Comparable>(_ lhs: T, _ rhs: T) -> Bool {
  return lhs < rhs
}

extension BinaryInteger {
  /// Whether `Self` can hold `other`, given that the two have the same sign. If not, the opposite
  /// conversion is exact.
  @inline(__always)
  internal func _canHold<Other: BinaryInteger>(_ other: Other) -> Bool {
    if bitWidth == other.bitWidth { return !Self.isSigned }
    return bitWidth > other.bitWidth
  }

  @inline(__always)
  public static func == <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Bool {
    if lhs._isNegative != rhs._isNegative { return false }
    if lhs._canHold(rhs) { return _areEqual(lhs, Self(truncatingIfNeeded: rhs)) }
    return _areEqual(Other(truncatingIfNeeded: lhs), rhs)
  }

  @inline(__always)
  public static func < <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Bool {
    if lhs._isNegative != rhs._isNegative { return lhs._isNegative }
    if lhs._canHold(rhs) { return _isLess(lhs, Self(truncatingIfNeeded: rhs)) }
    return _isLess(Other(truncatingIfNeeded: lhs), rhs)
  }

  public static func != <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Bool {
    return !(lhs == rhs)
  }

  public static func <= <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Bool {
    return !(rhs < lhs)
  }

  public static func >= <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Bool {
    return !(lhs < rhs)
  }

  public static func > <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Bool {
    return rhs < lhs
  }

  // For operands of one type, these are more specific than both the forms above and the defaults
  // of `Equatable` and `Comparable`, and so settle the choice between them.

  public static func != (lhs: Self, rhs: Self) -> Bool {
    return !_areEqual(lhs, rhs)
  }

  public static func <= (lhs: Self, rhs: Self) -> Bool {
    return !_isLess(rhs, lhs)
  }

  public static func >= (lhs: Self, rhs: Self) -> Bool {
    return !_isLess(lhs, rhs)
  }

  public static func > (lhs: Self, rhs: Self) -> Bool {
    return _isLess(rhs, lhs)
  }
}
