extension Int {
  /// Division that rounds down, and its remainder, which is never negative.
  internal func _floorDivided(by divisor: Int) -> (quotient: Int, remainder: Int) {
    let remainder = (self % divisor + divisor) % divisor
    return ((self - remainder) / divisor, remainder)
  }
}

/// A day of the Gregorian calendar, which is taken to go back forever.
internal struct _CivilDay {
  let year: Int
  let month: Int
  let day: Int
  /// The days since the start of 1970.
  let number: Int

  /// A month or a day that is out of range carries over.
  init(year: Int, month: Int = 1, day: Int = 1) {
    self.init(number: _CivilDay.number(year: year, month: month) + day - 1)
  }

  init(number: Int) {
    var (year, month) = (1971 + Int(Double(number) / 365.2425), 12)
    while _CivilDay.number(year: year, month: 1) > number { year -= 1 }
    while _CivilDay.number(year: year, month: month) > number { month -= 1 }
    (self.year, self.month, self.number) = (year, month, number)
    day = number - _CivilDay.number(year: year, month: month) + 1
  }

  /// Of the first day of a month. Counting years from March puts each leap day at the end of one.
  private static func number(year: Int, month: Int) -> Int {
    let (marchYear, marchMonth) = (year * 12 + month - 3)._floorDivided(by: 12)
    let (cycles, years) = marchYear._floorDivided(by: 400)
    return cycles * 146_097 + years * 365 + years / 4 - years / 100 + (153 * marchMonth + 2) / 5
      - 719_468
  }

  /// From 1 for Sunday.
  var weekday: Int { (number + 4)._floorDivided(by: 7).remainder + 1 }
  var dayOfYear: Int { number - _CivilDay.number(year: year, month: 1) + 1 }
  var startOfMonth: _CivilDay { adding(days: 1 - day) }

  var daysInMonth: Int {
    _CivilDay.number(year: year, month: month + 1) - _CivilDay.number(year: year, month: month)
  }

  func adding(days: Int) -> _CivilDay { _CivilDay(number: number + days) }

  /// The same day of another month, or its last.
  func adding(months: Int) -> _CivilDay {
    let start = _CivilDay(year: year, month: month + months)
    return start.adding(days: min(day, start.daysInMonth) - 1)
  }

  /// The first day from this one on that is a `weekday`.
  func next(weekday wanted: Int) -> _CivilDay {
    adding(days: (wanted - weekday)._floorDivided(by: 7).remainder)
  }
}

/// What a calendar and a clock on the wall show.
internal struct _WallTime {
  var day: _CivilDay
  /// Since midnight.
  var seconds: Int
  var fraction: Double = 0

  var hour: Int { seconds / 3600 }
  var minute: Int { seconds / 60 % 60 }
  var second: Int { seconds % 60 }

  /// A time that the clocks skip is moved forward, and one that they repeat is the first.
  func date(in zone: TimeZone) -> Date {
    let local = day.number * 86400 + seconds
    let (before, after) = (
      zone._rule(at: local - 86400).offset, zone._rule(at: local + 86400).offset
    )
    let offset = [before, after].first { zone._rule(at: local - $0).offset == $0 } ?? before
    return Date(timeIntervalSince1970: Double(local - offset)) + fraction
  }
}

extension _WallTime {
  init(_ date: Date, in zone: TimeZone) {
    let (number, seconds) = (date._wholeSeconds + zone.secondsFromGMT(for: date))._floorDivided(
      by: 86400)
    let exact = date.timeIntervalSinceReferenceDate
    self.init(
      day: _CivilDay(number: number), seconds: seconds, fraction: exact - exact.rounded(.down))
  }
}

extension Date {
  /// Since the start of 1970.
  internal var _wholeSeconds: Int {
    Int(max(-1e15, min(1e15, timeIntervalSinceReferenceDate)).rounded(.down)) + 978_307_200
  }
}
