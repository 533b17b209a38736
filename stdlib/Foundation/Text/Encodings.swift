// Conversion between text and bytes.

extension String {
  /// A way to write text as bytes.
  public struct Encoding: RawRepresentable, Hashable, Sendable, CustomStringConvertible {
    public let rawValue: UInt

    public init(rawValue: UInt) {
      self.rawValue = rawValue
    }

    public static var ascii: Encoding { return Encoding(rawValue: 1) }
    public static var utf8: Encoding { return Encoding(rawValue: 4) }
    public static var isoLatin1: Encoding { return Encoding(rawValue: 5) }
    public static var unicode: Encoding { return utf16 }
    public static var utf16: Encoding { return Encoding(rawValue: 10) }
    public static var utf16BigEndian: Encoding { return Encoding(rawValue: 0x9000_0100) }
    public static var utf16LittleEndian: Encoding { return Encoding(rawValue: 0x9400_0100) }
    public static var utf32: Encoding { return Encoding(rawValue: 0x8c00_0100) }
    public static var utf32BigEndian: Encoding { return Encoding(rawValue: 0x9800_0100) }
    public static var utf32LittleEndian: Encoding { return Encoding(rawValue: 0x9c00_0100) }

    public static var windowsCP1252: Encoding { return Encoding(rawValue: 12) }

    // These have names, but every conversion with one of them fails.
    public static var nextstep: Encoding { return Encoding(rawValue: 2) }
    public static var japaneseEUC: Encoding { return Encoding(rawValue: 3) }
    public static var symbol: Encoding { return Encoding(rawValue: 6) }
    public static var nonLossyASCII: Encoding { return Encoding(rawValue: 7) }
    public static var shiftJIS: Encoding { return Encoding(rawValue: 8) }
    public static var isoLatin2: Encoding { return Encoding(rawValue: 9) }
    public static var windowsCP1251: Encoding { return Encoding(rawValue: 11) }
    public static var windowsCP1253: Encoding { return Encoding(rawValue: 13) }
    public static var windowsCP1254: Encoding { return Encoding(rawValue: 14) }
    public static var windowsCP1250: Encoding { return Encoding(rawValue: 15) }
    public static var iso2022JP: Encoding { return Encoding(rawValue: 21) }
    public static var macOSRoman: Encoding { return Encoding(rawValue: 30) }

    public var description: String {
      switch self {
      case .ascii: "Western (ASCII)"
      case .isoLatin1: "Western (ISO Latin 1)"
      case .windowsCP1252: "Western (Windows Latin 1)"
      case .utf8: "Unicode (UTF-8)"
      case _ where unitSize == 1: "Encoding \(rawValue)"
      default: "Unicode (UTF-\(8 * unitSize)\(usesMark ? "" : isBigEndian ? "BE" : "LE"))"
      }
    }

    /// The bytes in a code unit.
    fileprivate var unitSize: Int {
      if self == .utf16 || self == .utf16BigEndian || self == .utf16LittleEndian { return 2 }
      if self == .utf32 || self == .utf32BigEndian || self == .utf32LittleEndian { return 4 }
      return 1
    }

    /// Whether a byte order mark at the start tells the order of the bytes in a code unit.
    fileprivate var usesMark: Bool { return self == .utf16 || self == .utf32 }

    fileprivate var isBigEndian: Bool { return self == .utf16BigEndian || self == .utf32BigEndian }

    /// For an encoding of one byte a scalar, the scalar of each byte that has one.
    fileprivate var scalars: [UInt32]? {
      switch self {
      case .ascii: return Array(0..<0x80)
      case .isoLatin1: return Array(0..<0x100)
      case .windowsCP1252:
        let extras = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ"
        return Array(0..<0x80) + extras.unicodeScalars.map(\.value) + Array(0xa0..<0x100)
      default: return nil
      }
    }
  }

