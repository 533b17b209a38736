/// A decimal number: an integer of 128 bits times a power of ten from -128 to 127.
public struct Decimal: Hashable, Comparable, SignedNumeric, Strideable, Sendable {
  /// Without zeros at its end, as far as the exponent allows, so that equal values have equal fields.
  internal private(set) var _digits: UInt128 = 0
  private var _exponent: Int8 = 0
  internal private(set) var _isNegative = false
  public private(set) var isNaN = false

  public init() {}

  /// Drops digits that are too small to hold, and is NaN if the value is too large.
  internal init(_digits digits: UInt128, exponent: Int, isNegative: Bool) {
    var (digits, exponent) = (digits, exponent)
    // Wide division is slow, and a quotient has many zeros to lose.
    while digits > UInt64.max && exponent < 111 && digits.trailingZeroBitCount >= 16 {
      let (quotient, remainder) = digits.quotientAndRemainder(dividingBy: 10_000_000_000_000_000)
      if remainder != 0 { break }
      (digits, exponent) = (quotient, exponent + 16)
    }
    while digits != 0 && (exponent < -128 || exponent < 127 && digits & 1 == 0 && digits % 10 == 0)
    {
      digits /= 10
      exponent += 1
    }
    if digits == 0 { return }
    while exponent > 127 && digits <= UInt128.max / 10 {
      digits *= 10
      exponent -= 1
    }
    if exponent > 127 {
      isNaN = true
      return
    }
    (_digits, _exponent, _isNegative) = (digits, Int8(exponent), isNegative)
  }

  internal init(_integer value: Int128) {
    self.init(_digits: value.magnitude, exponent: 0, isNegative: value < 0)
  }

  public init(_ value: Int) { self.init(_integer: Int128(value)) }
  public init<T: BinaryInteger>(_ value: T) { self.init(_integer: Int128(value)) }
  public init(integerLiteral value: Int) { self.init(value) }

  public init?<T: BinaryInteger>(exactly source: T) {
    guard let digits = UInt128(exactly: source.magnitude) else { return nil }
    self.init(_digits: digits, exponent: 0, isNegative: source < 0)
  }

  /// The value scaled by tens until it just fits 64 bits, and so with the error of that scaling.
  public init(_ value: Double) {
    if value == 0 || !value.isFinite {
      self = value == 0 ? Decimal() : .nan
      return
    }
    var (scaled, exponent) = (value.magnitude, 0)
    while scaled < 0x1p64 {
      scaled *= 10
      exponent -= 1
    }
    while scaled >= 0x1p64 {
      scaled /= 10
      exponent += 1
    }
    self.init(_digits: UInt128(scaled), exponent: exponent, isNegative: value < 0)
  }

  public init(sign: FloatingPointSign, exponent: Int, significand: Decimal) {
    self.init(
      _digits: significand._digits, exponent: significand.exponent + exponent,
      isNegative: (sign == .minus) != significand._isNegative)
    if significand.isNaN { self = .nan }
  }

  public init(signOf: Decimal, magnitudeOf: Decimal) {
    self = signOf._isNegative ? -magnitudeOf.magnitude : magnitudeOf.magnitude
  }

  /// The number that `string` starts with.
  public init?(string: String, locale: Locale? = nil) {
    let text = string.replacing(locale?.decimalSeparator ?? ".", with: ".")
    guard let value = Scanner(string: text).scanDecimal() else { return nil }
    self = value
  }

  /// Drops the digits that don't fit.
  internal init(_ number: _DecimalDigits) {
    var (digits, used): (UInt128, Int) = (0, 0)
    for digit in number.digits {
      if digits > (UInt128.max - UInt128(digit)) / 10 { break }
      digits = digits * 10 + UInt128(digit)
      used += 1
    }
    self.init(_digits: digits, exponent: number.point - used, isNegative: number.isNegative)
  }

  public static var nan: Decimal {
    var result = Decimal()
    result.isNaN = true
    return result
  }

  public static var quietNaN: Decimal { nan }
  public static var radix: Int { 10 }
  public static var pi: Decimal { Decimal(string: "3.14159265358979323846264338327950288419")! }
  public static var leastFiniteMagnitude: Decimal { -greatestFiniteMagnitude }
  public static var leastNormalMagnitude: Decimal {
    .init(_digits: 1, exponent: -127, isNegative: false)
  }
  public static var leastNonzeroMagnitude: Decimal { leastNormalMagnitude }

  public static var greatestFiniteMagnitude: Decimal {
    Decimal(_digits: .max, exponent: 127, isNegative: false)
  }

  public var exponent: Int { Int(_exponent) }
  public var significand: Decimal { Decimal(_digits: _digits, exponent: 0, isNegative: false) }
  public var sign: FloatingPointSign { _isNegative ? .minus : .plus }
  public var magnitude: Decimal { _isNegative ? -self : self }
  public var isSignMinus: Bool { _isNegative }
  public var isZero: Bool { _digits == 0 && !isNaN }
  public var isNormal: Bool { _digits != 0 }
  public var isFinite: Bool { !isNaN }
  public var isInfinite: Bool { false }

  public var floatingPointClass: FloatingPointClassification {
    isNaN ? .quietNaN : isZero ? .positiveZero : _isNegative ? .negativeNormal : .positiveNormal
  }

  internal var _doubleValue: Double {
    if isNaN { return .nan }
    var value = Double(_digits)
    for _ in 0..<exponent.magnitude { value = exponent < 0 ? value / 10 : value * 10 }
    return _isNegative ? -value : value
  }

  public mutating func negate() { _isNegative = !_isNegative && isNormal }

  public static func == (lhs: Decimal, rhs: Decimal) -> Bool {
    (lhs._digits, lhs._exponent, lhs._isNegative, lhs.isNaN)
      == (rhs._digits, rhs._exponent, rhs._isNegative, rhs.isNaN)
  }

  /// NaN is less than every number.
  public static func < (lhs: Decimal, rhs: Decimal) -> Bool {
    if lhs.isNaN || rhs.isNaN { return !rhs.isNaN }
    return lhs._isNegative != rhs._isNegative ? lhs._isNegative : (lhs - rhs)._isNegative
  }

  public func isEqual(to other: Decimal) -> Bool { self == other }
  public func isLess(than other: Decimal) -> Bool { self < other }
  public func isLessThanOrEqualTo(_ other: Decimal) -> Bool { self <= other }
  public func distance(to other: Decimal) -> Decimal { other - self }
  public func advanced(by amount: Decimal) -> Decimal { self + amount }
}

extension Decimal: ExpressibleByFloatLiteral, CustomStringConvertible {
  public init(floatLiteral value: Double) { self.init(value) }

  internal var _spelled: _DecimalDigits {
    _DecimalDigits("\(_isNegative ? "-" : "")\(_digits)e\(exponent)")
  }

  public var description: String { isNaN ? "NaN" : _spelled.plainText }
}

/// JSON has its own form for a decimal; other coders get its text.
extension Decimal: Codable {
  public init(from decoder: any Decoder) throws {
    let container = try decoder.singleValueContainer()
    guard let value = Decimal(string: try container.decode(String.self)) else {
      throw DecodingError.dataCorruptedError(in: container, debugDescription: "Invalid decimal.")
    }
    self = value
  }

  public func encode(to encoder: any Encoder) throws { try description.encode(to: encoder) }
}
