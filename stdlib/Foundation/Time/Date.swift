/// A number of seconds.
public typealias TimeInterval = Double

internal func _seconds(on clock: clockid_t) -> TimeInterval {
  var time = timespec()
  clock_gettime(clock, &time)
  return Double(time.tv_sec) + Double(time.tv_nsec) / 1e9
}

/// A point in time, apart from any calendar or time zone.
public struct Date: Comparable, Hashable, Strideable, Sendable {
  public typealias Stride = TimeInterval

  /// The seconds since the start of 2001, in UTC.
  public var timeIntervalSinceReferenceDate: TimeInterval

  public static var timeIntervalBetween1970AndReferenceDate: TimeInterval { return 978_307_200 }
  public static var timeIntervalSinceReferenceDate: TimeInterval {
    return Date().timeIntervalSinceReferenceDate
  }

  public static var now: Date { return Date() }
  public static var distantPast: Date {
    return Date(timeIntervalSinceReferenceDate: -63_114_076_800)
  }
  public static var distantFuture: Date {
    return Date(timeIntervalSinceReferenceDate: 63_113_904_000)
  }

  /// Makes the present moment.
  public init() {
    self.init(timeIntervalSince1970: _seconds(on: CLOCK_REALTIME))
  }

  public init(timeIntervalSinceReferenceDate interval: TimeInterval) {
    timeIntervalSinceReferenceDate = interval
  }

  public init(timeIntervalSince1970 interval: TimeInterval) {
    timeIntervalSinceReferenceDate = interval - Date.timeIntervalBetween1970AndReferenceDate
  }

  public init(timeIntervalSinceNow interval: TimeInterval) {
    self.init(timeInterval: interval, since: Date())
  }

  public init(timeInterval: TimeInterval, since date: Date) {
    timeIntervalSinceReferenceDate = date.timeIntervalSinceReferenceDate + timeInterval
  }

  public var timeIntervalSince1970: TimeInterval {
    return timeIntervalSinceReferenceDate + Date.timeIntervalBetween1970AndReferenceDate
  }

  public var timeIntervalSinceNow: TimeInterval { return timeIntervalSince(Date()) }

  public func timeIntervalSince(_ date: Date) -> TimeInterval {
    return timeIntervalSinceReferenceDate - date.timeIntervalSinceReferenceDate
  }

  public func addingTimeInterval(_ interval: TimeInterval) -> Date {
    return Date(timeInterval: interval, since: self)
  }

  public mutating func addTimeInterval(_ interval: TimeInterval) {
    timeIntervalSinceReferenceDate += interval
  }

  public func distance(to other: Date) -> TimeInterval {
    return other.timeIntervalSince(self)
  }

  public func advanced(by n: TimeInterval) -> Date {
    return addingTimeInterval(n)
  }

  public func compare(_ other: Date) -> ComparisonResult {
    return ComparisonResult(comparing: self, with: other)
  }

  public static func == (lhs: Date, rhs: Date) -> Bool {
    return lhs.timeIntervalSinceReferenceDate == rhs.timeIntervalSinceReferenceDate
  }

  public static func < (lhs: Date, rhs: Date) -> Bool {
    return lhs.timeIntervalSinceReferenceDate < rhs.timeIntervalSinceReferenceDate
  }

  public static func + (lhs: Date, rhs: TimeInterval) -> Date {
    return lhs.addingTimeInterval(rhs)
  }

  public static func - (lhs: Date, rhs: TimeInterval) -> Date {
    return lhs.addingTimeInterval(-rhs)
  }

  public static func += (lhs: inout Date, rhs: TimeInterval) {
    lhs.addTimeInterval(rhs)
  }

  public static func -= (lhs: inout Date, rhs: TimeInterval) {
    lhs.addTimeInterval(-rhs)
  }
}

extension Date: CustomStringConvertible, CustomDebugStringConvertible {
  public var description: String {
    let time = _WallTime(self, in: .gmt)
    let day = [time.day.month, time.day.day].map { "-" + $0._padded(to: 2) }.joined()
    let clock = [time.hour, time.minute, time.second].map { $0._padded(to: 2) }.joined(
      separator: ":")
    return "\(time.day.year._padded(to: 4))\(day) \(clock) +0000"
  }

  public var debugDescription: String { return description }
}

extension Date: Codable {
  public init(from decoder: any Decoder) throws {
    self.init(timeIntervalSinceReferenceDate: try Double(from: decoder))
  }

  public func encode(to encoder: any Encoder) throws {
    try timeIntervalSinceReferenceDate.encode(to: encoder)
  }
}

extension Date {
  internal init(_ time: timespec) {
    self = Date(timeIntervalSince1970: Double(time.tv_sec)) + Double(time.tv_nsec) / 1e9
  }

  internal var _timespec: timespec {
    let exact = timeIntervalSinceReferenceDate
    return timespec(tv_sec: _wholeSeconds, tv_nsec: Int((exact - exact.rounded(.down)) * 1e9))
  }
}