  /// Gives `nil` unless `data` is valid in `encoding`.
  public init?(data: Data, encoding: Encoding) {
    self.init(bytes: data, encoding: encoding)
  }

  public init(utf16CodeUnits units: UnsafePointer<unichar>, count: Int) {
    self.init(decoding: UnsafeBufferPointer(start: units, count: count), as: UTF16.self)
  }

  public init?(utf8String text: UnsafePointer<CChar>) {
    self.init(validatingCString: text)
  }

  public init?(cString text: UnsafePointer<CChar>, encoding: Encoding) {
    self.init(
      bytes: UnsafeRawBufferPointer(start: text, count: Int(strlen(text))), encoding: encoding)
  }

  public init?<S: Sequence>(bytes: S, encoding: Encoding) where S.Element == UInt8 {
    let all = Array<UInt8>(bytes)
    if encoding == .utf8 {
      self.init(validating: all, as: UTF8.self)
    } else if encoding.unitSize == 1 {
      guard let scalars = encoding.scalars, all.allSatisfy({ $0 < scalars.count }) else { return nil }
      self.init(decoding: all.map({ scalars[Int($0)] }), as: UTF32.self)
    } else if encoding.unitSize == 2 {
      self.init(validating: _codeUnits(all, encoding).map({ UInt16($0) }), as: UTF16.self)
    } else {
      self.init(validating: _codeUnits(all, encoding), as: UTF32.self)
    }
  }
}

private func _codeUnits(_ bytes: [UInt8], _ encoding: String.Encoding) -> [UInt32] {
  let size: Int = encoding.unitSize
  let isBigEndian: Bool =
    encoding.usesMark ? !bytes.starts(with: [0xff, 0xfe]) : encoding.isBigEndian
  var units: [UInt32] = []
  for start in stride(from: 0, through: bytes.count - size, by: size) {
    var unit: UInt32 = 0
    for offset in 0..<size {
      unit = unit << 8 | UInt32(bytes[start + (isBigEndian ? offset : size - 1 - offset)])
    }
    if start > 0 || !encoding.usesMark || unit != 0xfeff { units.append(unit) }
  }
  return units
}

extension StringProtocol {
  /// The bytes of the text, or `nil` if `encoding` can't write it. A lossy conversion writes `?`.
  public func data(using encoding: String.Encoding, allowLossyConversion: Bool = false) -> Data? {
    if encoding == .utf8 { return Data(utf8) }
    let size: Int = encoding.unitSize
    if size == 1 {
      guard let scalars = encoding.scalars else { return nil }
      let bytes: [UInt8] = unicodeScalars.compactMap { scalar in
        let place = scalar.isASCII ? Int(scalar.value) : scalars.firstIndex(of: scalar.value)
        return place.map { UInt8($0) } ?? (allowLossyConversion ? UInt8(ascii: "?") : nil)
      }
      return bytes.count == unicodeScalars.count ? Data(bytes) : nil
    }
    var units: [UInt32] = encoding.usesMark ? [0xfeff] : []
    units += size == 2 ? utf16.map({ UInt32($0) }) : unicodeScalars.map({ $0.value })
    var data = Data()
    for unit in units {
      for offset in 0..<size {
        let position: Int = encoding.isBigEndian ? size - 1 - offset : offset
        data.append(UInt8(truncatingIfNeeded: unit >> (8 * position)))
      }
    }
    return data
  }

  public func lengthOfBytes(using encoding: String.Encoding) -> Int {
    guard let bytes = data(using: encoding) else { return 0 }
    return bytes.count - (encoding.usesMark ? encoding.unitSize : 0)
  }

  public func canBeConverted(to encoding: String.Encoding) -> Bool {
    return data(using: encoding) != nil
  }

  /// The bytes of the text and a NUL.
  public func cString(using encoding: String.Encoding) -> [CChar]? {
    guard let bytes = data(using: encoding) else { return nil }
    return bytes.map({ CChar(bitPattern: $0) }) + [0]
  }
}
