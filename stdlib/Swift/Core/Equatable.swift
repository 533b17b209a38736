/// A type whose values can be tested for equality.
public protocol Equatable {
  static func == (lhs: Self, rhs: Self) -> Bool
}

extension Equatable {
  /// Whether two values differ.
  @inline(__always)
  public static func != (lhs: Self, rhs: Self) -> Bool {
    return !(lhs == rhs)
  }
}

/// Matches a value against an equal pattern in a `case`.
@inline(__always)
public func ~= <T: Equatable>(pattern: T, value: T) -> Bool {
  return pattern == value
}
