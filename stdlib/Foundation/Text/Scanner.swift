/// Reads numbers and words from the front of a string. A scan that fails moves nothing.
open class Scanner: NSObject {
  public enum NumberRepresentation: Sendable {
    case decimal, hexadecimal
  }

  public let string: String
  public var currentIndex: String.Index
  open var charactersToBeSkipped: CharacterSet? = .whitespacesAndNewlines
  open var caseSensitive = false

  public init(string: String) {
    self.string = string
    currentIndex = string.startIndex
  }

  /// `currentIndex` in UTF-16 code units.
  open var scanLocation: Int {
    get { currentIndex.utf16Offset(in: string) }
    set { currentIndex = String.Index(utf16Offset: newValue, in: string) }
  }

  /// What is left after the characters to be skipped.
  private var _rest: Substring {
    Substring(
      string.unicodeScalars[currentIndex...].drop { charactersToBeSkipped?.contains($0) ?? false })
  }

  open var isAtEnd: Bool { _rest.isEmpty }

  private func _scan<T>(_ read: (inout Substring) -> T?) -> T? {
    var rest = _rest
    guard let value = read(&rest) else { return nil }
    currentIndex = rest.startIndex
    return value
  }

  private func _scanText(upTo end: (Substring) -> String.Index?) -> String? {
    _scan { rest in
      guard let end = end(rest), end != rest.startIndex else { return nil }
      defer { rest = rest[end...] }
      return String(rest[..<end])
    }
  }

  private var _options: String.CompareOptions { caseSensitive ? [] : .caseInsensitive }

  public func scanCharacter() -> Character? { _scan { $0.popFirst() } }

  public func scanString(_ text: String) -> String? {
    _scanText { $0.range(of: text, options: _options.union(.anchored))?.upperBound }
  }

  public func scanUpToString(_ text: String) -> String? {
    _scanText { $0.range(of: text, options: _options)?.lowerBound ?? $0.endIndex }
  }

  public func scanCharacters(from set: CharacterSet) -> String? {
    _scanText { $0.unicodeScalars.prefix(while: set.contains).endIndex }
  }

  public func scanUpToCharacters(from set: CharacterSet) -> String? {
    scanCharacters(from: set.inverted)
  }

  // MARK: Numbers

  /// A number that is too large gives the nearest one that is not.
  private func _scanInteger<T: FixedWidthInteger>(_ representation: NumberRepresentation) -> T? {
    _scan { rest in
      let sign = rest._takeOne(of: T.isSigned ? "+-" : "+")
      if representation == .hexadecimal && rest.prefix(2).lowercased() == "0x" {
        rest = rest.dropFirst(2)
      }
      let radix = representation == .decimal ? 10 : 16
      let digits = rest.prefix { $0.isASCII && $0.hexDigitValue ?? radix < radix }
      rest = rest[digits.endIndex...]
      return digits.isEmpty ? nil : T(sign + digits, radix: radix) ?? (sign == "-" ? T.min : T.max)
    }
  }

  private func _scanNumeral() -> String? {
    _scan { rest in
      var text = rest._takeOne(of: "+-") + rest._takeDigits(maximum: .max)
      text += rest._takeOne(of: ".") + rest._takeDigits(maximum: .max)
      if !text.contains(where: \.isNumber) { return nil }
      var ahead = rest
      let exponent =
        ahead._takeOne(of: "eE") + ahead._takeOne(of: "+-") + ahead._takeDigits(maximum: 9)
      guard exponent.first?.isLetter == true && exponent.last?.isNumber == true else { return text }
      rest = ahead
      return text + exponent
    }
  }

  public func scanInt(representation: NumberRepresentation = .decimal) -> Int? {
    _scanInteger(representation)
  }
  public func scanInt32(representation: NumberRepresentation = .decimal) -> Int32? {
    _scanInteger(representation)
  }
  public func scanInt64(representation: NumberRepresentation = .decimal) -> Int64? {
    _scanInteger(representation)
  }
  public func scanUInt64(representation: NumberRepresentation = .decimal) -> UInt64? {
    _scanInteger(representation)
  }
  public func scanDouble() -> Double? { _scanNumeral().flatMap { Double($0) } }
  public func scanFloat() -> Float? { _scanNumeral().flatMap { Float($0) } }
  public func scanDecimal() -> Decimal? { _scanNumeral().map { Decimal(_DecimalDigits($0)) } }

  // The older forms store the number, and tell whether there was one.

  private func _store<T>(_ value: T?, in result: UnsafeMutablePointer<T>?) -> Bool {
    if let value { result?.pointee = value }
    return value != nil
  }

  @discardableResult
  public func scanInt(_ result: UnsafeMutablePointer<Int>?) -> Bool {
    _store(scanInt(), in: result)
  }

  @discardableResult
  public func scanDouble(_ result: UnsafeMutablePointer<Double>?) -> Bool {
    _store(scanDouble(), in: result)
  }

  @discardableResult
  public func scanHexInt32(_ result: UnsafeMutablePointer<UInt32>?) -> Bool {
    _store(_scanInteger(.hexadecimal), in: result)
  }

  @discardableResult
  public func scanHexInt64(_ result: UnsafeMutablePointer<UInt64>?) -> Bool {
    _store(_scanInteger(.hexadecimal), in: result)
  }
}

extension Substring {
  fileprivate mutating func _takeOne(of characters: String) -> String {
    first.map(characters.contains) == true ? String(removeFirst()) : ""
  }
}
