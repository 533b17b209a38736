public protocol DurationProtocol: Comparable, AdditiveArithmetic, Sendable {
  static func / (lhs: Self, rhs: Int) -> Self
  static func * (lhs: Self, rhs: Int) -> Self
  static func / (lhs: Self, rhs: Self) -> Double
}

extension DurationProtocol {
  public static func /= (lhs: inout Self, rhs: Int) { lhs = lhs / rhs }
  public static func *= (lhs: inout Self, rhs: Int) { lhs = lhs * rhs }
}

/// A length of time, to the attosecond.
public struct Duration: DurationProtocol, Hashable, CustomStringConvertible {
  public let attoseconds: Int128

  private static var perSecond: Int128 { 1_000_000_000_000_000_000 }

  public init(attoseconds: Int128) { self.attoseconds = attoseconds }

  public init(secondsComponent: Int64, attosecondsComponent: Int64) {
    attoseconds = Int128(secondsComponent) * Self.perSecond + Int128(attosecondsComponent)
  }

  /// The whole units are scaled apart from the fraction, so that they stay exact.
  private init(_ count: Double, unit: Int128) {
    let whole = count.rounded(.towardZero)
    attoseconds = Int128(whole) * unit + Int128(((count - whole) * Double(unit)).rounded())
  }

  public var components: (seconds: Int64, attoseconds: Int64) {
    (Int64(attoseconds / Self.perSecond), Int64(attoseconds % Self.perSecond))
  }

  public var description: String { "\(Double(attoseconds) / 1e18) seconds" }

  public static var zero: Duration { Duration(attoseconds: 0) }

  public static func seconds<T: BinaryInteger>(_ count: T) -> Duration {
    Duration(attoseconds: Int128(count) * perSecond)
  }

  public static func milliseconds<T: BinaryInteger>(_ count: T) -> Duration {
    Duration(attoseconds: Int128(count) * 1_000_000_000_000_000)
  }

  public static func microseconds<T: BinaryInteger>(_ count: T) -> Duration {
    Duration(attoseconds: Int128(count) * 1_000_000_000_000)
  }

  public static func nanoseconds<T: BinaryInteger>(_ count: T) -> Duration {
    Duration(attoseconds: Int128(count) * 1_000_000_000)
  }

  public static func seconds(_ count: Double) -> Duration { Duration(count, unit: perSecond) }

  public static func milliseconds(_ count: Double) -> Duration {
    Duration(count, unit: 1_000_000_000_000_000)
  }

  public static func microseconds(_ count: Double) -> Duration {
    Duration(count, unit: 1_000_000_000_000)
  }

  public static func < (lhs: Duration, rhs: Duration) -> Bool { lhs.attoseconds < rhs.attoseconds }

  public static func + (lhs: Duration, rhs: Duration) -> Duration {
    Duration(attoseconds: lhs.attoseconds + rhs.attoseconds)
  }

  public static func - (lhs: Duration, rhs: Duration) -> Duration {
    Duration(attoseconds: lhs.attoseconds - rhs.attoseconds)
  }

  public static func * <T: BinaryInteger>(lhs: Duration, rhs: T) -> Duration {
    Duration(attoseconds: lhs.attoseconds * Int128(rhs))
  }

  public static func / <T: BinaryInteger>(lhs: Duration, rhs: T) -> Duration {
    Duration(attoseconds: lhs.attoseconds / Int128(rhs))
  }

  public static func * (lhs: Duration, rhs: Double) -> Duration {
    Duration(Double(lhs.attoseconds) * rhs, unit: 1)
  }

  public static func / (lhs: Duration, rhs: Double) -> Duration {
    Duration(Double(lhs.attoseconds) / rhs, unit: 1)
  }

  public static func *= (lhs: inout Duration, rhs: Double) { lhs = lhs * rhs }

  public static func /= (lhs: inout Duration, rhs: Double) { lhs = lhs / rhs }

  public static func / (lhs: Duration, rhs: Duration) -> Double {
    Double(lhs.attoseconds) / Double(rhs.attoseconds)
  }
}
