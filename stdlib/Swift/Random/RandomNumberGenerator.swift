// Every algorithm here draws from its generator exactly as Swift's library does, so that a program
// with its own seeded generator gets the same values.

/// A source of uniformly distributed random bits.
public protocol RandomNumberGenerator {
  mutating func next() -> UInt64
}

/// The system's source of randomness, which is fit for cryptography.
public struct SystemRandomNumberGenerator: RandomNumberGenerator, Sendable {
  public init() {}

  public mutating func next() -> UInt64 {
    return _runtimeRandom()
  }
}

extension RandomNumberGenerator {
  internal mutating func _nextWord() -> UInt64 {
    return next()
  }

  internal mutating func _nextBits<T: FixedWidthInteger>(of type: T.Type) -> T {
    var result = T(truncatingIfNeeded: _nextWord())
    var filled: Int = 64
    while filled < T.bitWidth {
      result |= T(truncatingIfNeeded: _nextWord())._shiftedLeft(by: UInt(filled))
      filled += 64
    }
    return result
  }

  /// A value with all bits random.
  @_disfavoredOverload
  public mutating func next<T: FixedWidthInteger & UnsignedInteger>() -> T {
    return _nextBits(of: T.self)
  }

  /// A random value below `upperBound`, by Lemire's method of multiplying and rarely retrying.
  public mutating func next<T: FixedWidthInteger & UnsignedInteger>(upperBound: T) -> T {
    _precondition(!_areEqual(upperBound, T.zero), "upperBound cannot be zero.")
    var product: (high: T, low: T.Magnitude) = _nextBits(of: T.self)
      .multipliedFullWidth(by: upperBound)
    if _isLess(product.low, upperBound.magnitude) {
      let threshold: T.Magnitude = ((T.zero &- upperBound) % upperBound).magnitude
      while _isLess(product.low, threshold) {
        product = _nextBits(of: T.self).multipliedFullWidth(by: upperBound)
      }
    }
    return product.high
  }
}

extension Bool {
  public static func random<T: RandomNumberGenerator>(using generator: inout T) -> Bool {
    return (generator._nextWord() >> 17) & 1 == 0
  }

  public static func random() -> Bool {
    var generator = SystemRandomNumberGenerator()
    return random(using: &generator)
  }
}

extension FixedWidthInteger {
  /// A random value in `range`, which must not be empty.
  public static func random<T: RandomNumberGenerator>(
    in range: Range<Self>, using generator: inout T
  ) -> Self {
    _precondition(!range.isEmpty, "Can't get random value with an empty range")
    let size = Magnitude(truncatingIfNeeded: range.upperBound &- range.lowerBound)
    return range.lowerBound &+ Self(truncatingIfNeeded: generator.next(upperBound: size))
  }

  /// A random value in `range`.
  public static func random<T: RandomNumberGenerator>(
    in range: ClosedRange<Self>, using generator: inout T
  ) -> Self {
    let span = Magnitude(truncatingIfNeeded: range.upperBound &- range.lowerBound)
    if _areEqual(span, Magnitude.max) { return generator._nextBits(of: Self.self) }
    let size: Magnitude = span &+ 1
    return range.lowerBound &+ Self(truncatingIfNeeded: generator.next(upperBound: size))
  }

  public static func random(in range: Range<Self>) -> Self {
    var generator = SystemRandomNumberGenerator()
    return random(in: range, using: &generator)
  }

  public static func random(in range: ClosedRange<Self>) -> Self {
    var generator = SystemRandomNumberGenerator()
    return random(in: range, using: &generator)
  }
}

extension BinaryFloatingPoint where RawSignificand: FixedWidthInteger {
  /// The number of equally likely steps that a range is cut into.
  private static var _randomStepCount: RawSignificand {
    return RawSignificand(1 as Int)._shiftedLeft(by: UInt(significandBitCount + 1))
  }

  private static func _value(atStep step: RawSignificand, from lower: Self, to upper: Self) -> Self
  {
    let width: Self = upper - lower
    _precondition(width.isFinite, "There is no uniform distribution on an infinite range")
    let fraction: Self = Self(step) * (Self.ulpOfOne / Self(2 as Int))
    return width * fraction + lower
  }

  /// A random value in `range`, which must be finite and not empty.
  public static func random<T: RandomNumberGenerator>(
    in range: Range<Self>, using generator: inout T
  ) -> Self {
    _precondition(!range.isEmpty, "Can't get random value with an empty range")
    let mask: RawSignificand = _randomStepCount &- 1
    while true {
      let step: RawSignificand = generator._nextBits(of: RawSignificand.self) & mask
      let value: Self = _value(atStep: step, from: range.lowerBound, to: range.upperBound)
      if !value.isEqual(to: range.upperBound) { return value }
    }
  }

  /// A random value in `range`, which must be finite.
  public static func random<T: RandomNumberGenerator>(
    in range: ClosedRange<Self>, using generator: inout T
  ) -> Self {
    let choices: RawSignificand = _randomStepCount &+ 1
    let step: RawSignificand = generator.next(upperBound: choices)
    if _areEqual(step, _randomStepCount) { return range.upperBound }
    return _value(atStep: step, from: range.lowerBound, to: range.upperBound)
  }

  public static func random(in range: Range<Self>) -> Self {
    var generator = SystemRandomNumberGenerator()
    return random(in: range, using: &generator)
  }

  public static func random(in range: ClosedRange<Self>) -> Self {
    var generator = SystemRandomNumberGenerator()
    return random(in: range, using: &generator)
  }
}
