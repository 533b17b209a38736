/// Converts between numbers and text. A property that was never set follows the style and locale.
open class NumberFormatter: NSObject {
  public enum Style: UInt, Sendable {
    case none, decimal, currency, percent, scientific, spellOut, ordinal
    case currencyISOCode = 8
    case currencyAccounting = 10
  }

  public enum RoundingMode: UInt, Sendable {
    case ceiling, floor, down, up, halfEven, halfDown, halfUp
  }

  public enum PadPosition: UInt, Sendable {
    case beforePrefix, afterPrefix, beforeSuffix, afterSuffix
  }

  open var numberStyle = Style.none
  open var locale: Locale! = .current
  open var roundingMode = RoundingMode.halfEven
  open var minimumIntegerDigits = 1
  open var groupingSize = 3
  open var usesSignificantDigits = false
  open var minimumSignificantDigits = 1 { didSet { usesSignificantDigits = true } }
  open var maximumSignificantDigits = 6 { didSet { usesSignificantDigits = true } }
  open var multiplier: NSNumber?
  open var zeroSymbol: String?
  open var notANumberSymbol: String! = "NaN"
  open var percentSymbol: String! = "%"
  open var exponentSymbol: String! = "E"
  open var minusSign: String! = "-"
  open var plusSign: String! = "+"
  open var formatWidth = 0
  open var paddingCharacter: String! = " "
  open var paddingPosition = PadPosition.beforePrefix
  open var generatesDecimalNumbers = false
  open var allowsFloats = true

  private var _minimumFraction: Int?
  private var _maximumFraction: Int?
  private var _usesGrouping: Bool?
  private var _texts: [String: String] = [:]

  public override init() {}

  public static func localizedString(from number: NSNumber, number style: Style) -> String {
    let formatter = NumberFormatter()
    formatter.numberStyle = style
    return formatter.string(from: number)!
  }

  private var _isCurrency: Bool {
    numberStyle == .currency || numberStyle == .currencyISOCode
      || numberStyle == .currencyAccounting
  }

  private var _usualFraction: ClosedRange<Int> {
    if _isCurrency {
      return _fractionDigits(ofCurrency: currencyCode)..._fractionDigits(ofCurrency: currencyCode)
    }
    return 0...(numberStyle == .decimal ? 3 : numberStyle == .scientific ? 40 : 0)
  }

  open var minimumFractionDigits: Int {
    get { _minimumFraction ?? _usualFraction.lowerBound }
    set { _minimumFraction = newValue }
  }

  /// As in Swift 6.0 on Linux, it counts only while `minimumFractionDigits` is zero.
  open var maximumFractionDigits: Int {
    get { _maximumFraction ?? _usualFraction.upperBound }
    set { _maximumFraction = newValue }
  }

  private var _fraction: ClosedRange<Int> {
    let least = minimumFractionDigits
    return least...max(least, least > 0 ? _usualFraction.upperBound : maximumFractionDigits)
  }

  open var usesGroupingSeparator: Bool {
    get { _usesGrouping ?? (numberStyle != .none && numberStyle != .scientific) }
    set { _usesGrouping = newValue }
  }

  open var decimalSeparator: String! {
    get { _texts["point"] ?? locale.decimalSeparator }
    set { _texts["point"] = newValue }
  }

  open var groupingSeparator: String! {
    get { _texts["group"] ?? locale.groupingSeparator }
    set { _texts["group"] = newValue }
  }

  open var currencyDecimalSeparator: String! {
    get { _texts["currencyPoint"] ?? locale.decimalSeparator }
    set { _texts["currencyPoint"] = newValue }
  }

  open var currencyGroupingSeparator: String! {
    get { _texts["currencyGroup"] ?? locale.groupingSeparator }
    set { _texts["currencyGroup"] = newValue }
  }

  open var currencyCode: String! {
    get { _texts["code"] ?? locale.currencyCode ?? "XXX" }
    set { _texts["code"] = newValue }
  }

  open var currencySymbol: String! {
    get { _texts["symbol"] ?? locale._symbol(ofCurrency: currencyCode) }
    set { _texts["symbol"] = newValue }
  }

  /// What the style puts around the digits of a positive number.
  private var _affixes: (prefix: String, suffix: String) {
    var sample = numberStyle == .percent ? locale._percentage("\0", symbol: percentSymbol) : "\0"
    if _isCurrency {
      sample = locale._money(
        sample, symbol: numberStyle == .currencyISOCode ? currencyCode : currencySymbol)
    }
    let parts = sample.components(separatedBy: "\0")
    return (parts[0], parts[1])
  }

