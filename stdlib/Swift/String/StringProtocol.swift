/// What `String` and `Substring` have in common. No other type should conform.
public protocol StringProtocol: BidirectionalCollection, Comparable, Hashable,
  ExpressibleByStringInterpolation, LosslessStringConvertible, TextOutputStream,
  TextOutputStreamable
where
  Element == Character, Index == String.Index, SubSequence: StringProtocol,
  StringInterpolation == DefaultStringInterpolation
{
  associatedtype UTF8View: Collection where UTF8View.Element == UInt8, UTF8View.Index == Index
  associatedtype UTF16View: BidirectionalCollection
  where UTF16View.Element == UInt16, UTF16View.Index == Index
  associatedtype UnicodeScalarView: BidirectionalCollection
  where UnicodeScalarView.Element == Unicode.Scalar, UnicodeScalarView.Index == Index

  var utf8: UTF8View { get }
  var utf16: UTF16View { get }
  var unicodeScalars: UnicodeScalarView { get }

  /// Decodes `codeUnits`, with U+FFFD in place of each ill-formed sequence.
  init<C: Collection, Encoding: _UnicodeEncoding>(decoding codeUnits: C, as encoding: Encoding.Type)
  where C.Element == Encoding.CodeUnit

  init(cString: UnsafePointer<CChar>)

  /// All of the text, with the same indices.
  var _substring: Substring { get }
}

extension StringProtocol {
  public func hasPrefix<Prefix: StringProtocol>(_ prefix: Prefix) -> Bool {
    return _substring._hasPrefix(prefix._substring)
  }

  public func hasSuffix<Suffix: StringProtocol>(_ suffix: Suffix) -> Bool {
    return _substring._hasSuffix(suffix._substring)
  }

  public func contains<Other: StringProtocol>(_ other: Other) -> Bool {
    return _substring._contains(other._substring)
  }

  @available(
    *, unavailable,
    message: "a string cannot be indexed by an Int; use 'index(_:offsetBy:)' or 'Array(text)'"
  )
  public subscript(position: Int) -> Character { Builtin.unreachable() }

  @available(
    *, unavailable,
    message: "a string cannot be sliced by Ints; use 'prefix(_:)' and 'dropFirst(_:)'"
  )
  public subscript(bounds: some RangeExpression<Int>) -> Substring { Builtin.unreachable() }

  public func lowercased() -> String {
    let text: Substring = _substring
    return String(_bytes: text._bytes.mappingCase(_CaseMapping.lower, text._start, text._end))
  }

  public func uppercased() -> String {
    let text: Substring = _substring
    return String(_bytes: text._bytes.mappingCase(_CaseMapping.upper, text._start, text._end))
  }

  /// Lends the text as NUL-terminated UTF-8.
  public func withCString<Result>(_ body: (UnsafePointer<CChar>) throws -> Result) rethrows
    -> Result
  {
    return try description._bytes.withStart { (start: UnsafePointer<UInt8>) throws -> Result in
      let characters: UnsafePointer<CChar> = Builtin.convert(start)
      return try body(characters)
    }
  }

  @_disfavoredOverload
  public static func == <Other: StringProtocol>(lhs: Self, rhs: Other) -> Bool {
    return lhs._substring == rhs._substring
  }

  @_disfavoredOverload
  public static func != <Other: StringProtocol>(lhs: Self, rhs: Other) -> Bool {
    return !(lhs._substring == rhs._substring)
  }

  @_disfavoredOverload
  public static func < <Other: StringProtocol>(lhs: Self, rhs: Other) -> Bool {
    return lhs._substring < rhs._substring
  }

  @_disfavoredOverload
  public static func > <Other: StringProtocol>(lhs: Self, rhs: Other) -> Bool {
    return rhs._substring < lhs._substring
  }

  @_disfavoredOverload
  public static func <= <Other: StringProtocol>(lhs: Self, rhs: Other) -> Bool {
    return !(rhs._substring < lhs._substring)
  }

  @_disfavoredOverload
  public static func >= <Other: StringProtocol>(lhs: Self, rhs: Other) -> Bool {
    return !(lhs._substring < rhs._substring)
  }

  @_disfavoredOverload
  public static func ~= <Other: StringProtocol>(lhs: Self, rhs: Other) -> Bool {
    return lhs._substring == rhs._substring
  }
}
