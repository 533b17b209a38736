// Splitting, trimming, padding and recasing text.

extension StringProtocol {
  /// The parts between the occurrences of `separator`, empty ones included.
  public func components<T: StringProtocol>(separatedBy separator: T) -> [String] {
    // The search by bytes would split the one character that ASCII spells with two, CR LF.
    let parts: [Substring] =
      utf8.contains(13) && !separator.isEmpty
      ? _substring.split(separator: separator, omittingEmptySubsequences: false)
      : _substring._parts(around: String(separator), [])
    return parts.map({ String($0) })
  }

  /// The parts between the scalars that are in `separator`, empty ones included.
  public func components(separatedBy separator: CharacterSet) -> [String] {
    return _substring.unicodeScalars
      .split(omittingEmptySubsequences: false, whereSeparator: separator.contains)
      .map({ String(Substring($0)) })
  }

  /// The text without the scalars at either end that are in `set`.
  public func trimmingCharacters(in set: CharacterSet) -> String {
    var scalars = _substring.unicodeScalars.drop(while: set.contains)
    while let last = scalars.last, set.contains(last) { scalars = scalars.dropLast() }
    return String(Substring(scalars))
  }

  /// The text cut or extended to `newLength` UTF-16 code units, by repeating `padString`.
  public func padding<T: StringProtocol>(
    toLength newLength: Int, withPad padString: T, startingAt padIndex: Int
  ) -> String {
    var units = Array<UInt16>(utf16.prefix(newLength))
    let pad = Array<UInt16>(padString.utf16)
    var next: Int = padIndex
    while units.count < newLength {
      precondition(padIndex >= 0 && padIndex < pad.count, "the pad index is out of range")
      units.append(pad[next])
      next = (next + 1) % pad.count
    }
    return String(decoding: units, as: UTF16.self)
  }

  public func appending<T: StringProtocol>(_ other: T) -> String {
    return String(self) + String(other)
  }

  /// The text with the first letter of each word in upper case, and the others in lower case.
  public var capitalized: String {
    var result: String = ""
    var isInWord: Bool = false
    for scalar in unicodeScalars {
      let properties: Unicode.Scalar.Properties = scalar.properties
      result += isInWord ? properties.lowercaseMapping : properties.titlecaseMapping
      let isTransparent: Bool = scalar.isASCII ? scalar == "'" : properties.isCaseIgnorable
      if !isTransparent { isInWord = properties.isCased }
    }
    return result
  }

  public func capitalized(with locale: Locale?) -> String { return capitalized }
  public func lowercased(with locale: Locale?) -> String { return lowercased() }
  public func uppercased(with locale: Locale?) -> String { return uppercased() }
  public var localizedCapitalized: String { return capitalized }

  public var localizedLowercase: String { return lowercased() }

  public var localizedUppercase: String { return uppercased() }

  /// The text in Unicode's normalization form C.
  public var precomposedStringWithCanonicalMapping: String { return String(self)._composed }

  /// The text in Unicode's normalization form D.
  public var decomposedStringWithCanonicalMapping: String { return String(self)._decomposed }

  /// The text in Unicode's normalization form KC.
  public var precomposedStringWithCompatibilityMapping: String {
    return String(self)._withCompatibilityMapping._composed
  }

  /// The text in Unicode's normalization form KD.
  public var decomposedStringWithCompatibilityMapping: String {
    return String(self)._withCompatibilityMapping._decomposed
  }

  @available(swift, deprecated: 4.0, message: "use a subscript with a range")
  public func substring(from start: Index) -> String { return String(self[start...]) }

  @available(swift, deprecated: 4.0, message: "use a subscript with a range")
  public func substring(to end: Index) -> String { return String(self[..<end]) }

  @available(swift, deprecated: 4.0, message: "use a subscript with a range")
  public func substring(with bounds: Range<Index>) -> String { return String(self[bounds]) }

  /// The characters that both texts start with.
  public func commonPrefix<T: StringProtocol>(with other: T, options: String.CompareOptions = [])
    -> String
  {
    let shared = zip(self, other).prefix {
      String($0).compare(String($1), options: options) == .orderedSame
    }
    return String(shared.map { $0.0 })
  }

  /// The text with each byte of a scalar that is not in `allowed`, or not ASCII, written as `%XX`.
  public func addingPercentEncoding(withAllowedCharacters allowed: CharacterSet) -> String? {
    var result: String = ""
    for byte in utf8 {
      if byte < 0x80 && allowed.contains(Unicode.Scalar(byte)) {
        result.unicodeScalars.append(Unicode.Scalar(byte))
      } else {
        result += (byte < 16 ? "%0" : "%") + String(byte, radix: 16, uppercase: true)
      }
    }
    return result
  }

  /// The text with each `%XX` replaced by its byte; `nil` if one is malformed or the result is not
  /// UTF-8.
  public var removingPercentEncoding: String? {
    var bytes = Data()
    var source = utf8.makeIterator()
    func nextDigit() -> Int? {
      return source.next().flatMap({ Character(Unicode.Scalar($0)).hexDigitValue })
    }
    while let byte = source.next() {
      if byte != UInt8(ascii: "%") {
        bytes.append(byte)
      } else if let high = nextDigit(), let low = nextDigit() {
        bytes.append(UInt8(high * 16 + low))
      } else {
        return nil
      }
    }
    return String(data: bytes, encoding: .utf8)
  }
}
