// Conversions to fixed-width integers, from any integer and from floating-point numbers.

extension FixedWidthInteger {
  public init<T: BinaryInteger>(truncatingIfNeeded source: T) {
    var result: Self = source._isNegative ? ~Self.zero : Self.zero
    for word in source.words.reversed() {
      result = result._shiftedLeft(by: 64) | Self(_truncatingBits: word)
    }
    self = result
  }

  @inline(__always)
  public init?<T: BinaryInteger>(exactly source: T) {
    let result = Self(truncatingIfNeeded: source)
    if result != source { return nil }
    self = result
  }

  public init<T: BinaryInteger>(_ source: T) {
    _precondition(Self.isSigned || !source._isNegative, "Negative value is not representable")
    guard let result = Self(exactly: source) else {
      _preconditionFailure("Not enough bits to represent the passed value")
    }
    self = result
  }

  @inline(__always)
  public init<T: BinaryInteger>(clamping source: T) {
    if let result = Self(exactly: source) {
      self = result
    } else {
      self = source._isNegative ? Self.min : Self.max
    }
  }

  public init<T: BinaryFloatingPoint>(_ source: T) {
    guard let result = Self._integerPart(of: source) else {
      _failConversion(of: Double(source), from: T.self, to: Self.self)
    }
    self = result
  }

  public init?<T: BinaryFloatingPoint>(exactly source: T) {
    guard source == source.rounded(.towardZero), let result = Self._integerPart(of: source) else {
      return nil
    }
    self = result
  }

  /// `value` rounded toward zero, if that is representable.
  internal static func _integerPart<T: BinaryFloatingPoint>(of value: T) -> Self? {
    if T.significandBitCount <= 52 && value._asDouble.magnitude < 0x1p63 {
      let small: Int64 = Builtin.convert(value._asDouble)
      return Self(exactly: small)
    }
    if !value.isFinite || value.exponent >= Self.bitWidth { return nil }
    if value.exponent < 0 { return Self.zero }
    let exponent = Int(value.exponent)
    let fraction =
      UInt128(value.significandBitPattern) >> Swift.max(0, T.significandBitCount - exponent)
    let size = Magnitude(fraction) << Swift.max(0, exponent - T.significandBitCount) | 1 << exponent
    if value.sign == .plus { return Self(exactly: size) }
    if _isLess(Self.min.magnitude, size) { return nil }
    return Self.zero &- Self(truncatingIfNeeded: size)
  }
}

/// Stops the program because a floating-point `value` is outside the range of an integer type.
@inline(never)
internal func _failConversion(of value: Double, from source: Any.Type, to target: Any.Type) -> Never
{
  var message: String = "\(source) value cannot be converted to \(target) because "
  if !value.isFinite {
    message += "it is either infinite or NaN"
  } else if value < 0 {
    message += "the result would be less than \(target).min"
  } else {
    message += "the result would be greater than \(target).max"
  }
  _fail("Fatal error", message)
}

/// The `words` of the standard integer types.
public struct _IntegerWords: RandomAccessCollection {
  public typealias Element = UInt
  public typealias Index = Int
  public typealias Indices = Range<Int>
  public typealias SubSequence = Slice<_IntegerWords>
  public typealias Iterator = IndexingIterator<_IntegerWords>

  internal let _bits: UInt128
  public let endIndex: Int

  public var startIndex: Int { return 0 }

  public subscript(position: Int) -> UInt {
    _precondition(position >= 0 && position < endIndex, "Word index out of range")
    return UInt(truncatingIfNeeded: position == 0 ? _bits : _bits >> 64)
  }
}
