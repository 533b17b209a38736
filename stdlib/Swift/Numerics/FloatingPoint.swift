/// A floating-point type with the operations of IEEE 754.
public protocol FloatingPoint: SignedNumeric, Strideable, Hashable where Magnitude == Self {
  associatedtype Exponent: SignedInteger

  init(sign: FloatingPointSign, exponent: Exponent, significand: Self)
  init(signOf: Self, magnitudeOf: Self)
  init(_ value: Int)
  init<Source: BinaryInteger>(_ value: Source)

  static var radix: Int { get }
  static var nan: Self { get }
  static var signalingNaN: Self { get }
  static var infinity: Self { get }
  static var greatestFiniteMagnitude: Self { get }
  static var pi: Self { get }
  static var ulpOfOne: Self { get }
  static var leastNormalMagnitude: Self { get }
  static var leastNonzeroMagnitude: Self { get }

  /// The unit in the last place: the gap to the next value of greater magnitude.
  var ulp: Self { get }
  var sign: FloatingPointSign { get }
  var exponent: Exponent { get }
  var significand: Self { get }

  static func / (lhs: Self, rhs: Self) -> Self
  static func /= (lhs: inout Self, rhs: Self)

  /// The remainder of division rounded to the nearest integer.
  func remainder(dividingBy other: Self) -> Self
  mutating func formRemainder(dividingBy other: Self)

  /// The remainder of division rounded toward zero.
  func truncatingRemainder(dividingBy other: Self) -> Self
  mutating func formTruncatingRemainder(dividingBy other: Self)

  func squareRoot() -> Self
  mutating func formSquareRoot()

  /// `self + lhs * rhs`, rounded once.
  func addingProduct(_ lhs: Self, _ rhs: Self) -> Self
  mutating func addProduct(_ lhs: Self, _ rhs: Self)

  static func minimum(_ x: Self, _ y: Self) -> Self
  static func maximum(_ x: Self, _ y: Self) -> Self
  static func minimumMagnitude(_ x: Self, _ y: Self) -> Self
  static func maximumMagnitude(_ x: Self, _ y: Self) -> Self

  func rounded(_ rule: FloatingPointRoundingRule) -> Self
  mutating func round(_ rule: FloatingPointRoundingRule)

  var nextUp: Self { get }
  var nextDown: Self { get }

  func isEqual(to other: Self) -> Bool
  func isLess(than other: Self) -> Bool
  func isLessThanOrEqualTo(_ other: Self) -> Bool
  func isTotallyOrdered(belowOrEqualTo other: Self) -> Bool

  var isNormal: Bool { get }
  var isFinite: Bool { get }
  var isZero: Bool { get }
  var isSubnormal: Bool { get }
  var isInfinite: Bool { get }
  var isNaN: Bool { get }
  var isSignalingNaN: Bool { get }
  var isCanonical: Bool { get }
  var floatingPointClass: FloatingPointClassification { get }
}

/// The sign of a floating-point value.
public enum FloatingPointSign: Int, Sendable {
  case plus
  case minus
}

/// The classes of floating-point values.
public enum FloatingPointClassification: Sendable {
  case signalingNaN
  case quietNaN
  case negativeInfinity
  case negativeNormal
  case negativeSubnormal
  case negativeZero
  case positiveZero
  case positiveSubnormal
  case positiveNormal
  case positiveInfinity
}

/// A way to round to an integer.
public enum FloatingPointRoundingRule: Sendable {
  case toNearestOrAwayFromZero
  case toNearestOrEven
  case up
  case down
  case towardZero
  case awayFromZero
}

extension FloatingPoint {
  public static func == (lhs: Self, rhs: Self) -> Bool {
    return lhs.isEqual(to: rhs)
  }

  public static func < (lhs: Self, rhs: Self) -> Bool {
    return lhs.isLess(than: rhs)
  }

  public static func <= (lhs: Self, rhs: Self) -> Bool {
    return lhs.isLessThanOrEqualTo(rhs)
  }

  public static func > (lhs: Self, rhs: Self) -> Bool {
    return rhs.isLess(than: lhs)
  }

  public static func >= (lhs: Self, rhs: Self) -> Bool {
    return rhs.isLessThanOrEqualTo(lhs)
  }

  @available(*, unavailable, message: "use 'truncatingRemainder(dividingBy:)'")
  public static func % (lhs: Self, rhs: Self) -> Self { Builtin.unreachable() }

  public static var ulpOfOne: Self { return Self(1 as Int).ulp }

  public var nextDown: Self { return -((-self).nextUp) }

  public func rounded(_ rule: FloatingPointRoundingRule) -> Self {
    var result: Self = self
    result.round(rule)
    return result
  }

