/// A type whose values can be added and subtracted.
public protocol AdditiveArithmetic: Equatable {
  static var zero: Self { get }
  static func + (lhs: Self, rhs: Self) -> Self
  static func += (lhs: inout Self, rhs: Self)
  static func - (lhs: Self, rhs: Self) -> Self
  static func -= (lhs: inout Self, rhs: Self)
}

extension AdditiveArithmetic {
  public static func += (lhs: inout Self, rhs: Self) {
    lhs = lhs + rhs
  }

  public static func -= (lhs: inout Self, rhs: Self) {
    lhs = lhs - rhs
  }

  @_transparent
  public static prefix func + (x: Self) -> Self {
    return x
  }
}

extension AdditiveArithmetic where Self: ExpressibleByIntegerLiteral {
  public static var zero: Self { return 0 }
}

/// A type whose values can also be multiplied.
public protocol Numeric: AdditiveArithmetic, ExpressibleByIntegerLiteral {
  associatedtype Magnitude: Comparable, Numeric

  /// Makes the value equal to `source`, or gives `nil` if this type has none.
  init?<T: BinaryInteger>(exactly source: T)

  /// The distance from zero.
  var magnitude: Magnitude { get }

  static func * (lhs: Self, rhs: Self) -> Self
  static func *= (lhs: inout Self, rhs: Self)
}

/// A numeric type with negative values.
public protocol SignedNumeric: Numeric {
  static prefix func - (operand: Self) -> Self

  /// Replaces the value with its additive inverse.
  mutating func negate()

  /// What `abs` gives, for types that have a better way than a comparison with zero.
  var _absoluteValue: Self? { get }
}

extension SignedNumeric {
  public static prefix func - (operand: Self) -> Self {
    var result: Self = operand
    result.negate()
    return result
  }

  public mutating func negate() {
    self = Self.zero - self
  }

  public var _absoluteValue: Self? { return nil }
}

/// The absolute value of `x`, which must be representable.
@inline(__always)
public func abs<T: SignedNumeric & Comparable>(_ x: T) -> T {
  if let result = x._absoluteValue { return result }
  if x < T.zero { return -x }
  return x
}
