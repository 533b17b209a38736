// Conversion between text and bytes.

extension String {
  /// A way to write text as bytes.
  public struct Encoding: RawRepresentable, Hashable, Sendable {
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

    /// The bytes in a code unit.
    fileprivate var unitSize: Int {
      if self == .utf16 || self == .utf16BigEndian || self == .utf16LittleEndian { return 2 }
      if self == .utf32 || self == .utf32BigEndian || self == .utf32LittleEndian { return 4 }
      return 1
    }

    /// Whether a byte order mark at the start tells the order of the bytes in a code unit.
    fileprivate var usesMark: Bool { return self == .utf16 || self == .utf32 }

    fileprivate var isBigEndian: Bool { return self == .utf16BigEndian || self == .utf32BigEndian }

    /// The first scalar value that an encoding of one byte a scalar can't write.
    fileprivate var limit: UInt32 { return self == .ascii ? 0x80 : 0x100 }
  }

  /// Gives `nil` unless `data` is valid in `encoding`.
  public init?(data: Data, encoding: Encoding) {
    self.init(bytes: data, encoding: encoding)
  }

  public init?(utf8String text: UnsafePointer<CChar>) {
    self.init(validatingCString: text)
  }

  public init?(cString text: UnsafePointer<CChar>, encoding: Encoding) {
    self.init(bytes: UnsafeRawBufferPointer(start: text, count: Int(strlen(text))), encoding: encoding)
  }

  public init?<S: Sequence>(bytes: S, encoding: Encoding) where S.Element == UInt8 {
    let all = Array<UInt8>(bytes)
    if encoding == .utf8 {
      self.init(validating: all, as: UTF8.self)
    } else if encoding.unitSize == 1 {
      if all.contains(where: { UInt32($0) >= encoding.limit }) { return nil }
      self.init(decoding: all.map({ UInt32($0) }), as: UTF32.self)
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
    var units: [UInt32] = encoding.usesMark ? [0xfeff] : []
    units += size == 2 ? utf16.map({ UInt32($0) }) : unicodeScalars.map({ $0.value })
    var data = Data()
    for unit in units {
      if size == 1 && unit >= encoding.limit {
        if !allowLossyConversion { return nil }
        data.append(UInt8(ascii: "?"))
        continue
      }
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