  private var _usesParentheses: Bool {
    numberStyle == .currencyAccounting && (!locale._isContinental || locale.languageCode == "fr")
  }

  open var positivePrefix: String! {
    get { _texts["+prefix"] ?? _affixes.prefix }
    set { _texts["+prefix"] = newValue }
  }

  open var positiveSuffix: String! {
    get { _texts["+suffix"] ?? _affixes.suffix }
    set { _texts["+suffix"] = newValue }
  }

  open var negativePrefix: String! {
    get { _texts["-prefix"] ?? (_usesParentheses ? "(" : minusSign) + _affixes.prefix }
    set { _texts["-prefix"] = newValue }
  }

  open var negativeSuffix: String! {
    get { _texts["-suffix"] ?? _affixes.suffix + (_usesParentheses ? ")" : "") }
    set { _texts["-suffix"] = newValue }
  }

  /// A pattern such as `#,##0.00`, which sets the digits, the grouping and the text around them.
  open var positiveFormat: String! {
    didSet {
      guard let pattern = positiveFormat, let start = pattern.firstIndex(where: "#0".contains)
      else {
        return
      }
      let digits = pattern[start...].prefix(while: "#0,.".contains)
      let integer = digits.prefix { $0 != "." }
      let fraction = digits[integer.endIndex...].dropFirst()
      minimumIntegerDigits = integer.count { $0 == "0" }
      (_minimumFraction, _maximumFraction) = (fraction.count { $0 == "0" }, fraction.count)
      usesGroupingSeparator = integer.contains(",")
      groupingSize = integer.reversed().prefix { $0 != "," }.count
      positivePrefix = pattern[..<start].replacing("¤", with: currencySymbol!).description
      positiveSuffix = pattern[digits.endIndex...].replacing("¤", with: currencySymbol!).description
      (negativePrefix, negativeSuffix) = (minusSign + positivePrefix, positiveSuffix)
      if pattern.contains("%") { multiplier = 100 }
    }
  }

  private var _point: String { _isCurrency ? currencyDecimalSeparator : decimalSeparator }
  private var _separator: String { _isCurrency ? currencyGroupingSeparator : groupingSeparator }
  private var _factor: Decimal { multiplier?.decimalValue ?? (numberStyle == .percent ? 100 : 1) }

  open func string(for value: Any?) -> String? { (value as? NSNumber).flatMap(string(from:)) }

  open func string(from number: NSNumber) -> String? {
    let approximation = number.doubleValue
    if approximation.isNaN { return notANumberSymbol }
    if approximation.isInfinite { return approximation < 0 ? "-∞" : "+∞" }
    if approximation == 0, let zeroSymbol { return zeroSymbol }
    var digits = _DecimalDigits(number.description)
    if case .float = number._value { digits = _DecimalDigits(approximation.description) }
    if _factor != 1 { digits = (Decimal(digits) * _factor)._spelled }
    if numberStyle == .spellOut { return _spelledOut(digits) }
    let body = _text(of: digits)
    var parts: [String] =
      digits.isNegative
      ? [negativePrefix, body, negativeSuffix] : [positivePrefix, body, positiveSuffix]
    let padding = String(
      repeating: paddingCharacter, count: max(0, formatWidth - parts.joined().count))
    parts.insert(padding, at: Int(paddingPosition.rawValue))
    return parts.joined()
  }

  private func _text(of digits: _DecimalDigits) -> String {
    var layout = _DigitLayout(
      minimumIntegerDigits: minimumIntegerDigits,
      fractionDigits: _fraction, roundingMode: roundingMode,
      groupingSize: usesGroupingSeparator ? groupingSize : 0)
    if usesSignificantDigits {
      layout.significantDigits =
        min(minimumSignificantDigits, maximumSignificantDigits)...maximumSignificantDigits
    }
    if numberStyle == .scientific {
      return layout.scientificText(of: digits, point: _point, symbol: exponentSymbol)
    }
    let text = layout.text(of: digits, point: _point, separator: _separator)
    if numberStyle != .ordinal { return text }
    let isTeen = text.dropLast().last == "1"
    return text + (isTeen ? "th" : ["1": "st", "2": "nd", "3": "rd"][text.last!] ?? "th")
  }

