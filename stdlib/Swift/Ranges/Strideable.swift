/// A type whose values lie on a line, so that they can be offset and measured.
public protocol Strideable<Stride>: Comparable {
  associatedtype Stride: SignedNumeric, Comparable

  /// How far `other` lies from this value.
  func distance(to other: Self) -> Stride

  /// The value that lies `n` from this one.
  func advanced(by n: Stride) -> Self

  /// The value one step on, if this one is below `limit`. At `limit` it may be any value, which
  /// lets integers count with neither a branch nor an overflow check.
  func _successor(upTo limit: Self) -> Self

  /// The value after this one in a stride, which is `count` steps from `start`; `nil` if the type
  /// has no such value.
  func _step(from start: Self, by stride: Stride, count: Int) -> Self?
}

extension Strideable {
  public static func < (x: Self, y: Self) -> Bool {
    return Stride.zero < x.distance(to: y)
  }

  public static func == (x: Self, y: Self) -> Bool {
    return x.distance(to: y) == Stride.zero
  }

  public func _successor(upTo limit: Self) -> Self {
    return _isLess(self, limit) ? advanced(by: 1) : self
  }

  public func _step(from start: Self, by stride: Stride, count: Int) -> Self? {
    return advanced(by: stride)
  }
}

extension FixedWidthInteger {
  @inline(__always)
  public func _step(from start: Self, by stride: Stride, count: Int) -> Self? {
    guard let size = Self(exactly: stride.magnitude) else { return nil }
    let result: (partialValue: Self, overflow: Bool) =
      stride._isNegative ? subtractingReportingOverflow(size) : addingReportingOverflow(size)
    if result.overflow { return nil }
    return result.partialValue
  }
}