  /// The nearest integer, with halves rounded away from zero.
  public func rounded() -> Self {
    return rounded(.toNearestOrAwayFromZero)
  }

  public mutating func round() {
    round(.toNearestOrAwayFromZero)
  }

  public func remainder(dividingBy other: Self) -> Self {
    var result: Self = self
    result.formRemainder(dividingBy: other)
    return result
  }

  public func truncatingRemainder(dividingBy other: Self) -> Self {
    var result: Self = self
    result.formTruncatingRemainder(dividingBy: other)
    return result
  }

  public func squareRoot() -> Self {
    var result: Self = self
    result.formSquareRoot()
    return result
  }

  public func addingProduct(_ lhs: Self, _ rhs: Self) -> Self {
    var result: Self = self
    result.addProduct(lhs, rhs)
    return result
  }

  public static func minimum(_ x: Self, _ y: Self) -> Self {
    return x.isLessThanOrEqualTo(y) || y.isNaN ? x : y
  }

  public static func maximum(_ x: Self, _ y: Self) -> Self {
    return y.isLess(than: x) || y.isNaN ? x : y
  }

  public static func minimumMagnitude(_ x: Self, _ y: Self) -> Self {
    return x.magnitude.isLessThanOrEqualTo(y.magnitude) || y.isNaN ? x : y
  }

  public static func maximumMagnitude(_ x: Self, _ y: Self) -> Self {
    return y.magnitude.isLess(than: x.magnitude) || y.isNaN ? x : y
  }

  public var floatingPointClass: FloatingPointClassification {
    if isSignalingNaN { return .signalingNaN }
    if isNaN { return .quietNaN }
    let isNegative: Bool = sign == FloatingPointSign.minus
    if isInfinite { return isNegative ? .negativeInfinity : .positiveInfinity }
    if isNormal { return isNegative ? .negativeNormal : .positiveNormal }
    if isSubnormal { return isNegative ? .negativeSubnormal : .positiveSubnormal }
    return isNegative ? .negativeZero : .positiveZero
  }
}

/// A floating-point type of radix 2.
public protocol BinaryFloatingPoint: FloatingPoint, ExpressibleByFloatLiteral {
  associatedtype RawSignificand: UnsignedInteger
  associatedtype RawExponent: UnsignedInteger

  init(
    sign: FloatingPointSign, exponentBitPattern: RawExponent, significandBitPattern: RawSignificand)
  init(_ value: Float)
  init(_ value: Double)
  init<Source: BinaryFloatingPoint>(_ value: Source)
  init?<Source: BinaryFloatingPoint>(exactly value: Source)

  static var exponentBitCount: Int { get }
  static var significandBitCount: Int { get }

  var exponentBitPattern: RawExponent { get }
  var significandBitPattern: RawSignificand { get }

  /// The power of two, with this value's sign, that has this value's exponent.
  var binade: Self { get }

  /// The number of fraction bits needed to write the significand; -1 for zero, infinity and NaN.
  var significandWidth: Int { get }

  /// The nearest `Double`. Conversions between floating-point types go through it.
  var _asDouble: Double { get }
}

extension BinaryFloatingPoint {
  public static var radix: Int { return 2 }

  public var _asDouble: Double {
    if isNaN { return Double.nan }
    var size: Double = isZero ? 0 : Double.infinity
    if isFinite && !isZero {
      let fraction = Double(
        sign: .plus, exponent: 0 - Self.significandBitCount,
        significand: Double(significand.significandBitPattern))
      size = Double(sign: .plus, exponent: Int(exponent), significand: 1 + fraction)
    }
    return sign == FloatingPointSign.minus ? -size : size
  }

  public init<Source: BinaryFloatingPoint>(_ value: Source) {
    self = _specialize(value, for: Self.self) ?? Self(value._asDouble)
  }

  public init?<Source: BinaryFloatingPoint>(exactly value: Source) {
    let result = Self(value)
    if Source(result) != value { return nil }
    self = result
  }

  public init(signOf: Self, magnitudeOf: Self) {
    self.init(
      sign: signOf.sign, exponentBitPattern: magnitudeOf.exponentBitPattern,
      significandBitPattern: magnitudeOf.significandBitPattern)
  }

  public func isTotallyOrdered(belowOrEqualTo other: Self) -> Bool {
    let isNegative: Bool = sign == FloatingPointSign.minus
    if sign != other.sign { return isNegative }
    if exponentBitPattern != other.exponentBitPattern {
      return _isLess(exponentBitPattern, other.exponentBitPattern) != isNegative
    }
    if significandBitPattern != other.significandBitPattern {
      return _isLess(significandBitPattern, other.significandBitPattern) != isNegative
    }
    return true
  }
}
