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
  public var description: String { return _CivilTime(self).text(separator: " ") + " +0000" }

  public var debugDescription: String { return description }

  /// The time in UTC, such as `2001-01-01T00:00:00Z`.
  public func ISO8601Format() -> String {
    return _CivilTime(self).text(separator: "T") + "Z"
  }
}

extension Date: Codable {
  public init(from decoder: any Decoder) throws {
    self.init(timeIntervalSinceReferenceDate: try Double(from: decoder))
  }

  public func encode(to encoder: any Encoder) throws {
    try timeIntervalSinceReferenceDate.encode(to: encoder)
  }
}

/// Converts between dates and text such as `2001-01-01T00:00:00Z`.
open class ISO8601DateFormatter {
  public init() {}

  open func string(from date: Date) -> String {
    return date.ISO8601Format()
  }

  /// Accepts `Z` or an offset such as `+02:00` as the time zone.
  open func date(from text: String) -> Date? {
    let clock: [Int] = text.prefix(19).split(whereSeparator: { "-T:".contains($0) })
      .compactMap({ Int($0) })
    guard clock.count == 6 else { return nil }
    let time = _CivilTime(
      year: clock[0], month: clock[1], day: clock[2],
      second: clock[3] * 3600 + clock[4] * 60 + clock[5])
    guard (1...12).contains(time.month), (1...31).contains(time.day) else { return nil }

    let zone: Substring = text.dropFirst(19)
    if zone == "Z" { return time.date }
    guard zone.hasPrefix("+") || zone.hasPrefix("-"), let offset = Int(zone.filter({ $0 != ":" }))
    else { return nil }
    return time.date - Double(offset / 100 * 3600 + offset % 100 * 60)
  }
}

/// A moment in the Gregorian calendar, in UTC.
private struct _CivilTime {
  var year: Int
  var month: Int
  var day: Int
  /// Since midnight.
  var second: Int

  /// The days from the start of 1970 to the first of a month. Counting years from March puts each
  /// leap day at the end of one.
  static func days(toYear year: Int, month: Int) -> Int {
    let marchYear: Int = month < 3 ? year - 1 : year
    let leapDays: Int = marchYear / 4 - marchYear / 100 + marchYear / 400
    return marchYear * 365 + leapDays + (153 * ((month + 9) % 12) + 2) / 5 - 719_468
  }

  var date: Date {
    let days: Int = _CivilTime.days(toYear: year, month: month) + day - 1
    return Date(timeIntervalSince1970: Double(days * 86400 + second))
  }

  func text(separator: String) -> String {
    return String(
      format: "%04ld-%02ld-%02ld%@%02ld:%02ld:%02ld", year, month, day, separator, second / 3600,
      second / 60 % 60, second % 60)
  }
}

extension _CivilTime {
  init(_ date: Date) {
    let seconds: Double = date.timeIntervalSince1970.rounded(.down)
    let days = Int((seconds / 86400).rounded(.down))
    second = Int(seconds) - days * 86400
    year = 1971 + Int(Double(days) / 365.2425)
    month = 12
    while _CivilTime.days(toYear: year, month: 1) > days { year -= 1 }
    while _CivilTime.days(toYear: year, month: month) > days { month -= 1 }
    day = days - _CivilTime.days(toYear: year, month: month) + 1
  }
}