  /// The number that `string` starts with, in this style.
  open func number(from string: String) -> NSNumber? {
    let whole = string.trimmingCharacters(in: .whitespaces)
    let isNegative = whole.hasPrefix(negativePrefix) && whole.hasSuffix(negativeSuffix)
    let prefix: String = isNegative ? negativePrefix : positivePrefix
    let suffix: String = isNegative ? negativeSuffix : positiveSuffix
    guard whole.hasPrefix(prefix), whole.hasSuffix(suffix) else { return nil }
    var text = String(whole.dropFirst(prefix.count).dropLast(suffix.count))
    if usesGroupingSeparator { text = text.replacingOccurrences(of: _separator, with: "") }
    let scanner = Scanner(string: text.replacingOccurrences(of: _point, with: "."))
    guard let size = scanner.scanDecimal() else { return nil }
    let value = (isNegative ? -size : size) / _factor
    if !allowsFloats && value.exponent < 0 { return nil }
    if generatesDecimalNumbers { return NSDecimalNumber(decimal: value) }
    if let integer = Int(value.description) { return NSNumber(value: integer) }
    return Double(value.description).map { NSNumber(value: $0) }
  }
}

/// A number in English words.
private func _spelledOut(_ number: _DecimalDigits) -> String {
  let small = """
    zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen \
    sixteen seventeen eighteen nineteen
    """.components(separatedBy: " ")
  let tens = "twenty thirty forty fifty sixty seventy eighty ninety".components(separatedBy: " ")
  let scales: [(size: Int, name: String)] = [
    (1_000_000_000_000_000, "quadrillion"), (1_000_000_000_000, "trillion"),
    (1_000_000_000, "billion"), (1_000_000, "million"), (1000, "thousand"), (100, "hundred"),
  ]
  func words(_ value: Int) -> String {
    if value < 20 { return small[value] }
    guard let (size, name) = scales.first(where: { $0.size <= value }) else {
      return tens[value / 10 - 2] + (value % 10 == 0 ? "" : "-" + small[value % 10])
    }
    return "\(words(value / size)) \(name)" + (value % size == 0 ? "" : " " + words(value % size))
  }
  guard let integer = Int(number.integerText(minimumCount: 1)) else { return number.plainText }
  let fraction = number.fractionText(minimumCount: 0).map { " " + small[$0.wholeNumberValue!] }
  return (number.isNegative ? "minus " : "") + words(integer) + (fraction.isEmpty ? "" : " point")
    + fraction.joined()
}

/// Writes a number of bytes in the unit that suits it.
open class ByteCountFormatter: NSObject {
  public enum CountStyle: Int, Sendable {
    case file, memory, decimal, binary
  }

  public struct Units: OptionSet, Sendable {
    public let rawValue: UInt
    public init(rawValue: UInt) { self.rawValue = rawValue }

    public static var useBytes: Units { Units(rawValue: 1) }
    public static var useKB: Units { Units(rawValue: 2) }
    public static var useMB: Units { Units(rawValue: 4) }
    public static var useGB: Units { Units(rawValue: 8) }
    public static var useTB: Units { Units(rawValue: 16) }
    public static var usePB: Units { Units(rawValue: 32) }
    public static var useAll: Units { Units(rawValue: 0xffff) }
  }

  open var countStyle = CountStyle.file
  open var allowedUnits: Units = []
  open var allowsNonnumericFormatting = true

  public override init() {}

  public static func string(fromByteCount count: Int64, countStyle: CountStyle) -> String {
    let formatter = ByteCountFormatter()
    formatter.countStyle = countStyle
    return formatter.string(fromByteCount: count)
  }

  open func string(fromByteCount count: Int64) -> String {
    if count == 0 && allowsNonnumericFormatting { return "Zero KB" }
    let names = [count == 1 ? "byte" : "bytes", "KB", "MB", "GB", "TB", "PB", "EB"]
    let base: Double = countStyle == .file || countStyle == .decimal ? 1000 : 1024
    let allowed = names.indices.filter {
      allowedUnits.isEmpty || allowedUnits.rawValue >> $0 & 1 != 0
    }
    let unit = allowed.last { pow(base, Double($0)) <= Double(count.magnitude) } ?? allowed[0]
    let size = Double(count) / pow(base, Double(unit))
    let places = min(max(unit - 1, 0), 2)
    return size.formatted(.number.precision(.fractionLength(0...places))) + " " + names[unit]
  }
}
