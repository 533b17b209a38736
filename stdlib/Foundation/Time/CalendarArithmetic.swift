// Moving through a calendar: by amounts, and to the next date that has certain parts.

extension Calendar {
  /// The units of an amount of time, from the largest.
  private static var _units: [Component] {
    [
      .year, .yearForWeekOfYear, .quarter, .month, .weekOfYear, .weekOfMonth, .weekdayOrdinal, .day,
      .dayOfYear, .weekday, .hour, .minute, .second, .nanosecond,
    ]
  }

  private enum _Length {
    case months(Int), days(Int), seconds(Double)

    init(of unit: Component) {
      self =
        switch unit {
        case .year, .yearForWeekOfYear: .months(12)
        case .quarter: .months(3)
        case .month: .months(1)
        case .weekOfYear, .weekOfMonth, .weekdayOrdinal: .days(7)
        case .day, .dayOfYear, .weekday: .days(1)
        case .hour: .seconds(3600)
        case .minute: .seconds(60)
        case .second: .seconds(1)
        case .nanosecond: .seconds(1e-9)
        case .era, .calendar, .timeZone: .seconds(0)
        }
    }
  }

  /// Days and longer units keep the time on the clock.
  internal func _adding(_ count: Int, _ unit: Component, to date: Date) -> Date {
    if count == 0 { return date }
    var time = _WallTime(date, in: timeZone)
    switch _Length(of: unit) {
    case .months(let length): time.day = time.day.adding(months: count * length)
    case .days(let length): time.day = time.day.adding(days: count * length)
    case .seconds(let length): return date + Double(count) * length
    }
    return time.date(in: timeZone)
  }

  /// With `wrappingComponents`, a component that overflows starts again and carries nothing.
  public func date(
    byAdding component: Component, value: Int, to date: Date, wrappingComponents: Bool = false
  ) -> Date? {
    let limits =
      component == .day ? range(of: .day, in: .month, for: date) : maximumRange(of: component)
    guard wrappingComponents, let limits else { return _adding(value, component, to: date) }
    let place = self.component(component, from: date) - limits.lowerBound
    return _adding(
      (place + value)._floorDivided(by: limits.count).remainder - place, component, to: date)
  }

  public func date(
    byAdding amount: DateComponents, to date: Date, wrappingComponents: Bool = false
  ) -> Date? {
    Calendar._units.reduce(date) { date, unit in
      guard let count = amount.value(for: unit) else { return date }
      return self.date(
        byAdding: unit, value: count, to: date, wrappingComponents: wrappingComponents)!
    }
  }

  /// How many whole units fit between the dates.
  internal func _count(of unit: Component, from start: Date, to end: Date) -> Int {
    let (first, last) = (_WallTime(start, in: timeZone).day, _WallTime(end, in: timeZone).day)
    let guess: Int
    switch _Length(of: unit) {
    case .months(let length):
      guess = ((last.year - first.year) * 12 + last.month - first.month) / length
    case .days(let length): guess = (last.number - first.number) / length
    case .seconds(let length): return length == 0 ? 0 : Int(end.timeIntervalSince(start) / length)
    }
    let reached = _adding(guess, unit, to: start)
    return (start < end ? reached > end : reached < end) ? guess - guess.signum() : guess
  }

  /// The time between the dates, in as many of each larger unit as fit.
  public func dateComponents(_ components: Set<Component>, from start: Date, to end: Date)
    -> DateComponents
  {
    var (result, position) = (DateComponents(), start)
    for unit in Calendar._units where components.contains(unit) {
      let count = _count(of: unit, from: position, to: end)
      result.setValue(count, for: unit)
      position = _adding(count, unit, to: position)
    }
    return result
  }

  public func dateComponents(
    _ components: Set<Component>, from start: DateComponents, to end: DateComponents
  ) -> DateComponents {
    dateComponents(components, from: date(from: start)!, to: date(from: end)!)
  }

  // MARK: Searching

  /// What a search does about a day that a month lacks. Only `strict` passes over the month.
  public enum MatchingPolicy: Sendable {
    case nextTime, nextTimePreservingSmallerComponents, previousTimePreservingSmallerComponents,
      strict
  }

  public enum RepeatedTimePolicy: Sendable {
    case first, last
  }

  public enum SearchDirection: Sendable {
    case forward, backward
  }

  /// The seconds since midnight that match, in order. Parts below the last that is given are zero.
  private func _times(matching parts: DateComponents) -> [Int] {
    let given = [parts.hour, parts.minute, parts.second]
    let freeCount = given.lastIndex { $0 != nil } ?? 0
    var times = [0]
    for (place, limit) in [24, 60, 60].enumerated() {
      let values = given[place].map { [$0] } ?? Array(0..<(place < freeCount ? limit : 1))
      times = times.flatMap { time in values.filter((0..<limit).contains).map { time * 60 + $0 } }
    }
    return times
  }

