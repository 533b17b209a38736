// Multiplication and division at twice a type's width, for types that have no wider type to use.

extension FixedWidthInteger {
  public func multipliedFullWidth(by other: Self) -> (high: Self, low: Magnitude) {
    let left = Magnitude(truncatingIfNeeded: self)
    let right = Magnitude(truncatingIfNeeded: other)
    var (high, low) = _unsignedProduct(left, right)
    // Read as unsigned, a negative factor is too large by 2^bitWidth.
    if _isNegative { high &-= right }
    if other._isNegative { high &-= left }
    return (high: Self(truncatingIfNeeded: high), low: low)
  }

  public func dividingFullWidth(
    _ dividend: (high: Self, low: Magnitude)
  ) -> (quotient: Self, remainder: Self) {
    let (high, low) = dividend
    _precondition(self != Self.zero, "Division by zero")
    if !Self.isSigned && high == Self.zero {
      return Self(truncatingIfNeeded: low).quotientAndRemainder(dividingBy: self)
    }
    let divisor: Magnitude = magnitude
    var upper = Magnitude(truncatingIfNeeded: high)
    var lower: Magnitude = low
    if high._isNegative {
      upper = lower == Magnitude.zero ? Magnitude.zero &- upper : ~upper
      lower = Magnitude.zero &- lower
    }
    _precondition(upper < divisor, "Quotient is not representable")

    // Long division by bits: `upper` is the running remainder, and the quotient enters `lower`.
    let one: Magnitude = 1
    for _ in 0..<Self.bitWidth {
      let carries: Bool = upper.leadingZeroBitCount == 0
      upper = upper &+ upper &+ (lower.leadingZeroBitCount == 0 ? one : Magnitude.zero)
      lower = lower &+ lower
      if carries || upper >= divisor {
        upper &-= divisor
        lower |= one
      }
    }

    let isNegative: Bool = high._isNegative != _isNegative
    let largest: Magnitude = isNegative ? Self.min.magnitude : Self.max.magnitude
    _precondition(lower <= largest, "Quotient is not representable")
    return (
      quotient: Self(truncatingIfNeeded: isNegative ? Magnitude.zero &- lower : lower),
      remainder: Self(truncatingIfNeeded: high._isNegative ? Magnitude.zero &- upper : upper)
    )
  }
}

/// Schoolbook multiplication on halves of the operands.
private func _unsignedProduct<T: FixedWidthInteger>(_ a: T, _ b: T) -> (T, T) {
  let half = UInt(T.bitWidth / 2)
  let mask: T = T.max._shiftedRight(by: half)
  let aLow: T = a & mask
  let aHigh: T = a._shiftedRight(by: half)
  let bLow: T = b & mask
  let bHigh: T = b._shiftedRight(by: half)
  let first: T = aHigh &* bLow &+ (aLow &* bLow)._shiftedRight(by: half)
  let second: T = aLow &* bHigh &+ (first & mask)
  let high: T = aHigh &* bHigh &+ first._shiftedRight(by: half) &+ second._shiftedRight(by: half)
  return (high, a &* b)
}
