/// An integer type whose values all have the same number of bits.
public protocol FixedWidthInteger: BinaryInteger, LosslessStringConvertible
where Magnitude: FixedWidthInteger & UnsignedInteger, Stride: FixedWidthInteger & SignedInteger {
  static var bitWidth: Int { get }
  static var max: Self { get }
  static var min: Self { get }

  func addingReportingOverflow(_ rhs: Self) -> (partialValue: Self, overflow: Bool)
  func subtractingReportingOverflow(_ rhs: Self) -> (partialValue: Self, overflow: Bool)
  func multipliedReportingOverflow(by rhs: Self) -> (partialValue: Self, overflow: Bool)
  func dividedReportingOverflow(by rhs: Self) -> (partialValue: Self, overflow: Bool)
  func remainderReportingOverflow(dividingBy rhs: Self) -> (partialValue: Self, overflow: Bool)

  /// The whole product, in two halves.
  func multipliedFullWidth(by other: Self) -> (high: Self, low: Magnitude)

  /// Divides a value of twice the width by this one. The quotient must be representable.
  func dividingFullWidth(
    _ dividend: (high: Self, low: Magnitude)
  ) -> (quotient: Self, remainder: Self)

  init(_truncatingBits bits: UInt)

  var nonzeroBitCount: Int { get }
  var leadingZeroBitCount: Int { get }

  init(bigEndian value: Self)
  init(littleEndian value: Self)
  var bigEndian: Self { get }
  var littleEndian: Self { get }
  var byteSwapped: Self { get }

  /// Shifts by `rhs` modulo the bit width.
  static func &>> (lhs: Self, rhs: Self) -> Self
  static func &>>= (lhs: inout Self, rhs: Self)
  static func &<< (lhs: Self, rhs: Self) -> Self
  static func &<<= (lhs: inout Self, rhs: Self)

  /// Multiplies, and keeps only the low bits of the product.
  static func &* (lhs: Self, rhs: Self) -> Self
}

extension UnsignedInteger where Self: FixedWidthInteger {
  public static var max: Self { return ~Self.zero }

  public static var min: Self { return Self.zero }
}

extension SignedInteger where Self: FixedWidthInteger {
  public static var max: Self { return ~Self.min }

  public static var min: Self { return ~Self.zero &<< Self(truncatingIfNeeded: Self.bitWidth &- 1) }
}

// MARK: Bits and bytes. Every target is little-endian.

extension FixedWidthInteger {
  public var bitWidth: Int { return Self.bitWidth }

  public init(littleEndian value: Self) {
    self = value
  }

  public init(bigEndian value: Self) {
    self = value.byteSwapped
  }

  public var littleEndian: Self { return self }

  public var bigEndian: Self { return byteSwapped }

  public static prefix func ~ (x: Self) -> Self {
    return Self.zero &- x &- Self(truncatingIfNeeded: 1 as Int)
  }
}

// MARK: Wrapping arithmetic

extension FixedWidthInteger {
  public static func &+ (lhs: Self, rhs: Self) -> Self {
    return lhs.addingReportingOverflow(rhs).partialValue
  }

  public static func &- (lhs: Self, rhs: Self) -> Self {
    return lhs.subtractingReportingOverflow(rhs).partialValue
  }

  public static func &* (lhs: Self, rhs: Self) -> Self {
    return lhs.multipliedReportingOverflow(by: rhs).partialValue
  }

  public static func &+= (lhs: inout Self, rhs: Self) {
    lhs = lhs &+ rhs
  }

  public static func &-= (lhs: inout Self, rhs: Self) {
    lhs = lhs &- rhs
  }

  public static func &*= (lhs: inout Self, rhs: Self) {
    lhs = lhs &* rhs
  }
}

// MARK: Shifts

extension FixedWidthInteger {
  public static func &>> (lhs: Self, rhs: Self) -> Self {
    var result: Self = lhs
    result &>>= rhs
    return result
  }

  public static func &<< (lhs: Self, rhs: Self) -> Self {
    var result: Self = lhs
    result &<<= rhs
    return result
  }

  @inline(__always)
  internal func _maskingShiftLeft(_ amount: Self) -> Self {
    return self &<< amount
  }

  @inline(__always)
  internal func _maskingShiftRight(_ amount: Self) -> Self {
    return self &>> amount
  }

  public static func &>> <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Self {
    return lhs._maskingShiftRight(Self(truncatingIfNeeded: rhs))
  }

  public static func &<< <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Self {
    return lhs._maskingShiftLeft(Self(truncatingIfNeeded: rhs))
  }

  public static func &>>= <Other: BinaryInteger>(lhs: inout Self, rhs: Other) {
    lhs = lhs._maskingShiftRight(Self(truncatingIfNeeded: rhs))
  }

  public static func &<<= <Other: BinaryInteger>(lhs: inout Self, rhs: Other) {
    lhs = lhs._maskingShiftLeft(Self(truncatingIfNeeded: rhs))
  }

  /// Shifts left by any amount; bits that leave the value are lost.
  @inline(__always)
  internal func _shiftedLeft(by amount: UInt) -> Self {
    if amount >= UInt(bitPattern: Self.bitWidth) { return Self.zero }
    return _maskingShiftLeft(Self(_truncatingBits: amount))
  }

  /// Shifts right by any amount, filling with the sign.
  @inline(__always)
  internal func _shiftedRight(by amount: UInt) -> Self {
    if amount >= UInt(bitPattern: Self.bitWidth) { return _isNegative ? ~Self.zero : Self.zero }
    return _maskingShiftRight(Self(_truncatingBits: amount))
  }

  /// Shifts right by `rhs` bits, or left if it is negative.
  @inline(__always)
  public static func >> <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Self {
    let amount = UInt(clamping: rhs.magnitude)
    return rhs._isNegative ? lhs._shiftedLeft(by: amount) : lhs._shiftedRight(by: amount)
  }

  /// Shifts left by `rhs` bits, or right if it is negative.
  @inline(__always)
  public static func << <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Self {
    let amount = UInt(clamping: rhs.magnitude)
    return rhs._isNegative ? lhs._shiftedRight(by: amount) : lhs._shiftedLeft(by: amount)
  }

  public static func >>= <Other: BinaryInteger>(lhs: inout Self, rhs: Other) {
    lhs = lhs >> rhs
  }

  public static func <<= <Other: BinaryInteger>(lhs: inout Self, rhs: Other) {
    lhs = lhs << rhs
  }
}
