/// The Gregorian calendar in a time zone: the parts of a date, and the periods that it lies in.
public struct Calendar: Hashable, Codable, Sendable {
  public enum Identifier: String, Codable, Sendable {
    case gregorian
    /// Weeks start on Monday, and belong to the year of their Thursday.
    case iso8601
  }

  public let identifier: Identifier
  public var timeZone = TimeZone.current
  public var locale: Locale?
  public var minimumDaysInFirstWeek: Int
  private var _firstWeekday: Int?

  public init(identifier: Identifier) {
    self.identifier = identifier
    minimumDaysInFirstWeek = identifier == .iso8601 ? 4 : 1
    if identifier == .iso8601 { _firstWeekday = 2 }
  }

  public static var current: Calendar {
    var calendar = Calendar(identifier: .gregorian)
    calendar.locale = .current
    return calendar
  }

  public static var autoupdatingCurrent: Calendar { current }

  /// From 1 for Sunday.
  public var firstWeekday: Int {
    get { _firstWeekday ?? (locale?._isAmerican == false && locale?.regionCode != "JP" ? 2 : 1) }
    set { _firstWeekday = newValue }
  }

  internal static let _months = """
    January February March April May June July August September October November December
    """.components(separatedBy: " ")
  internal static let _weekdays = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday"
    .components(separatedBy: " ")

  public var monthSymbols: [String] { Calendar._months }
  public var shortMonthSymbols: [String] { monthSymbols.map { String($0.prefix(3)) } }
  public var veryShortMonthSymbols: [String] { monthSymbols.map { String($0.prefix(1)) } }
  public var standaloneMonthSymbols: [String] { monthSymbols }
  public var weekdaySymbols: [String] { Calendar._weekdays }
  public var shortWeekdaySymbols: [String] { weekdaySymbols.map { String($0.prefix(3)) } }
  public var veryShortWeekdaySymbols: [String] { weekdaySymbols.map { String($0.prefix(1)) } }
  public var amSymbol: String { "AM" }
  public var pmSymbol: String { "PM" }

  // MARK: Weeks

  private func _startOfWeek(_ day: _CivilDay) -> _CivilDay {
    day.adding(days: -6).next(weekday: firstWeekday)
  }

  /// Where week 1 starts, in the month or year that starts on `first`.
  private func _firstWeek(from first: _CivilDay) -> _CivilDay {
    _startOfWeek(first.adding(days: minimumDaysInFirstWeek - 1))
  }

  private func _week(of day: _CivilDay, from first: _CivilDay) -> Int {
    (day.number - _firstWeek(from: first).number)._floorDivided(by: 7).quotient + 1
  }

  private func _yearOfWeek(_ day: _CivilDay) -> Int {
    _startOfWeek(day).adding(days: 7 - minimumDaysInFirstWeek).year
  }

  // MARK: From dates to parts

  internal func _component(_ component: Component, of time: _WallTime) -> Int {
    let day = time.day
    return switch component {
    case .era: day.year > 0 ? 1 : 0
    case .year: day.year > 0 ? day.year : 1 - day.year
    case .month: day.month
    case .day: day.day
    case .hour: time.hour
    case .minute: time.minute
    case .second: time.second
    case .nanosecond: Int(time.fraction * 1e9)
    case .weekday: day.weekday
    case .weekdayOrdinal: (day.day + 6) / 7
    case .quarter: (day.month + 2) / 3
    case .weekOfMonth: _week(of: day, from: day.startOfMonth)
    case .weekOfYear: _week(of: day, from: _CivilDay(year: _yearOfWeek(day)))
    case .yearForWeekOfYear: _yearOfWeek(day)
    case .dayOfYear: day.dayOfYear
    case .calendar, .timeZone: 0
    }
  }

  public func component(_ component: Component, from date: Date) -> Int {
    _component(component, of: _WallTime(date, in: timeZone))
  }

  public func dateComponents(_ components: Set<Component>, from date: Date) -> DateComponents {
    let time = _WallTime(date, in: timeZone)
    var result = DateComponents()
    for component in components { result.setValue(_component(component, of: time), for: component) }
    if components.contains(.month) { result.isLeapMonth = false }
    if components.contains(.calendar) { result.calendar = self }
    if components.contains(.timeZone) { result.timeZone = timeZone }
    return result
  }

  public func dateComponents(in timeZone: TimeZone, from date: Date) -> DateComponents {
    var local = self
    local.timeZone = timeZone
    let all: Set<Component> = [
      .era, .year, .month, .day, .hour, .minute, .second, .nanosecond, .weekday, .weekdayOrdinal,
      .quarter, .weekOfMonth, .weekOfYear, .yearForWeekOfYear, .calendar, .timeZone,
    ]
    return local.dateComponents(all, from: date)
  }

  public func date(_ date: Date, matchesComponents components: DateComponents) -> Bool {
    let time = _WallTime(date, in: timeZone)
    return components._fields.allSatisfy { _component($0.component, of: time) == $0.value }
  }

  // MARK: From parts to dates

  /// Missing parts are as small as they can be, and those out of range carry over.
  public func date(from parts: DateComponents) -> Date? {
    let seconds = (parts.hour ?? 0) * 3600 + (parts.minute ?? 0) * 60 + (parts.second ?? 0)
    let time = _WallTime(
      day: _day(from: parts), seconds: seconds, fraction: Double(parts.nanosecond ?? 0) / 1e9)
    return time.date(in: parts.timeZone ?? timeZone)
  }

