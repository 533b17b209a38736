/// A pattern such as `yyyy-MM-dd'T'HH:mm`, in the letters of Unicode Technical Standard #35.
internal struct _DatePattern {
  private enum Part {
    case literal(Character)
    case field(Character, width: Int)
  }

  private var parts: [Part] = []
  var months = Calendar._months
  var weekdays = Calendar._weekdays
  var halvesOfDay = ["AM", "PM"]

  /// In text that is read, any of these marks is as good as another.
  var interchangeableMarks = "-/."

  init(_ pattern: String) {
    var (rest, isQuoted) = (pattern[...], false)
    while let character = rest.popFirst() {
      if character == "'" && rest.first != "'" {
        isQuoted.toggle()
      } else if isQuoted || !(character.isASCII && character.isLetter) {
        parts.append(.literal(character))
        if character == "'" { rest.removeFirst() }
      } else {
        let more = rest.prefix { $0 == character }
        parts.append(.field(character, width: more.count + 1))
        rest = rest[more.endIndex...]
      }
    }
  }

  /// The component that a field shows as a plain number.
  private static func component(_ letter: Character, width: Int) -> Calendar.Component? {
    switch letter {
    case "y", "u": .year
    case "Y": .yearForWeekOfYear
    case "M" where width < 3, "L" where width < 3: .month
    case "Q" where width < 3, "q" where width < 3: .quarter
    case "w": .weekOfYear
    case "W": .weekOfMonth
    case "d": .day
    case "D": .dayOfYear
    case "F": .weekdayOrdinal
    case "H", "h", "K", "k": .hour
    case "m": .minute
    case "s": .second
    default: nil
    }
  }

  // MARK: Writing

  func text(for date: Date, in calendar: Calendar) -> String {
    // Dates are shown to the nearest millisecond.
    let date =
      Date(timeIntervalSince1970: (date.timeIntervalSince1970 * 1000).rounded() / 1000) + 0.0001
    let time = _WallTime(date, in: calendar.timeZone)
    var result = ""
    for part in parts {
      switch part {
      case .literal(let character): result.append(character)
      case .field(let letter, let width) where "ZXxzvVO".contains(letter):
        result += zoneText(letter, width: width, calendar, at: date)
      case .field(let letter, let width): result += text(letter, width: width, time, calendar)
      }
    }
    return result
  }

  private func text(_ letter: Character, width: Int, _ time: _WallTime, _ calendar: Calendar)
    -> String
  {
    if let component = _DatePattern.component(letter, width: width) {
      var value = calendar._component(component, of: time)
      switch letter {
      case "y" where width == 2, "Y" where width == 2: value %= 100
      case "h": value = (value + 11) % 12 + 1
      case "K": value %= 12
      case "k": value = (value + 23) % 24 + 1
      default: break
      }
      return value._padded(to: width)
    }
    func shortened(_ name: String) -> String {
      width == 4 ? name : String(name.prefix(width < 4 ? 3 : width - 4))
    }
    let quarter = calendar._component(.quarter, of: time)
    switch letter {
    case "M", "L": return shortened(months[time.day.month - 1])
    case "e" where width < 3, "c" where width < 3:
      return ((time.day.weekday + 7 - calendar.firstWeekday) % 7 + 1)._padded(to: width)
    case "E", "e", "c": return shortened(weekdays[time.day.weekday - 1])
    case "Q", "q":
      return width == 3 ? "Q\(quarter)" : ["1st", "2nd", "3rd", "4th"][quarter - 1] + " quarter"
    case "a": return halvesOfDay[time.hour / 12]
    case "G": return time.day.year > 0 ? "AD" : "BC"
    case "S":
      return Int(time.fraction * 1000)._padded(to: 3).padding(
        toLength: width, withPad: "0", startingAt: 0)
    default: return ""
    }
  }

  private func zoneText(_ letter: Character, width: Int, _ calendar: Calendar, at date: Date)
    -> String
  {
    let zone = calendar.timeZone
    let offset = zone.secondsFromGMT(for: date)
    let (basic, extended) = (
      TimeZone._text(ofOffset: offset, separator: ""),
      TimeZone._text(ofOffset: offset, separator: ":")
    )
    switch (letter, width) {
    case ("X", _) where offset == 0, ("Z", 5) where offset == 0: return "Z"
    case ("X", 1), ("x", 1): return offset % 3600 == 0 ? String(basic.prefix(3)) : basic
    case ("X", 2), ("x", 2), ("X", 4), ("x", 4), ("Z", ...3): return basic
    case ("X", _), ("x", _), ("Z", 5): return extended
    case ("V", _): return zone.identifier
    case ("z", 4) where offset == 0:
      return zone.abbreviation(for: date) == "UTC"
        ? "Coordinated Universal Time" : "Greenwich Mean Time"
    case (_, 4): return offset == 0 ? "GMT" : "GMT" + extended
    default: return zone._abbreviation(for: date, in: calendar.locale ?? .current)
    }
  }

