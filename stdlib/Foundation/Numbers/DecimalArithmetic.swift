// Arithmetic on decimals. A result with too many digits loses its last ones.

extension Decimal {
  /// `high` and `low` are the halves of 256 bits of digits.
  private init(high: UInt128, low: UInt128, exponent: Int, isNegative: Bool) {
    var (high, low, exponent) = (high, low, exponent)
    while high != 0 {
      (high, low) = Decimal._divide(high, low, by: 10)
      exponent += 1
    }
    self.init(_digits: low, exponent: exponent, isNegative: isNegative)
  }

  private static func _divide(_ high: UInt128, _ low: UInt128, by divisor: UInt128) -> (
    UInt128, UInt128
  ) {
    (high / divisor, divisor.dividingFullWidth((high: high % divisor, low: low)).quotient)
  }

  public static func + (lhs: Decimal, rhs: Decimal) -> Decimal {
    if lhs.isNaN || rhs.isNaN { return .nan }
    if lhs.isZero || rhs.isZero { return lhs.isZero ? rhs : lhs }
    if lhs.exponent < rhs.exponent { return rhs + lhs }
    var (left, right, exponent) = (lhs._digits, rhs._digits, lhs.exponent)
    while exponent > rhs.exponent && left <= UInt128.max / 10 {
      left *= 10
      exponent -= 1
    }
    if exponent > rhs.exponent {
      // Foundation then scales only by what the unused 16-bit words of the digits can hold.
      let places = Int(Double(lhs._digits.leadingZeroBitCount / 16) * log10(65536.0))
      (left, exponent) = (lhs._digits, lhs.exponent - places)
      for _ in 0..<places { left *= 10 }
      for _ in rhs.exponent..<exponent { right /= 10 }
    }
    if lhs._isNegative == rhs._isNegative {
      let (sum, carries) = left.addingReportingOverflow(right)
      return Decimal(
        high: carries ? 1 : 0, low: sum, exponent: exponent, isNegative: lhs._isNegative)
    }
    return Decimal(
      _digits: left < right ? right - left : left - right, exponent: exponent,
      isNegative: left < right ? rhs._isNegative : lhs._isNegative)
  }

  public static func - (lhs: Decimal, rhs: Decimal) -> Decimal { lhs + -rhs }

  public static func * (lhs: Decimal, rhs: Decimal) -> Decimal {
    if lhs.isNaN || rhs.isNaN { return .nan }
    let (high, low) = lhs._digits.multipliedFullWidth(by: rhs._digits)
    return Decimal(
      high: high, low: low, exponent: lhs.exponent + rhs.exponent,
      isNegative: lhs._isNegative != rhs._isNegative)
  }

  public static func / (lhs: Decimal, rhs: Decimal) -> Decimal {
    if lhs.isNaN || !rhs.isNormal { return .nan }
    let scaled = lhs._digits.multipliedFullWidth(
      by: 100_000_000_000_000_000_000_000_000_000_000_000_000)
    let (high, low) = _divide(scaled.high, scaled.low, by: rhs._digits)
    return Decimal(
      high: high, low: low, exponent: lhs.exponent - rhs.exponent - 38,
      isNegative: lhs._isNegative != rhs._isNegative)
  }

  public static func *= (lhs: inout Decimal, rhs: Decimal) { lhs = lhs * rhs }
  public static func /= (lhs: inout Decimal, rhs: Decimal) { lhs = lhs / rhs }

  public typealias RoundingMode = NSDecimalNumber.RoundingMode

  internal func _rounded(scale: Int, _ mode: RoundingMode) -> Decimal {
    if isNaN || exponent >= -scale { return self }
    let rule: NumberFormatter.RoundingMode =
      switch mode {
      case .plain: .halfUp
      case .down: .floor
      case .up: .ceiling
      case .bankers: .halfEven
      }
    var number = _spelled
    number.round(keeping: number.point + scale, rule)
    return Decimal(number)
  }
}

public func pow(_ base: Decimal, _ power: Int) -> Decimal {
  var (result, square, rest): (Decimal, Decimal, UInt) = (1, base, power.magnitude)
  while rest != 0 {
    if rest & 1 != 0 { result *= square }
    rest >>= 1
    square *= square
  }
  return power < 0 ? 1 / result : result
}

/// Rounds `number` to `scale` digits after the point.
public func NSDecimalRound(
  _ result: UnsafeMutablePointer<Decimal>, _ number: UnsafePointer<Decimal>, _ scale: Int,
  _ mode: Decimal.RoundingMode
) {
  result.pointee = number.pointee._rounded(scale: scale, mode)
}

/// A `Decimal` as an object.
open class NSDecimalNumber: NSNumber, @unchecked Sendable {
  public enum RoundingMode: UInt, Sendable {
    case plain, down, up, bankers
  }

  public init(decimal: Decimal) { super.init(.decimal(decimal)) }
  public required init(integerLiteral value: Int) { super.init(.decimal(Decimal(value))) }
  public required init(floatLiteral value: Double) { super.init(.decimal(Decimal(value))) }
  public required init(booleanLiteral value: Bool) { super.init(.decimal(value ? 1 : 0)) }
  public override init(value: Int) { super.init(.decimal(Decimal(value))) }
  public override init(value: Double) { super.init(.decimal(Decimal(value))) }
  public convenience init(_bridging value: Decimal) { self.init(decimal: value) }
  public convenience init(string: String?) {
    self.init(decimal: Decimal(string: string ?? "") ?? .nan)
  }

  public static var zero: NSDecimalNumber { 0 }
  public static var one: NSDecimalNumber { 1 }
  public static var notANumber: NSDecimalNumber { NSDecimalNumber(decimal: .nan) }

  public func adding(_ other: NSDecimalNumber) -> NSDecimalNumber {
    NSDecimalNumber(decimal: decimalValue + other.decimalValue)
  }

  public func subtracting(_ other: NSDecimalNumber) -> NSDecimalNumber {
    NSDecimalNumber(decimal: decimalValue - other.decimalValue)
  }

  public func multiplying(by other: NSDecimalNumber) -> NSDecimalNumber {
    NSDecimalNumber(decimal: decimalValue * other.decimalValue)
  }

  public func dividing(by other: NSDecimalNumber) -> NSDecimalNumber {
    NSDecimalNumber(decimal: decimalValue / other.decimalValue)
  }

  public func raising(toPower power: Int) -> NSDecimalNumber {
    NSDecimalNumber(decimal: pow(decimalValue, power))
  }

  public func rounding(accordingToBehavior behavior: NSDecimalNumberHandler?) -> NSDecimalNumber {
    guard let behavior else { return self }
    return NSDecimalNumber(decimal: decimalValue._rounded(scale: behavior._scale, behavior._mode))
  }
}

/// How to round a decimal number. Nothing is ever raised: a result that does not exist is NaN.
open class NSDecimalNumberHandler: NSObject {
  fileprivate let _mode: Decimal.RoundingMode
  fileprivate let _scale: Int

  public init(
    roundingMode: Decimal.RoundingMode, scale: Int16, raiseOnExactness: Bool, raiseOnOverflow: Bool,
    raiseOnUnderflow: Bool, raiseOnDivideByZero: Bool
  ) {
    _mode = roundingMode
    _scale = Int(scale)
  }
}

extension Decimal {
  public init(_bridging number: NSDecimalNumber) { self = number.decimalValue }
}