  private func _day(from parts: DateComponents) -> _CivilDay {
    let given = parts.year ?? parts.yearForWeekOfYear ?? 1
    let year = parts.era == 0 ? 1 - given : given
    let month = _CivilDay(year: year, month: parts.month ?? 1)
    if let day = parts.day { return month.adding(days: day - 1) }
    if let day = parts.dayOfYear { return _CivilDay(year: year, day: day) }
    let weekday = parts.weekday ?? firstWeekday
    if let week = parts.weekOfYear {
      let first = _firstWeek(from: _CivilDay(year: parts.yearForWeekOfYear ?? year))
      return first.next(weekday: weekday).adding(days: 7 * (week - 1))
    }
    if let ordinal = parts.weekdayOrdinal {
      let start = ordinal < 0 ? month.adding(months: 1).adding(days: 7) : month
      return start.next(weekday: weekday).adding(days: 7 * (ordinal - 1))
    }
    if let week = parts.weekOfMonth {
      return _firstWeek(from: month).next(weekday: weekday).adding(days: 7 * (week - 1))
    }
    return month
  }

  // MARK: Periods

  /// The year, month, day or other period that `date` lies in.
  public func dateInterval(of component: Component, for date: Date) -> DateInterval? {
    let time = _WallTime(date, in: timeZone)
    let day = time.day
    func days(_ first: _CivilDay, upTo end: _CivilDay) -> DateInterval {
      DateInterval(
        start: _WallTime(day: first, seconds: 0).date(in: timeZone),
        end: _WallTime(day: end, seconds: 0).date(in: timeZone))
    }
    func months(_ count: Int) -> DateInterval {
      let first = day.startOfMonth.adding(months: -((day.month - 1) % count))
      return days(first, upTo: first.adding(months: count))
    }
    func seconds(_ count: Int) -> DateInterval {
      DateInterval(
        start: date - time.fraction - Double(time.seconds % count), duration: Double(count))
    }
    switch component {
    case .year: return months(12)
    case .quarter: return months(3)
    case .month: return months(1)
    case .weekOfYear, .weekOfMonth:
      return days(_startOfWeek(day), upTo: _startOfWeek(day).adding(days: 7))
    case .yearForWeekOfYear:
      let year = _yearOfWeek(day)
      return days(
        _firstWeek(from: _CivilDay(year: year)), upTo: _firstWeek(from: _CivilDay(year: year + 1)))
    case .day, .dayOfYear, .weekday, .weekdayOrdinal: return days(day, upTo: day.adding(days: 1))
    case .hour: return seconds(3600)
    case .minute: return seconds(60)
    case .second: return seconds(1)
    case .nanosecond: return DateInterval(start: date, duration: 1e-9)
    case .era, .calendar, .timeZone: return nil
    }
  }

  public func startOfDay(for date: Date) -> Date { dateInterval(of: .day, for: date)!.start }

  /// The place of a `smaller` period in the `larger` one that `date` lies in, from 1.
  public func ordinality(of smaller: Component, in larger: Component, for date: Date) -> Int? {
    let day = _WallTime(date, in: timeZone).day
    switch (smaller, larger) {
    case (.day, .era): return day.number - _CivilDay(year: 1).number + 1
    case (.weekOfYear, .year): return _week(of: day, from: _CivilDay(year: day.year))
    case (.weekOfMonth, .month), (.weekOfYear, .month):
      return _week(of: day, from: day.startOfMonth)
    case (.weekday, .month), (.weekdayOrdinal, .month): return (day.day + 6) / 7
    default:
      let unit = smaller == .weekday ? .day : smaller
      guard let start = dateInterval(of: larger, for: date)?.start else { return nil }
      return _count(of: unit, from: start, to: date) + 1
    }
  }

  /// The values that a `smaller` component has within the `larger` period of `date`.
  public func range(of smaller: Component, in larger: Component, for date: Date) -> Range<Int>? {
    guard let period = dateInterval(of: larger, for: date) else { return nil }
    switch (smaller, larger) {
    case (.hour, _), (.minute, _), (.second, _), (.weekday, _): return maximumRange(of: smaller)
    case (.day, .year), (.weekOfYear, .year):
      return ordinality(of: smaller, in: larger, for: period.start)!..<ordinality(
        of: smaller, in: larger, for: period.end - 1)! + 1
    default:
      let (first, last) = (
        component(smaller, from: period.start), component(smaller, from: period.end - 1)
      )
      return first <= last ? first..<last + 1 : nil
    }
  }

  public func maximumRange(of component: Component) -> Range<Int>? {
    switch component {
    case .quarter: 1..<5
    case .month: 1..<13
    case .weekOfYear: 1..<54
    case .day: 1..<32
    case .dayOfYear: 1..<367
    case .weekday: 1..<8
    case .hour: 0..<24
    case .minute, .second: 0..<60
    default: nil
    }
  }

  public func compare(_ first: Date, to second: Date, toGranularity unit: Component)
    -> ComparisonResult
  {
    ComparisonResult(
      comparing: dateInterval(of: unit, for: first)?.start ?? first,
      with: dateInterval(of: unit, for: second)?.start ?? second)
  }

  public func isDate(_ first: Date, equalTo second: Date, toGranularity unit: Component) -> Bool {
    compare(first, to: second, toGranularity: unit) == .orderedSame
  }

  public func isDate(_ first: Date, inSameDayAs second: Date) -> Bool {
    isDate(first, equalTo: second, toGranularity: .day)
  }

  public func isDateInToday(_ date: Date) -> Bool { isDate(date, inSameDayAs: Date()) }
  public func isDateInYesterday(_ date: Date) -> Bool { isDateInToday(_adding(1, .day, to: date)) }
  public func isDateInTomorrow(_ date: Date) -> Bool { isDateInToday(_adding(-1, .day, to: date)) }
  public func isDateInWeekend(_ date: Date) -> Bool { component(.weekday, from: date) % 6 == 1 }
}
