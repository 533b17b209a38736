// Integers to and from text.

/// The value of a digit or letter, or else more than any radix.
@inline(__always)
internal func _digitValue(_ byte: UInt8) -> Int {
  if byte &- 0x30 < 10 { return Int(byte &- 0x30) }
  let letter: UInt8 = (byte | 0x20) &- 0x61
  return letter < 26 ? Int(letter) &+ 10 : 255
}

/// Builds the digits in registers, from the last to the first.
@inline(never)
internal func _decimalText(_ magnitude: UInt64, isNegative: Bool) -> String {
  if magnitude >= 100_000_000_000_000 {
    let limit: UInt64 = 10_000_000_000
    // The extra digit keeps the zeros that lead the second half.
    let last: _StringBytes = _decimalText(magnitude % limit &+ limit, isNegative: false)._bytes
    return _decimalText(magnitude / limit, isNegative: isNegative)
      + String(_bytes: last.slice(1, 11))
  }
  var bits: UInt128 = 0
  var count: Int = 0
  var rest: UInt64 = magnitude
  repeat {
    let digit: UInt128 = Builtin.convert(rest % 10 &+ 0x30)
    bits = (bits &<< 8) | digit
    rest /= 10
    count &+= 1
  } while rest != 0
  if isNegative {
    bits = (bits &<< 8) | 0x2D
    count &+= 1
  }
  return String(_bytes: _StringBytes(small: bits, count: count))
}

/// `firstLetter` is the ASCII code of the digit ten.
private func _digits<T: BinaryInteger>(of value: T, radix: Int, firstLetter: UInt8) -> String {
  var reversed = Array<UInt8>()
  var rest: T = value
  let divisor = T(radix)
  repeat {
    let step: (quotient: T, remainder: T) = rest.quotientAndRemainder(dividingBy: divisor)
    let digit = UInt8(Int(step.remainder).magnitude)
    reversed.append(digit < 10 ? digit + 0x30 : digit - 10 + firstLetter)
    rest = step.quotient
  } while rest != T.zero
  if value._isNegative { reversed.append(0x2D) }
  var bytes = _StringBytes()
  while let byte = reversed.popLast() { bytes.append(_StringBytes(ascii: byte)) }
  return String(_bytes: bytes)
}

extension String {
  /// The digits of `value` in a radix from 2 to 36.
  public init<T: BinaryInteger>(_ value: T, radix: Int = 10, uppercase: Bool = false) {
    _precondition(radix >= 2 && radix <= 36, "Radix must be between 2 and 36")
    if radix == 10 && value.bitWidth <= 64 {
      self = _decimalText(
        UInt64(truncatingIfNeeded: value.magnitude), isNegative: value._isNegative)
    } else {
      self = _digits(of: value, radix: radix, firstLetter: uppercase ? 0x41 : 0x61)
    }
  }
}

extension BinaryInteger {
  public var description: String { return String(self, radix: 10) }
}

extension FixedWidthInteger {
  /// The number that an optional sign and some digits spell, if it fits.
  public init?<S: StringProtocol>(_ text: S, radix: Int = 10) {
    _precondition(radix >= 2 && radix <= 36, "Radix not in range 2...36")
    guard let value = Self._parse(text._substring, radix: radix) else { return nil }
    self = value
  }

  public init?(_ description: String) {
    self.init(description, radix: 10)
  }

  private static func _parse(_ text: Substring, radix: Int) -> Self? {
    var offset: Int = text._start
    let first: UInt8 = text._bytes.byte(at: offset)
    let isNegative: Bool = first == 0x2D
    if isNegative || first == 0x2B { offset &+= 1 }
    if offset >= text._end { return nil }

    let base = Self(truncatingIfNeeded: radix)
    var value: Self = Self.zero
    while offset < text._end {
      let digitValue: Int = _digitValue(text._bytes.byte(at: offset))
      if digitValue >= radix { return nil }
      let digit = Self(truncatingIfNeeded: digitValue)
      let scaled: (partialValue: Self, overflow: Bool) = value.multipliedReportingOverflow(by: base)
      let next: (partialValue: Self, overflow: Bool) =
        isNegative
        ? scaled.partialValue.subtractingReportingOverflow(digit)
        : scaled.partialValue.addingReportingOverflow(digit)
      if scaled.overflow || next.overflow { return nil }
      value = next.partialValue
      offset &+= 1
    }
    return value
  }
}

extension Int {
  // The commonest case is fast in unoptimized programs too.
  public var description: String { return _decimalText(UInt64(magnitude), isNegative: self < 0) }
}
