/// Converts between dates and English text, by a pattern or in a standard style.
open class DateFormatter: NSObject {
  public enum Style: UInt, Sendable {
    case none, short, medium, long, full
  }

  open var dateStyle = Style.none
  open var timeStyle = Style.none
  open var locale: Locale! = .current
  open var calendar: Calendar! = .current
  open var timeZone: TimeZone! = .current
  open var defaultDate: Date?
  open var amSymbol: String! = "AM"
  open var pmSymbol: String! = "PM"
  open var monthSymbols: [String]! = Calendar._months
  open var weekdaySymbols: [String]! = Calendar._weekdays
  open var shortMonthSymbols: [String]! { calendar.shortMonthSymbols }
  open var shortWeekdaySymbols: [String]! { calendar.shortWeekdaySymbols }

  /// Whether parts that are out of range carry over, instead of making the text invalid.
  open var isLenient = false

  private var _format: String?

  public override init() {}

  /// A pattern such as `yyyy-MM-dd HH:mm`. Until it is set, that of the styles.
  open var dateFormat: String! {
    get { _format ?? locale._datePattern(dateStyle, timeStyle) }
    set { _format = newValue }
  }

  public static func localizedString(from date: Date, dateStyle: Style, timeStyle: Style) -> String
  {
    _DatePattern(Locale.current._datePattern(dateStyle, timeStyle)).text(for: date, in: .current)
  }

  private var _pattern: _DatePattern {
    var pattern = _DatePattern(dateFormat)
    (pattern.months, pattern.weekdays, pattern.halvesOfDay) = (
      monthSymbols, weekdaySymbols, [amSymbol, pmSymbol]
    )
    return pattern
  }

  private var _calendar: Calendar {
    var result: Calendar = calendar ?? .current
    (result.timeZone, result.locale) = (timeZone ?? .current, locale)
    return result
  }

  open func string(from date: Date) -> String { _pattern.text(for: date, in: _calendar) }
  open func string(for value: Any?) -> String? { (value as? Date).map(string(from:)) }

  open func date(from string: String) -> Date? {
    guard var parts = _pattern.components(of: string) else { return nil }
    let calendar = _calendar
    let base = defaultDate.map { calendar.dateComponents([.year, .month, .day], from: $0) }
    if parts.yearForWeekOfYear == nil { parts.year = parts.year ?? base?.year ?? 2000 }
    if parts.dayOfYear == nil && parts.weekOfYear == nil {
      (parts.month, parts.day) = (parts.month ?? base?.month, parts.day ?? base?.day)
    }
    return isLenient || parts.isValidDate(in: calendar) ? calendar.date(from: parts) : nil
  }
}

extension Locale {
  internal func _datePattern(_ date: DateFormatter.Style, _ time: DateFormatter.Style) -> String {
    let dates =
      _isAmerican
      ? ["", "M/d/yy", "MMM d, y", "MMMM d, y", "EEEE, MMMM d, y"]
      : [
        "", "dd/MM/y", "d MMM y", "d MMMM y",
        regionCode == "GB" ? "EEEE d MMMM y" : "EEEE, d MMMM y",
      ]
    let (hour, half) = regionCode == "GB" || languageCode != "en" ? ("HH", "") : ("h", "\u{202F}a")
    let long = "\(hour):mm:ss\(half)"
    let times = ["", "\(hour):mm\(half)", long, long + " z", long + " zzzz"]
    let joint = date == .none || time == .none ? "" : date == .short ? ", " : " 'at' "
    return dates[Int(date.rawValue)] + joint + times[Int(time.rawValue)]
  }
}

extension Date {
  public enum FormatStyle {
    public enum DateStyle: Sendable {
      case omitted, numeric, abbreviated, long, complete
    }

    public enum TimeStyle: Sendable {
      case omitted, shortened, standard, complete
    }
  }

  public func formatted() -> String { formatted(date: .numeric, time: .shortened) }

  public func formatted(date: FormatStyle.DateStyle, time: FormatStyle.TimeStyle) -> String {
    DateFormatter.localizedString(
      from: self, dateStyle: .init(rawValue: UInt(_enumTag(date)))!,
      timeStyle: .init(rawValue: UInt(_enumTag(time)))!)
  }

  public func formatted<S: Foundation.FormatStyle>(_ style: S) -> S.FormatOutput
  where S.FormatInput == Date {
    style.format(self)
  }
}

extension Duration {
  /// Hours, minutes and seconds, as in `1:02:05`.
  public func formatted() -> String {
    let seconds = Int((self / .seconds(1)).rounded(.toNearestOrEven))
    let size = abs(seconds)
    return
      "\(seconds < 0 ? "-" : "")\(size / 3600):\((size / 60 % 60)._padded(to: 2)):\((size % 60)._padded(to: 2))"
  }
}
