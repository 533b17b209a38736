/// Converts between dates and text such as `2001-01-01T00:00:00Z`.
open class ISO8601DateFormatter: NSObject {
  public struct Options: OptionSet, Sendable {
    public let rawValue: UInt
    public init(rawValue: UInt) { self.rawValue = rawValue }

    public static var withYear: Options { Options(rawValue: 1 << 0) }
    public static var withMonth: Options { Options(rawValue: 1 << 1) }
    public static var withWeekOfYear: Options { Options(rawValue: 1 << 2) }
    public static var withDay: Options { Options(rawValue: 1 << 4) }
    public static var withTime: Options { Options(rawValue: 1 << 5) }
    public static var withTimeZone: Options { Options(rawValue: 1 << 6) }
    public static var withSpaceBetweenDateAndTime: Options { Options(rawValue: 1 << 7) }
    public static var withDashSeparatorInDate: Options { Options(rawValue: 1 << 8) }
    public static var withColonSeparatorInTime: Options { Options(rawValue: 1 << 9) }
    public static var withColonSeparatorInTimeZone: Options { Options(rawValue: 1 << 10) }
    public static var withFractionalSeconds: Options { Options(rawValue: 1 << 11) }
    public static var withFullDate: Options {
      [.withYear, .withMonth, .withDay, .withDashSeparatorInDate]
    }
    public static var withInternetDateTime: Options { [.withFullDate, .withFullTime] }

    public static var withFullTime: Options {
      [.withTime, .withColonSeparatorInTime, .withTimeZone, .withColonSeparatorInTimeZone]
    }

    fileprivate var pattern: _DatePattern {
      let hasWeek = contains(.withWeekOfYear)
      let fields: [(Options, String)] = [
        (.withYear, hasWeek ? "YYYY" : "yyyy"), (.withMonth, "MM"), (.withWeekOfYear, "'W'ww"),
        (.withDay, hasWeek ? "ee" : contains(.withMonth) ? "dd" : "DDD"),
      ]
      var text = fields.filter { contains($0.0) }.map { $0.1 }
        .joined(separator: contains(.withDashSeparatorInDate) ? "-" : "")
      if contains(.withTime) {
        if !text.isEmpty { text += contains(.withSpaceBetweenDateAndTime) ? " " : "'T'" }
        text += contains(.withColonSeparatorInTime) ? "HH:mm:ss" : "HHmmss"
        if contains(.withFractionalSeconds) { text += ".SSS" }
      }
      if contains(.withTimeZone) { text += contains(.withColonSeparatorInTimeZone) ? "XXX" : "XX" }
      var pattern = _DatePattern(text)
      pattern.interchangeableMarks = ""
      return pattern
    }
  }

  open var timeZone: TimeZone! = .gmt
  open var formatOptions = Options.withInternetDateTime

  public override init() {}

  public static func string(from date: Date, timeZone: TimeZone, formatOptions: Options = [])
    -> String
  {
    formatOptions.pattern.text(for: date, in: _calendar(in: timeZone))
  }

  private static func _calendar(in timeZone: TimeZone) -> Calendar {
    var calendar = Calendar(identifier: .iso8601)
    calendar.timeZone = timeZone
    return calendar
  }

  open func string(from date: Date) -> String {
    ISO8601DateFormatter.string(from: date, timeZone: timeZone, formatOptions: formatOptions)
  }

  open func date(from string: String) -> Date? {
    // A date alone may be followed by a time, which is ignored.
    let text = formatOptions.contains(.withTime) ? string : String(string.prefix { $0 != "T" })
    guard var parts = formatOptions.pattern.components(of: text) else { return nil }
    parts.year = parts.year ?? 2000
    let calendar = ISO8601DateFormatter._calendar(in: timeZone)
    let isInRange = parts._fields.allSatisfy {
      calendar.maximumRange(of: $0.component)?.contains($0.value) ?? true
    }
    return isInRange ? calendar.date(from: parts) : nil
  }
}

extension Date {
  /// Writes a date and a time, or only the fields that are asked for.
  public struct ISO8601FormatStyle: Foundation.FormatStyle, Sendable {
    public var timeZone: TimeZone
    private var _whole = ISO8601DateFormatter.Options.withInternetDateTime.subtracting(
      .withColonSeparatorInTimeZone)
    private var _fields: ISO8601DateFormatter.Options = []

    public init(includingFractionalSeconds: Bool = false, timeZone: TimeZone = .gmt) {
      self.timeZone = timeZone
      if includingFractionalSeconds { _whole.insert(.withFractionalSeconds) }
    }

    private func _with(_ fields: ISO8601DateFormatter.Options) -> Self {
      var result = self
      result._fields.formUnion([fields, .withDashSeparatorInDate, .withColonSeparatorInTime])
      return result
    }

    public func year() -> Self { _with(.withYear) }
    public func month() -> Self { _with(.withMonth) }
    public func day() -> Self { _with(.withDay) }

    public func time(includingFractionalSeconds: Bool) -> Self {
      _with(includingFractionalSeconds ? [.withTime, .withFractionalSeconds] : .withTime)
    }

    private var _formatter: ISO8601DateFormatter {
      let formatter = ISO8601DateFormatter()
      (formatter.timeZone, formatter.formatOptions) = (timeZone, _fields.isEmpty ? _whole : _fields)
      return formatter
    }

    public func format(_ value: Date) -> String { _formatter.string(from: value) }

    public func parse(_ value: String) throws -> Date {
      guard let date = _formatter.date(from: value) else { throw CocoaError(.formatting) }
      return date
    }
  }

  public init(_ text: String, strategy: ISO8601FormatStyle) throws {
    self = try strategy.parse(text)
  }

  public func ISO8601Format(_ style: ISO8601FormatStyle = ISO8601FormatStyle()) -> String {
    style.format(self)
  }
}

extension FormatStyle where Self == Date.ISO8601FormatStyle {
  public static var iso8601: Self { Self() }
}
