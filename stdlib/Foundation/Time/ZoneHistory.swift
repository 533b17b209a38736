// The offsets of a time zone through the years, read from the system's files in the format of
// RFC 8536: a list of past changes, and then a POSIX rule for all later years.

/// What the clocks of a zone do for a while.
internal struct _ZoneRule {
  /// Seconds ahead of UTC.
  let offset: Int
  let isDaylight: Bool
  let abbreviation: String
}

internal final class _ZoneHistory: Sendable {
  /// In order, with times in seconds since 1970.
  private let changes: [(time: Int, rule: _ZoneRule)]
  private let earliest: _ZoneRule
  private let yearly: _YearlyChanges?

  init(fixed rule: _ZoneRule) {
    (changes, earliest, yearly) = ([], rule, nil)
  }

  init?(file: Data) {
    var rest = file
    func take(_ count: Int) -> Data {
      defer { rest = rest.dropFirst(count) }
      return rest.prefix(count)
    }
    func integer(bytes: Int) -> Int {
      (take(bytes).reduce(0) { $0 << 8 | Int($1) } << (64 - 8 * bytes)) >> (64 - 8 * bytes)
    }
    /// The numbers of two kinds of flags, of leap seconds, changes, rules and bytes of names.
    func header() -> [Int]? {
      guard take(20).starts(with: "TZif".utf8) else { return nil }
      let counts = (0..<6).map { _ in integer(bytes: 4) }
      return counts.allSatisfy((0...file.count).contains) ? counts : nil
    }
    // The first block says the same as the second, in 32 bits.
    guard let old = header() else { return nil }
    _ = take(zip(old, [1, 1, 8, 5, 6, 1]).map(*).reduce(0, +))
    guard let counts = header() else { return nil }
    let times = (0..<counts[3]).map { _ in integer(bytes: 8) }
    let choices = take(counts[3]).map { Int($0) }
    let fields = (0..<counts[4]).map { _ in
      (integer(bytes: 4), integer(bytes: 1), integer(bytes: 1) & 255)
    }
    let names = take(counts[5])
    let rules = fields.map { offset, flag, start in
      let name = String(decoding: names.dropFirst(start).prefix { $0 != 0 }, as: UTF8.self)
      return _ZoneRule(offset: offset, isDaylight: flag != 0, abbreviation: name)
    }
    guard let first = rules.first, choices.allSatisfy(rules.indices.contains) else { return nil }
    _ = take(counts[0] + counts[1] + 12 * counts[2])
    changes = zip(times, choices).map { (time: $0, rule: rules[$1]) }
    earliest = first
    yearly = _YearlyChanges(String(decoding: rest, as: UTF8.self))
  }

  /// How many of the listed changes have happened at `time`.
  private func countOfChanges(through time: Int) -> Int {
    var (low, high) = (0, changes.count)
    while low < high {
      let middle = (low + high) / 2
      if changes[middle].time <= time { low = middle + 1 } else { high = middle }
    }
    return low
  }

  func rule(at time: Int) -> _ZoneRule {
    let count = countOfChanges(through: time)
    if count == changes.count,
      let last = yearly?.changes(around: time).last(where: { $0.time <= time })
    {
      return last.rule
    }
    return count == 0 ? earliest : changes[count - 1].rule
  }

  func nextChange(after time: Int) -> Int? {
    let count = countOfChanges(through: time)
    if count < changes.count { return changes[count].time }
    return yearly?.changes(around: time).first { $0.time > time }?.time
  }
}

/// Daylight saving time as in `EST5EDT,M3.2.0,M11.1.0`.
private struct _YearlyChanges {
  private struct Change {
    let month: Int
    /// From 1; 5 is the last.
    let week: Int
    /// From 0 for Sunday.
    let weekday: Int
    /// From midnight in UTC.
    let seconds: Int
    let rule: _ZoneRule
  }

  private var changes: [Change] = []

  init?(_ text: String) {
    let scanner = Scanner(string: text)
    func name() -> String? {
      if scanner.scanString("<") == nil { return scanner.scanCharacters(from: .letters) }
      defer { _ = scanner.scanString(">") }
      return scanner.scanUpToString(">")
    }
    func duration() -> Int? {
      let sign = scanner.scanString("-") == nil ? 1 : -1
      guard let hours = scanner.scanInt() else { return nil }
      return sign
        * (hours * 3600 + (scanner.scanString(":").flatMap { _ in scanner.scanInt() } ?? 0) * 60)
    }
    func number(after mark: String) -> Int? {
      scanner.scanString(mark) == nil ? nil : scanner.scanInt()
    }

    guard let winterName = name(), let behind = duration(), let summerName = name() else {
      return nil
    }
    let winter = _ZoneRule(offset: -behind, isDaylight: false, abbreviation: winterName)
    let summer = _ZoneRule(
      offset: -(duration() ?? behind - 3600), isDaylight: true, abbreviation: summerName)
    for (old, new) in [(winter, summer), (summer, winter)] {
      guard let month = number(after: ",M"), let week = number(after: "."),
        let weekday = number(after: ".")
      else { return nil }
      let local = scanner.scanString("/").flatMap { _ in duration() } ?? 7200
      changes.append(
        Change(month: month, week: week, weekday: weekday, seconds: local - old.offset, rule: new))
    }
  }

  /// Those of the year of `time` and of the years beside it, in order.
  func changes(around time: Int) -> [(time: Int, rule: _ZoneRule)] {
    let year = _CivilDay(number: time / 86400).year
    var found: [(time: Int, rule: _ZoneRule)] = []
    for year in year - 1...year + 1 {
      for change in changes {
        let start = _CivilDay(year: year, month: change.month)
        let skipped = min(7 * (change.week - 1), start.daysInMonth - 7)
        let day = start.adding(days: skipped).next(weekday: change.weekday + 1)
        found.append((day.number * 86400 + change.seconds, change.rule))
      }
    }
    return found.sorted { $0.time < $1.time }
  }
}
