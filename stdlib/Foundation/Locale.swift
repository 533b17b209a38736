/// Names a language and a region. A few regions have their own ways with numbers and the order of a
/// date; all words are English, and text compares alike everywhere.
public struct Locale: Hashable, Codable, Sendable, CustomStringConvertible {
  public let identifier: String

  public init(identifier: String) {
    self.identifier = identifier
  }

  /// International English, whatever the environment says.
  public static var current: Locale { Locale(identifier: "en_001") }
  public static var autoupdatingCurrent: Locale { current }

  public var description: String { identifier }

  private var _parts: [Substring] { identifier.split { $0 == "_" || $0 == "-" } }
  public var languageCode: String? { _parts.first.map { String($0) } }
  public var regionCode: String? {
    _parts.dropFirst().first { $0.count < 4 }.map { String($0) }
  }

  internal var _isPOSIX: Bool { identifier.hasSuffix("POSIX") }

  /// Whether the month comes before the day, and the week starts on Sunday.
  internal var _isAmerican: Bool { regionCode == "US" || identifier == "en" }

  /// Whether a comma starts the fraction, and units follow the number.
  internal var _isContinental: Bool { ["de", "es", "fr", "it"].contains(languageCode) }

  public var decimalSeparator: String? { _isContinental ? "," : "." }

  public var groupingSeparator: String? {
    languageCode == "fr" ? "\u{202F}" : _isContinental ? "." : ","
  }

  public var currencyCode: String? {
    switch regionCode {
    case "US": "USD"
    case "GB": "GBP"
    case "JP": "JPY"
    case "CA": "CAD"
    case "AU": "AUD"
    case "DE", "ES", "FR", "IT", "IE": "EUR"
    default: nil
    }
  }

  public var currencySymbol: String? { _symbol(ofCurrency: currencyCode ?? "XXX") }

  internal func _symbol(ofCurrency code: String) -> String {
    switch code {
    case "USD": languageCode == "en" && !_isAmerican ? "US$" : "$"
    case "CAD": code == currencyCode ? "$" : "CA$"
    case "AUD": code == currencyCode ? "$" : "A$"
    case "JPY": languageCode == "en" && !_isAmerican ? "JP¥" : "¥"
    case "EUR": "€"
    case "GBP": "£"
    case "INR": "₹"
    case "XXX": "¤"
    default: code
    }
  }
}