  public func nextDate(
    after start: Date, matching parts: DateComponents, matchingPolicy: MatchingPolicy,
    repeatedTimePolicy: RepeatedTimePolicy = .first, direction: SearchDirection = .forward
  ) -> Date? {
    var wanted = parts
    (wanted.hour, wanted.minute, wanted.second, wanted.nanosecond) = (nil, nil, nil, nil)
    let namesDay = wanted._fields.contains {
      ![.era, .year, .month, .quarter].contains($0.component)
    }
    if !namesDay && !wanted._fields.isEmpty {
      (wanted.month, wanted.day) = (wanted.month ?? (wanted.quarter ?? 1) * 3 - 2, 1)
    }
    let fields = wanted._fields
    let times = direction == .forward ? _times(matching: parts) : _times(matching: parts).reversed()
    let first = _WallTime(start, in: timeZone).day
    // Weekdays, days and months come together in the same ways every 28 years, or 40 across a century.
    for distance in 0..<366 * (40 + abs((parts.year ?? first.year) - first.year)) {
      let day = first.adding(days: direction == .forward ? distance : -distance)
      let standsIn =
        matchingPolicy != .strict && day.day == day.daysInMonth && day.day < wanted.day ?? 0
      let matches = fields.allSatisfy { component, value in
        _component(component, of: _WallTime(day: day, seconds: 0)) == value
          || component == .day && standsIn
      }
      if !matches { continue }
      for seconds in times {
        var time = _WallTime(day: day, seconds: seconds)
        if standsIn && matchingPolicy != .previousTimePreservingSmallerComponents {
          time = _WallTime(
            day: day.adding(days: 1), seconds: matchingPolicy == .nextTime ? 0 : seconds)
        }
        let date = time.date(in: timeZone)
        if direction == .forward ? date > start : date < start { return date }
      }
    }
    return nil
  }

  /// Calls `body` with one match after another, until it sets its last argument.
  public func enumerateDates(
    startingAfter start: Date, matching parts: DateComponents, matchingPolicy: MatchingPolicy,
    repeatedTimePolicy: RepeatedTimePolicy = .first, direction: SearchDirection = .forward,
    using body: (_ result: Date?, _ exactMatch: Bool, _ stop: inout Bool) -> Void
  ) {
    var (position, stop) = (start, false)
    while !stop,
      let next = nextDate(
        after: position, matching: parts, matchingPolicy: matchingPolicy, direction: direction)
    {
      body(next, date(next, matchesComponents: parts), &stop)
      position = next
    }
  }

  public func date(
    bySettingHour hour: Int, minute: Int, second: Int, of date: Date,
    matchingPolicy: MatchingPolicy = .nextTime
  ) -> Date? {
    let parts = DateComponents(hour: hour, minute: minute, second: second)
    return nextDate(
      after: startOfDay(for: date) - 0.5, matching: parts, matchingPolicy: matchingPolicy)
  }

  /// `date` if it has the value, or else the next date that does.
  public func date(bySetting component: Component, value: Int, of date: Date) -> Date? {
    if self.component(component, from: date) == value { return date }
    var parts = DateComponents()
    parts.setValue(value, for: component)
    return nextDate(after: date, matching: parts, matchingPolicy: .nextTime)
  }
}

/// The time from one date through another.
public struct DateInterval: Comparable, Hashable, Codable, Sendable, CustomStringConvertible {
  public var start: Date
  public var duration: TimeInterval

  public init() { self.init(start: Date(), duration: 0) }
  public init(start: Date, end: Date) {
    self.init(start: start, duration: end.timeIntervalSince(start))
  }

  public init(start: Date, duration: TimeInterval) {
    precondition(duration >= 0, "An interval cannot end before it starts")
    self.start = start
    self.duration = duration
  }

  public var end: Date {
    get { start + duration }
    set { self = DateInterval(start: start, end: newValue) }
  }

  public var description: String { "\(start) to \(end)" }

  public func contains(_ date: Date) -> Bool { start <= date && date <= end }
  public func intersects(_ other: DateInterval) -> Bool { start <= other.end && other.start <= end }

  public func intersection(with other: DateInterval) -> DateInterval? {
    intersects(other) ? DateInterval(start: max(start, other.start), end: min(end, other.end)) : nil
  }

  public static func < (lhs: DateInterval, rhs: DateInterval) -> Bool {
    (lhs.start, lhs.duration) < (rhs.start, rhs.duration)
  }
}
