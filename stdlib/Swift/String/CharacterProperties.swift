// What kind of character this is. Mostly its first scalar decides, and ASCII needs no tables.

extension Character {
  @inline(__always)
  private var _first: Unicode.Scalar { return _bytes.scalar(at: 0) }

  private var _isOneScalar: Bool { return _first._utf8Count == _bytes.count }

  /// Whether this is one ASCII scalar.
  @inline(__always)
  private var _isOneByte: Bool { return _bytes.high == _StringBytes(ascii: 0).high }

  @inline(__always)
  private var _onlyByte: UInt8 { return Builtin.convert(_bytes.low) }

  @inline(__always)
  public var isASCII: Bool { return asciiValue != nil }

  /// The character's ASCII code. A carriage return and line feed count as a line feed.
  @inline(__always)
  public var asciiValue: UInt8? {
    if _fastPath(_isOneByte) { return _onlyByte }
    return _bytes.byte(at: 0) == _carriageReturn ? _lineFeed : nil
  }

  public var isWhitespace: Bool {
    if _isOneByte { return _onlyByte == 0x20 || _onlyByte &- 9 < 5 }
    return _first.properties.isWhitespace
  }

  public var isNewline: Bool {
    let value: UInt32 = _first.value
    return value &- 0x0A < 4 || value == 0x85 || value == 0x2028 || value == 0x2029
  }

  public var isLetter: Bool {
    if _isOneByte { return (_onlyByte | 0x20) &- 0x61 < 26 }
    return _first.properties.isAlphabetic
  }

  public var isPunctuation: Bool { return _first.properties.generalCategory._isPunctuation }
  public var isSymbol: Bool { return _first.properties.generalCategory._isSymbol }
  public var isMathSymbol: Bool { return _first.properties.isMath }

  public var isCurrencySymbol: Bool {
    return _first.properties.generalCategory == Unicode.GeneralCategory.currencySymbol
  }

  // MARK: Numbers

  public var isNumber: Bool {
    if _isOneByte { return _onlyByte &- 0x30 < 10 }
    return _first.properties.numericType != nil
  }

  public var isWholeNumber: Bool { return wholeNumberValue != nil }

  public var wholeNumberValue: Int? {
    if _isOneByte { return _onlyByte &- 0x30 < 10 ? Int(_onlyByte &- 0x30) : nil }
    guard _isOneScalar, let value = _first.properties.numericValue else { return nil }
    return Int(exactly: value)
  }

  public var isHexDigit: Bool { return hexDigitValue != nil }

  public var hexDigitValue: Int? {
    guard _isOneScalar && _first.properties.isHexDigit else { return nil }
    // The full-width digits and letters are in the order of ASCII.
    let ascii: UInt32 = _first.isASCII ? _first.value : _first.value &- 0xFEE0
    return _digitValue(UInt8(ascii))
  }

  // MARK: Case

  public func uppercased() -> String {
    return String(_bytes: _bytes.mappingCase(_CaseMapping.upper, 0, _bytes.count))
  }

  public func lowercased() -> String {
    return String(_bytes: _bytes.mappingCase(_CaseMapping.lower, 0, _bytes.count))
  }

  public var isUppercase: Bool {
    if _isOneByte { return _onlyByte &- 0x41 < 26 }
    if _isOneScalar && _first.properties.isUppercase { return true }
    return description == uppercased() && isCased
  }

  public var isLowercase: Bool {
    if _isOneByte { return _onlyByte &- 0x61 < 26 }
    if _isOneScalar && _first.properties.isLowercase { return true }
    return description == lowercased() && isCased
  }

  public var isCased: Bool {
    if _isOneScalar && _first.properties.isCased { return true }
    return description != uppercased() || description != lowercased()
  }
}
