/// What a reader sees as one character: an extended grapheme cluster.
public struct Character: Comparable, Hashable, Sendable {
  public typealias UTF8View = String.UTF8View
  public typealias UTF16View = String.UTF16View
  public typealias UnicodeScalarView = String.UnicodeScalarView

  internal var _bytes: _StringBytes

  @inline(__always)
  internal init(_bytes bytes: _StringBytes) {
    _bytes = bytes
  }

  @inline(__always)
  public init(_ scalar: Unicode.Scalar) {
    _bytes = _StringBytes(scalar)
  }

  /// The one character of `text`.
  public init(_ text: String) {
    _precondition(!text.isEmpty, "Can't form a Character from an empty String")
    _precondition(
      text.index(after: text.startIndex) == text.endIndex,
      "Can't form a Character from a String containing more than one extended grapheme cluster")
    _bytes = text._bytes.slice(0, text._end)
  }

  public var utf8: UTF8View { return description.utf8 }
  public var utf16: UTF16View { return description.utf16 }
  public var unicodeScalars: UnicodeScalarView { return description.unicodeScalars }

  @inline(__always)
  public static func == (lhs: Character, rhs: Character) -> Bool {
    return lhs._bytes.isEqual(to: rhs._bytes)
  }

  @inline(__always)
  public static func < (lhs: Character, rhs: Character) -> Bool {
    return lhs._bytes.isLess(than: rhs._bytes)
  }

  public func hash(into hasher: inout Hasher) {
    _bytes.hash(into: &hasher)
  }
}

extension Character: ExpressibleByExtendedGraphemeClusterLiteral,
  _ExpressibleByBuiltinExtendedGraphemeClusterLiteral
{
  public typealias ExtendedGraphemeClusterLiteralType = Character
  public typealias UnicodeScalarLiteralType = Character

  @inline(__always)
  public init(_builtinUnicodeScalarLiteral value: UInt32) {
    _bytes = _StringBytes(Unicode.Scalar(_unchecked: value))
  }

  @inline(__always)
  public init(
    _builtinExtendedGraphemeClusterLiteral start: UnsafeRawPointer, utf8CodeUnitCount: Int,
    isASCII: Bool
  ) {
    _bytes = _StringBytes(literal: start, count: utf8CodeUnitCount, isASCII: isASCII)
  }

  @_transparent
  public init(extendedGraphemeClusterLiteral value: Character) {
    self = value
  }
}

extension Character: LosslessStringConvertible, CustomDebugStringConvertible, TextOutputStreamable {
  @inline(__always)
  public var description: String { return String(_bytes: _bytes) }

  public var debugDescription: String { return description.debugDescription }

  public func write<Target: TextOutputStream>(to target: inout Target) {
    target.write(description)
  }
}
