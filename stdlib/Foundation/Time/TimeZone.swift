/// A region's offset from UTC through time. Named zones come from the system's database.
public struct TimeZone: Hashable, Sendable, CustomStringConvertible {
  public let identifier: String
  private let _history: _ZoneHistory

  private static var _database: String { "/usr/share/zoneinfo/" }

  private init(_ identifier: String, history: _ZoneHistory) {
    self.identifier = identifier
    _history = history
  }

  private init(_ identifier: String, offset: Int) {
    self.init(
      identifier,
      history: _ZoneHistory(
        fixed: _ZoneRule(offset: offset, isDaylight: false, abbreviation: identifier)))
  }

  public init?(secondsFromGMT seconds: Int) {
    if abs(seconds) > 18 * 3600 { return nil }
    self.init(
      seconds == 0 ? "GMT" : "GMT" + TimeZone._text(ofOffset: seconds, separator: ""),
      offset: seconds)
  }

  /// Takes a name such as `Europe/Paris`, `UTC` or `GMT+5`.
  public init?(identifier: String) {
    if identifier.hasPrefix("GMT") || identifier.hasPrefix("UTC") {
      var rest = identifier.dropFirst(3)
      guard let offset = rest.isEmpty ? 0 : TimeZone._takeOffset(from: &rest), rest.isEmpty else {
        return nil
      }
      self.init(secondsFromGMT: offset)
    } else {
      let file =
        identifier.contains(".")
        ? nil : FileManager.default.contents(atPath: TimeZone._database + identifier)
      guard let history = file.flatMap(_ZoneHistory.init(file:)) else { return nil }
      self.init(identifier, history: history)
    }
  }

  public init?(abbreviation: String) {
    self.init(identifier: TimeZone.abbreviationDictionary[abbreviation] ?? abbreviation)
  }

  public static var abbreviationDictionary: [String: String] {
    [
      "EST": "America/New_York", "EDT": "America/New_York", "CST": "America/Chicago",
      "CDT": "America/Chicago", "MST": "America/Phoenix", "MDT": "America/Denver",
      "PST": "America/Los_Angeles", "PDT": "America/Los_Angeles", "HST": "Pacific/Honolulu",
      "BST": "Europe/London", "CET": "Europe/Paris", "CEST": "Europe/Paris", "EET": "Europe/Athens",
      "MSK": "Europe/Moscow", "IST": "Asia/Kolkata", "SGT": "Asia/Singapore",
      "HKT": "Asia/Hong_Kong",
      "JST": "Asia/Tokyo", "KST": "Asia/Seoul", "NZST": "Pacific/Auckland", "UTC": "UTC",
      "GMT": "GMT",
    ]
  }

  public static var gmt: TimeZone { TimeZone("GMT", offset: 0) }
  public static var autoupdatingCurrent: TimeZone { current }

  /// The zone that `TZ` names, or else the machine's.
  public static let current: TimeZone = {
    let name = getenv("TZ").map { String(cString: $0) } ?? _Path("/etc/localtime").resolved
    return TimeZone(identifier: String(name.trimmingPrefix(":").trimmingPrefix(_database))) ?? .gmt
  }()

  /// - Parameter time: Seconds since 1970.
  internal func _rule(at time: Int) -> _ZoneRule { _history.rule(at: time) }

  public func secondsFromGMT(for date: Date = Date()) -> Int {
    _rule(at: date._wholeSeconds).offset
  }
  public func isDaylightSavingTime(for date: Date = Date()) -> Bool {
    _rule(at: date._wholeSeconds).isDaylight
  }

  public func daylightSavingTimeOffset(for date: Date = Date()) -> TimeInterval {
    isDaylightSavingTime(for: date) ? 3600 : 0
  }

  public func nextDaylightSavingTimeTransition(after date: Date) -> Date? {
    _history.nextChange(after: date._wholeSeconds).map { Date(timeIntervalSince1970: Double($0)) }
  }

  public func abbreviation(for date: Date = Date()) -> String? {
    _abbreviation(for: date, in: .current)
  }

  /// `GMT` and an offset, except that Americans have letters for their own zones.
  internal func _abbreviation(for date: Date, in locale: Locale) -> String {
    let rule = _rule(at: date._wholeSeconds)
    let isAmerican =
      locale._isAmerican && rule.offset <= -4 * 3600 && rule.abbreviation.hasSuffix("T")
    if isAmerican || rule.abbreviation == "UTC" { return rule.abbreviation }
    let (hours, minutes) = (abs(rule.offset) / 60).quotientAndRemainder(dividingBy: 60)
    if rule.offset == 0 { return "GMT" }
    return "GMT\(rule.offset < 0 ? "-" : "+")\(hours)"
      + (minutes == 0 ? "" : ":" + minutes._padded(to: 2))
  }

  public var description: String { identifier }

  public static func == (lhs: TimeZone, rhs: TimeZone) -> Bool { lhs.identifier == rhs.identifier }
  public func hash(into hasher: inout Hasher) { hasher.combine(identifier) }

  /// Text such as `+05:30`.
  internal static func _text(ofOffset seconds: Int, separator: String) -> String {
    let (hours, minutes) = (abs(seconds) / 60).quotientAndRemainder(dividingBy: 60)
    return (seconds < 0 ? "-" : "+") + hours._padded(to: 2) + separator + minutes._padded(to: 2)
  }

  /// Reads text such as `+5`, `-0530` or `+05:30`.
  internal static func _takeOffset(from text: inout Substring) -> Int? {
    guard text.first == "+" || text.first == "-" else { return nil }
    let sign = text.removeFirst() == "-" ? -1 : 1
    guard let hours = text._takeNumber(maximumDigits: 2) else { return nil }
    if text.first == ":" { text.removeFirst() }
    return sign * (hours * 3600 + (text._takeNumber(maximumDigits: 2) ?? 0) * 60)
  }
}

extension TimeZone: Codable {
  private enum Key: CodingKey {
    case identifier
  }

  public init(from decoder: any Decoder) throws {
    let container = try decoder.container(keyedBy: Key.self)
    guard let zone = TimeZone(identifier: try container.decode(String.self, forKey: .identifier))
    else {
      throw DecodingError.dataCorruptedError(
        forKey: .identifier, in: container, debugDescription: "Invalid TimeZone identifier.")
    }
    self = zone
  }

  public func encode(to encoder: any Encoder) throws {
    var container = encoder.container(keyedBy: Key.self)
    try container.encode(identifier, forKey: .identifier)
  }
}

extension Substring {
  internal mutating func _takeDigits(maximum: Int) -> Substring {
    let digits = prefix(maximum).prefix { $0.isASCII && $0.isNumber }
    self = self[digits.endIndex...]
    return digits
  }

  internal mutating func _takeNumber(maximumDigits: Int) -> Int? {
    Int(_takeDigits(maximum: maximumDigits))
  }
}
