// The encoding forms of Unicode.

public typealias UTF8 = Unicode.UTF8
public typealias UTF16 = Unicode.UTF16
public typealias UTF32 = Unicode.UTF32

public enum UnicodeDecodingResult: Equatable, Sendable {
  case scalarValue(Unicode.Scalar)
  case emptyInput
  case error
}

/// A way to write scalars as code units. A value of the type is the state of a decoder.
public protocol _UnicodeEncoding {
  associatedtype CodeUnit: UnsignedInteger & FixedWidthInteger

  init()

  /// Reads one scalar. An ill-formed sequence ends before the first unit that cannot be in it.
  mutating func decode<I: IteratorProtocol>(_ input: inout I) -> UnicodeDecodingResult
  where I.Element == CodeUnit

  /// The code units of `scalar`, if the encoding can write it.
  static func encode(_ scalar: Unicode.Scalar) -> [CodeUnit]?
}

/// An encoding that can write every scalar.
public protocol UnicodeCodec: _UnicodeEncoding {
  static func encode(_ input: Unicode.Scalar, into processCodeUnit: (CodeUnit) -> Void)
}

extension Unicode {
  public typealias Encoding = _UnicodeEncoding

  public struct ASCII: _UnicodeEncoding, Sendable {
    public typealias CodeUnit = UInt8

    public init() {}

    public static func isASCII(_ unit: UInt8) -> Bool { return unit < 0x80 }

    public static func encode(_ scalar: Unicode.Scalar) -> [UInt8]? {
      return scalar.isASCII ? [UInt8(scalar.value)] : nil
    }

    public mutating func decode<I: IteratorProtocol>(_ input: inout I) -> UnicodeDecodingResult
    where I.Element == UInt8 {
      guard let unit = input.next() else { return .emptyInput }
      return unit < 0x80 ? .scalarValue(Unicode.Scalar(unit)) : .error
    }
  }

  public struct UTF8: UnicodeCodec, Sendable {
    public typealias CodeUnit = UInt8

    /// A unit that ended an ill-formed sequence, and begins the next.
    private var _pending: UInt8? = nil

    public init() {}

    public static func isASCII(_ unit: UInt8) -> Bool { return unit < 0x80 }

    @inline(__always)
    public static func isContinuation(_ byte: UInt8) -> Bool { return byte & 0xC0 == 0x80 }

    public static func width(_ scalar: Unicode.Scalar) -> Int { return scalar._utf8Count }

    public static func encode(_ input: Unicode.Scalar, into processCodeUnit: (UInt8) -> Void) {
      for unit in input.utf8 { processCodeUnit(unit) }
    }

    public mutating func decode<I: IteratorProtocol>(_ input: inout I) -> UnicodeDecodingResult
    where I.Element == UInt8 {
      guard let lead = _pending ?? input.next() else { return .emptyInput }
      _pending = nil
      if lead < 0x80 { return .scalarValue(Unicode.Scalar(lead)) }
      if lead < 0xC2 || lead > 0xF4 { return .error }

      // The bounds of the second unit rule out overlong forms, surrogates and values past U+10FFFF.
      var lowest: UInt8 = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80
      var highest: UInt8 = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF
      let length: Int = (~lead).leadingZeroBitCount
      let leadMask: UInt32 = 0x7F
      var value: UInt32 = UInt32(lead) & (leadMask &>> UInt32(length))
      for _ in 1..<length {
        guard let unit = input.next() else { return .error }
        if unit < lowest || unit > highest {
          _pending = unit
          return .error
        }
        value = (value &<< 6) | UInt32(unit & 0x3F)
        lowest = 0x80
        highest = 0xBF
      }
      return .scalarValue(Unicode.Scalar(_unchecked: value))
    }
  }

  public struct UTF16: UnicodeCodec, Sendable {
    public typealias CodeUnit = UInt16

    /// A unit that followed a lone lead surrogate.
    private var _pending: UInt16? = nil

    public init() {}

    public static func isASCII(_ unit: UInt16) -> Bool { return unit < 0x80 }
    public static func isSurrogate(_ unit: UInt16) -> Bool { return unit & 0xF800 == 0xD800 }
    public static func isLeadSurrogate(_ unit: UInt16) -> Bool { return unit & 0xFC00 == 0xD800 }
    public static func isTrailSurrogate(_ unit: UInt16) -> Bool { return unit & 0xFC00 == 0xDC00 }
    public static func width(_ scalar: Unicode.Scalar) -> Int {
      return scalar.value < 0x10000 ? 1 : 2
    }

    public static func leadSurrogate(_ scalar: Unicode.Scalar) -> UInt16 {
      return 0xD800 | UInt16((scalar.value - 0x10000) &>> 10)
    }

    public static func trailSurrogate(_ scalar: Unicode.Scalar) -> UInt16 {
      return 0xDC00 | UInt16((scalar.value - 0x10000) & 0x3FF)
    }

    public static func encode(_ input: Unicode.Scalar, into processCodeUnit: (UInt16) -> Void) {
      for unit in input.utf16 { processCodeUnit(unit) }
    }

    public mutating func decode<I: IteratorProtocol>(_ input: inout I) -> UnicodeDecodingResult
    where I.Element == UInt16 {
      guard let lead = _pending ?? input.next() else { return .emptyInput }
      _pending = nil
      if let scalar = Unicode.Scalar(lead) { return .scalarValue(scalar) }
      guard UTF16.isLeadSurrogate(lead), let trail = input.next() else { return .error }
      if !UTF16.isTrailSurrogate(trail) {
        _pending = trail
        return .error
      }
      let offset: UInt32 = (UInt32(lead & 0x3FF) &<< 10) | UInt32(trail & 0x3FF)
      return .scalarValue(Unicode.Scalar(_unchecked: offset + 0x10000))
    }
  }

  public struct UTF32: UnicodeCodec, Sendable {
    public typealias CodeUnit = UInt32

    public init() {}

    public static func isASCII(_ unit: UInt32) -> Bool { return unit < 0x80 }

    public static func encode(_ input: Unicode.Scalar, into processCodeUnit: (UInt32) -> Void) {
      processCodeUnit(input.value)
    }

    public mutating func decode<I: IteratorProtocol>(_ input: inout I) -> UnicodeDecodingResult
    where I.Element == UInt32 {
      guard let unit = input.next() else { return .emptyInput }
      guard let scalar = Unicode.Scalar(unit) else { return .error }
      return .scalarValue(scalar)
    }
  }
}

/// Rewrites `input` in another encoding. Answers whether it met an ill-formed sequence.
@discardableResult
public func transcode<Input: IteratorProtocol, Source: _UnicodeEncoding, Target: UnicodeCodec>(
  _ input: Input, from source: Source.Type, to target: Target.Type, stoppingOnError: Bool,
  into processCodeUnit: (Target.CodeUnit) -> Void
) -> Bool where Source.CodeUnit == Input.Element {
  var remaining: Input = input
  var decoder = Source()
  var hadError: Bool = false
  while true {
    switch decoder.decode(&remaining) {
    case .scalarValue(let scalar):
      Target.encode(scalar, into: processCodeUnit)
    case .emptyInput:
      return hadError
    case .error:
      if stoppingOnError { return true }
      hadError = true
      Target.encode(Unicode.Scalar._replacement, into: processCodeUnit)
    }
  }
}
