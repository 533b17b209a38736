/// Text that is known when the program is compiled: a literal's UTF-8, or one Unicode scalar.
public struct StaticString: Sendable {
  internal var _addressOrScalar: UInt
  internal var _count: Int
  public let hasPointerRepresentation: Bool
  public let isASCII: Bool

  public init() {
    self = ""
  }

  /// The text's bytes, which a NUL follows.
  public var utf8Start: UnsafePointer<UInt8> {
    _precondition(hasPointerRepresentation, "StaticString should have pointer representation")
    return Builtin.convert(_addressOrScalar)
  }

  public var utf8CodeUnitCount: Int {
    _precondition(hasPointerRepresentation, "StaticString should have pointer representation")
    return _count
  }

  public var unicodeScalar: Unicode.Scalar {
    _precondition(
      !hasPointerRepresentation, "StaticString should have Unicode scalar representation")
    return Unicode.Scalar(_unchecked: UInt32(_addressOrScalar))
  }

  public func withUTF8Buffer<R>(_ body: (UnsafeBufferPointer<UInt8>) -> R) -> R {
    return description._withUTF8(body)
  }
}

extension StaticString: ExpressibleByStringLiteral, _ExpressibleByBuiltinStringLiteral {
  public typealias StringLiteralType = StaticString
  public typealias ExtendedGraphemeClusterLiteralType = StaticString
  public typealias UnicodeScalarLiteralType = StaticString

  public init(_builtinUnicodeScalarLiteral value: UInt32) {
    _addressOrScalar = UInt(value)
    _count = 0
    hasPointerRepresentation = false
    isASCII = value < 0x80
  }

  @_transparent
  public init(
    _builtinExtendedGraphemeClusterLiteral start: UnsafeRawPointer, utf8CodeUnitCount: Int,
    isASCII: Bool
  ) {
    self.init(_builtinStringLiteral: start, utf8CodeUnitCount: utf8CodeUnitCount, isASCII: isASCII)
  }

  @_transparent
  public init(_builtinStringLiteral start: UnsafeRawPointer, utf8CodeUnitCount: Int, isASCII: Bool)
  {
    _addressOrScalar = Builtin.convert(start)
    _count = utf8CodeUnitCount
    hasPointerRepresentation = true
    self.isASCII = isASCII
  }

  @_transparent
  public init(stringLiteral value: StaticString) {
    self = value
  }
}

extension StaticString: CustomStringConvertible, CustomDebugStringConvertible {
  public var description: String {
    if !hasPointerRepresentation { return String(unicodeScalar) }
    return String(
      _bytes: _StringBytes(literal: UnsafeRawPointer(utf8Start), count: _count, isASCII: isASCII))
  }

  public var debugDescription: String { return description.debugDescription }
}
