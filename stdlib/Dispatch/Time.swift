/// A span of time.
public enum DispatchTimeInterval: Equatable, Sendable {
  case seconds(Int)
  case milliseconds(Int)
  case microseconds(Int)
  case nanoseconds(Int)
  case never

  internal var _nanoseconds: Int128 {
    switch self {
    case .seconds(let count): return Int128(count) * 1_000_000_000
    case .milliseconds(let count): return Int128(count) * 1_000_000
    case .microseconds(let count): return Int128(count) * 1000
    case .nanoseconds(let count): return Int128(count)
    case .never: return Int128(UInt64.max)
    }
  }

  public static func == (lhs: DispatchTimeInterval, rhs: DispatchTimeInterval) -> Bool {
    return lhs._nanoseconds == rhs._nanoseconds
  }
}

/// A point in time, on a clock that never goes back.
public struct DispatchTime: Comparable, Sendable {
  public let uptimeNanoseconds: UInt64

  public init(uptimeNanoseconds: UInt64) {
    self.uptimeNanoseconds = uptimeNanoseconds
  }

  public static func now() -> DispatchTime {
    return DispatchTime(uptimeNanoseconds: _monotonicTime)
  }

  public static var distantFuture: DispatchTime {
    return DispatchTime(uptimeNanoseconds: UInt64.max)
  }

  public var rawValue: UInt64 { return uptimeNanoseconds }

  private func _adding(_ nanoseconds: Int128) -> DispatchTime {
    return DispatchTime(
      uptimeNanoseconds: UInt64(clamping: Int128(uptimeNanoseconds) + nanoseconds))
  }

  public func advanced(by interval: DispatchTimeInterval) -> DispatchTime {
    return _adding(interval._nanoseconds)
  }

  public func distance(to other: DispatchTime) -> DispatchTimeInterval {
    return .nanoseconds(Int(clamping: Int128(other.uptimeNanoseconds) - Int128(uptimeNanoseconds)))
  }

  public static func < (lhs: DispatchTime, rhs: DispatchTime) -> Bool {
    return lhs.uptimeNanoseconds < rhs.uptimeNanoseconds
  }

  public static func + (time: DispatchTime, interval: DispatchTimeInterval) -> DispatchTime {
    return time._adding(interval._nanoseconds)
  }

  public static func - (time: DispatchTime, interval: DispatchTimeInterval) -> DispatchTime {
    return time._adding(-interval._nanoseconds)
  }

  public static func + (time: DispatchTime, seconds: Double) -> DispatchTime {
    return time._adding(Int128(max(-1e20, min(1e20, seconds * 1e9))))
  }

  public static func - (time: DispatchTime, seconds: Double) -> DispatchTime {
    return time + -seconds
  }
}

@_extern(c, "swift_wallTime") private func _runtimeWallTime() -> Int64

/// A point in time, on the calendar's clock.
public struct DispatchWallTime: Comparable, Sendable {
  /// Its nanoseconds are since 1970.
  private let time: DispatchTime

  public static func now() -> Self {
    Self(time: DispatchTime(uptimeNanoseconds: UInt64(_runtimeWallTime())))
  }

  public static var distantFuture: Self { Self(time: .distantFuture) }

  /// When it will be this time, unless the clock is set meanwhile.
  var monotonic: DispatchTime {
    self == .distantFuture ? time : .now() + Self.now().time.distance(to: time)
  }

  public static func < (lhs: Self, rhs: Self) -> Bool { lhs.time < rhs.time }

  public static func + (wall: Self, interval: DispatchTimeInterval) -> Self {
    Self(time: wall.time + interval)
  }

  public static func - (wall: Self, interval: DispatchTimeInterval) -> Self {
    Self(time: wall.time - interval)
  }

  public static func + (wall: Self, seconds: Double) -> Self { Self(time: wall.time + seconds) }

  public static func - (wall: Self, seconds: Double) -> Self { Self(time: wall.time - seconds) }
}

/// Whether a wait ended in time.
public enum DispatchTimeoutResult: Sendable {
  case success
  case timedOut
}
