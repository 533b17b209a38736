/// The types that deal with Unicode below the level of characters.
public enum Unicode {}

public typealias UnicodeScalar = Unicode.Scalar

extension Unicode {
  /// A code point that is not a surrogate.
  public struct Scalar: Comparable, Hashable, Sendable {
    public let value: UInt32

    @inline(__always)
    internal init(_unchecked value: UInt32) {
      self.value = value
    }

    @inline(__always)
    public init(_ value: UInt8) {
      self.value = UInt32(value)
    }

    public init(_ other: Unicode.Scalar) {
      self = other
    }

    public init?(_ value: UInt32) {
      if value > 0x10FFFF || value &- 0xD800 < 0x800 { return nil }
      self.value = value
    }

    public init?(_ value: UInt16) {
      self.init(UInt32(value))
    }

    public init?(_ value: Int) {
      if value < 0 || value > 0x10FFFF { return nil }
      self.init(UInt32(value))
    }

    internal static var _replacement: Unicode.Scalar { return Unicode.Scalar(_unchecked: 0xFFFD) }

    @inline(__always)
    public var isASCII: Bool { return value < 0x80 }

    @inline(__always)
    internal var _utf8Count: Int {
      if value < 0x80 { return 1 }
      if value < 0x800 { return 2 }
      return value < 0x10000 ? 3 : 4
    }

    /// The scalar's UTF-8, with the first byte lowest.
    @inline(__always)
    internal var _utf8Bits: UInt32 { return isASCII ? value : _multibyteBits }

    private var _multibyteBits: UInt32 {
      var bits: UInt32 = 0
      var rest: UInt32 = value
      var lead: UInt32 = 0x80
      for _ in 1..<_utf8Count {
        bits = (bits | 0x80 | (rest & 0x3F)) &<< 8
        rest &>>= 6
        lead = (lead &>> 1) | 0x80
      }
      return bits | lead | rest
    }

    @inline(__always)
    public static func == (lhs: Unicode.Scalar, rhs: Unicode.Scalar) -> Bool {
      return lhs.value == rhs.value
    }

    @inline(__always)
    public static func < (lhs: Unicode.Scalar, rhs: Unicode.Scalar) -> Bool {
      return lhs.value < rhs.value
    }

    public func hash(into hasher: inout Hasher) {
      hasher.combine(value)
    }
  }
}

extension Unicode.Scalar: ExpressibleByUnicodeScalarLiteral,
  _ExpressibleByBuiltinUnicodeScalarLiteral
{
  public typealias UnicodeScalarLiteralType = Unicode.Scalar

  @_transparent
  public init(_builtinUnicodeScalarLiteral value: UInt32) {
    self.value = value
  }

  @_transparent
  public init(unicodeScalarLiteral value: Unicode.Scalar) {
    self = value
  }
}

extension Unicode.Scalar: LosslessStringConvertible, CustomDebugStringConvertible,
  TextOutputStreamable
{
  public init?(_ description: String) {
    guard let first = description.unicodeScalars.first, first._utf8Count == description._end else {
      return nil
    }
    self = first
  }

  public var description: String { return String(_bytes: _StringBytes(self)) }

  public var debugDescription: String { return "\"\(escaped(asASCII: true))\"" }

  public func write<Target: TextOutputStream>(to target: inout Target) {
    target.write(description)
  }
}

extension Unicode.Scalar {
  public struct UTF8View: RandomAccessCollection, Sendable {
    public typealias Element = UInt8
    public typealias Index = Int
    public typealias Indices = Range<Int>

    internal let _scalar: Unicode.Scalar

    public var startIndex: Int { return 0 }
    public var endIndex: Int { return _scalar._utf8Count }

    public subscript(position: Int) -> UInt8 {
      _precondition(
        position >= 0 && position < endIndex, "Unicode.Scalar.UTF8View index is out of bounds")
      return UInt8(truncatingIfNeeded: _scalar._utf8Bits &>> UInt32(position * 8))
    }
  }

  public struct UTF16View: RandomAccessCollection, Sendable {
    public typealias Element = UInt16
    public typealias Index = Int
    public typealias Indices = Range<Int>

    internal let _scalar: Unicode.Scalar

    public var startIndex: Int { return 0 }
    public var endIndex: Int { return UTF16.width(_scalar) }

    public subscript(position: Int) -> UInt16 {
      _precondition(
        position >= 0 && position < endIndex, "Unicode.Scalar.UTF16View index is out of bounds")
      if endIndex == 1 { return UInt16(_scalar.value) }
      return position == 0 ? UTF16.leadSurrogate(_scalar) : UTF16.trailSurrogate(_scalar)
    }
  }

  public var utf8: UTF8View { return UTF8View(_scalar: self) }
  public var utf16: UTF16View { return UTF16View(_scalar: self) }
}

extension UInt8 {
  @inline(__always)
  public init(ascii scalar: Unicode.Scalar) {
    _precondition(scalar.isASCII, "Code point value does not fit into ASCII")
    self = Builtin.convert(scalar.value)
  }
}

extension UInt32 {
  public init(_ scalar: Unicode.Scalar) {
    self = scalar.value
  }
}

extension UInt64 {
  public init(_ scalar: Unicode.Scalar) {
    self = UInt64(scalar.value)
  }
}
