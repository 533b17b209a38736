/// An integer type with a binary, two's-complement view of its values.
public protocol BinaryInteger: Hashable, Numeric, CustomStringConvertible, Strideable
where Magnitude: BinaryInteger, Magnitude.Magnitude == Magnitude {
  associatedtype Words: RandomAccessCollection where Words.Element == UInt, Words.Index == Int

  static var isSigned: Bool { get }

  init?<T: BinaryFloatingPoint>(exactly source: T)

  /// Rounds `source` toward zero. The result must be representable.
  init<T: BinaryFloatingPoint>(_ source: T)

  /// Converts `source`, which must be representable.
  init<T: BinaryInteger>(_ source: T)

  /// Sign-extends or truncates the bits of `source`.
  init<T: BinaryInteger>(truncatingIfNeeded source: T)

  /// Makes the representable value nearest to `source`.
  init<T: BinaryInteger>(clamping source: T)

  /// The two's-complement form, from the least significant word to the most.
  var words: Words { get }

  var bitWidth: Int { get }

  var trailingZeroBitCount: Int { get }

  static func / (lhs: Self, rhs: Self) -> Self
  static func /= (lhs: inout Self, rhs: Self)
  static func % (lhs: Self, rhs: Self) -> Self
  static func %= (lhs: inout Self, rhs: Self)
  static prefix func ~ (x: Self) -> Self
  static func & (lhs: Self, rhs: Self) -> Self
  static func &= (lhs: inout Self, rhs: Self)
  static func | (lhs: Self, rhs: Self) -> Self
  static func |= (lhs: inout Self, rhs: Self)
  static func ^ (lhs: Self, rhs: Self) -> Self
  static func ^= (lhs: inout Self, rhs: Self)
  static func >> <RHS: BinaryInteger>(lhs: Self, rhs: RHS) -> Self
  static func >>= <RHS: BinaryInteger>(lhs: inout Self, rhs: RHS)
  static func << <RHS: BinaryInteger>(lhs: Self, rhs: RHS) -> Self
  static func <<= <RHS: BinaryInteger>(lhs: inout Self, rhs: RHS)

  func quotientAndRemainder(dividingBy rhs: Self) -> (quotient: Self, remainder: Self)

  func isMultiple(of other: Self) -> Bool

  /// -1, 0 or 1, by the sign of the value.
  func signum() -> Self

  /// The low 128 bits of the sign-extended value. Conversions between integers go through it.
  var _lowBits: UInt128 { get }

  var _isNegative: Bool { get }
}

/// An integer type with negative values.
public protocol SignedInteger: BinaryInteger, SignedNumeric {}

/// An integer type without negative values.
public protocol UnsignedInteger: BinaryInteger {}

extension SignedInteger {
  public static var isSigned: Bool { return true }
}

extension UnsignedInteger {
  public static var isSigned: Bool { return false }

  public var magnitude: Self { return self }
}

/// Converts between integer types, as the context asks. The value must be representable.
public func numericCast<T: BinaryInteger, U: BinaryInteger>(_ x: T) -> U {
  return U(x)
}

extension BinaryInteger {
  /// Makes zero.
  public init() {
    self = Self.zero
  }

  public var _lowBits: UInt128 {
    let all: Words = words
    let fill: UInt = _isNegative ? UInt.max : 0
    let low: UInt = all.isEmpty ? fill : all[all.startIndex]
    let high: UInt = all.count < 2 ? fill : all[all.startIndex + 1]
    return UInt128(high) &<< 64 | UInt128(low)
  }

  public var _isNegative: Bool { return Self.isSigned && _isLess(self, Self.zero) }

  /// The value, if it lies within the 128-bit type of the same signedness, as that type's bits.
  @inline(__always)
  internal var _checkedLowBits: UInt128 {
    let bits: UInt128 = _lowBits
    if bitWidth > 128 {
      let fits: Bool = Self.isSigned ? self == Int128(bitPattern: bits) : self == bits
      _precondition(fits, "Not enough bits to represent the passed value")
    }
    return bits
  }

  public var _lowWord: UInt { return UInt(truncatingIfNeeded: _lowBits) }

  /// The position of the highest set bit of this value, which must be positive.
  public func _binaryLogarithm() -> Int {
    _precondition(_isLess(Self.zero, self), "The logarithm needs a positive value")
    let all: Words = words
    let top: Int = all.lastIndex(where: { $0 != 0 })!
    return (top - all.startIndex) * 64 + 63 - all[top].leadingZeroBitCount
  }

  public func signum() -> Self {
    if _isNegative { return Self(truncatingIfNeeded: -1 as Int) }
    return _areEqual(self, Self.zero) ? Self.zero : Self(truncatingIfNeeded: 1 as Int)
  }

  public func quotientAndRemainder(dividingBy rhs: Self) -> (quotient: Self, remainder: Self) {
    return (quotient: self / rhs, remainder: self % rhs)
  }

  public func isMultiple(of other: Self) -> Bool {
    if _areEqual(other, Self.zero) { return _areEqual(self, Self.zero) }
    // Magnitudes avoid the overflow in `Self.min % -1`.
    return _areEqual(magnitude % other.magnitude, Magnitude.zero)
  }

  public func distance(to other: Self) -> Int {
    if Self.isSigned && _isNegative != other._isNegative {
      // The difference may not fit in `Self`.
      return Int(other) - Int(self)
    }
    if Self.isSigned || !_isLess(other, self) { return Int(other - self) }
    return 0 - Int(self - other)
  }

  public func advanced(by n: Int) -> Self {
    if bitWidth < 64 { return Self(Int(self) + n) }
    if Self.isSigned || n >= 0 { return self + Self(n) }
    return self - Self(n.magnitude)
  }

  public static func & (lhs: Self, rhs: Self) -> Self {
    var result: Self = lhs
    result &= rhs
    return result
  }

  public static func | (lhs: Self, rhs: Self) -> Self {
    var result: Self = lhs
    result |= rhs
    return result
  }

  public static func ^ (lhs: Self, rhs: Self) -> Self {
    var result: Self = lhs
    result ^= rhs
    return result
  }

  public static func >> <RHS: BinaryInteger>(lhs: Self, rhs: RHS) -> Self {
    var result: Self = lhs
    result >>= rhs
    return result
  }

  public static func << <RHS: BinaryInteger>(lhs: Self, rhs: RHS) -> Self {
    var result: Self = lhs
    result <<= rhs
    return result
  }
}