  // MARK: Reading

  private struct Reading {
    var rest: Substring
    var parts = DateComponents()
    var isAfternoon: Bool?

    /// The place of the name that comes next, whole or as its first three letters.
    mutating func takeName(among names: [String]) -> Int? {
      for (place, name) in (names + names.map { String($0.prefix(3)) }).enumerated()
      where rest.prefix(name.count).lowercased() == name.lowercased() {
        rest = rest.dropFirst(name.count)
        return place % names.count
      }
      return nil
    }

    mutating func takeZone() -> TimeZone? {
      let name = rest.prefix { $0.isLetter || $0 == "/" || $0 == "_" }
      rest = rest[name.endIndex...]
      if !["", "GMT", "UTC", "Z"].contains(name) {
        let standard = [
          "EST": -5, "EDT": -4, "CST": -6, "CDT": -5, "MST": -7, "MDT": -6, "PST": -8, "PDT": -7,
        ]
        return standard[String(name)].flatMap { TimeZone(secondsFromGMT: $0 * 3600) }
          ?? TimeZone(identifier: String(name))
      }
      guard let offset = TimeZone._takeOffset(from: &rest) ?? (name.isEmpty ? nil : 0) else {
        return nil
      }
      return TimeZone(secondsFromGMT: offset)
    }
  }

  /// The parts of a date that all of `text` gives.
  func components(of text: String) -> DateComponents? {
    var reading = Reading(rest: text[...])
    for (place, part) in parts.enumerated() {
      switch part {
      case .literal(let expected):
        if expected.isWhitespace { continue }
        reading.rest = reading.rest.drop { $0.isWhitespace }
        guard let found = reading.rest.popFirst(),
          found == expected || [found, expected].allSatisfy({ interchangeableMarks.contains($0) })
        else { return nil }
      case .field(let letter, let width):
        reading.rest = reading.rest.drop { $0.isWhitespace }
        if !read(
          letter, width: width, maximumDigits: isNumber(at: place + 1) ? width : 18, &reading)
        {
          return nil
        }
      }
    }
    if let isAfternoon = reading.isAfternoon, reading.parts.hour ?? 0 <= 12 {
      reading.parts.hour = (reading.parts.hour ?? 0) % 12 + (isAfternoon ? 12 : 0)
    }
    return reading.rest.allSatisfy(\.isWhitespace) ? reading.parts : nil
  }

  private func isNumber(at place: Int) -> Bool {
    guard place < parts.count, case .field(let letter, let width) = parts[place] else {
      return false
    }
    return letter == "S" || _DatePattern.component(letter, width: width) != nil
  }

  private func read(_ letter: Character, width: Int, maximumDigits: Int, _ reading: inout Reading)
    -> Bool
  {
    if let component = _DatePattern.component(letter, width: width) {
      let digits = reading.rest._takeDigits(maximum: min(maximumDigits, 9))
      guard var value = Int(digits) else { return false }
      if letter == "y" && width == 2 && digits.count == 2 { value += value < 50 ? 2000 : 1900 }
      if letter == "h" && value > 12 { return false }
      reading.parts.setValue(
        letter == "h" ? value % 12 : letter == "k" ? value % 24 : value, for: component)
      return true
    }
    switch letter {
    case "M", "L":
      reading.parts.month = reading.takeName(among: months).map { $0 + 1 }
      return reading.parts.month != nil
    case "E", "e", "c": return reading.takeName(among: weekdays) != nil
    case "G": return reading.takeName(among: ["AD"]) != nil
    case "a":
      reading.isAfternoon = reading.takeName(among: halvesOfDay).map { $0 == 1 }
      return reading.isAfternoon != nil
    case "S":
      let digits = reading.rest._takeDigits(maximum: maximumDigits)
      reading.parts.nanosecond = Int(
        digits.prefix(3).padding(toLength: 9, withPad: "0", startingAt: 0))
      return !digits.isEmpty
    default:
      reading.parts.timeZone = reading.takeZone()
      return reading.parts.timeZone != nil
    }
  }
}
