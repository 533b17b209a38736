/// Unicode text: a collection of characters, with value semantics.
public struct String: Sendable {
  internal var _bytes: _StringBytes

  @inline(__always) internal var _start: Int { return 0 }
  @inline(__always) internal var _end: Int { return _bytes.count }

  @inline(__always)
  internal init(_bytes bytes: _StringBytes) {
    _bytes = bytes
  }

  @inline(__always)
  public init() {
    _bytes = _StringBytes()
  }

  @inline(__always)
  public init(_ character: Character) {
    _bytes = character._bytes
  }

  public init(_ scalar: Unicode.Scalar) {
    _bytes = _StringBytes(scalar)
  }

  public init(_ substring: Substring) {
    _bytes = substring._bytes.slice(substring._start, substring._end)
  }

  public init<S: Sequence>(_ characters: S) where S.Element == Character {
    _bytes = _StringBytes()
    for character in characters { _bytes.append(character._bytes) }
  }

  // Settles the choice between the initializer above and that for `LosslessStringConvertible`.
  public init<S: Sequence & LosslessStringConvertible>(_ other: S) where S.Element == Character {
    self = other.description
  }

  public init(repeating repeatedValue: String, count: Int) {
    _precondition(count >= 0, "Negative count not allowed")
    _bytes = _StringBytes()
    _bytes.reserve(repeatedValue._end * count)
    for _ in 0..<count { _bytes.append(repeatedValue._bytes) }
  }

  public init(repeating repeatedValue: Character, count: Int) {
    self.init(repeating: String(repeatedValue), count: count)
  }

  @inline(__always)
  public mutating func append(_ other: String) {
    _bytes.append(other._bytes)
  }

  @inline(__always)
  public mutating func append(_ character: __owned Character) {
    _bytes.append(character._bytes)
  }

  public mutating func append(contentsOf other: String) {
    _bytes.append(other._bytes)
  }

  public mutating func append(contentsOf other: Substring) {
    _bytes.append(other._bytes, other._start, other._end)
  }

  public mutating func append<S: Sequence>(contentsOf characters: S) where S.Element == Character {
    if let text = _asText(characters) { return _bytes.append(text._bytes, text._start, text._end) }
    for character in characters { _bytes.append(character._bytes) }
  }

  /// Makes room for `n` bytes of UTF-8.
  public mutating func reserveCapacity(_ n: Int) {
    _bytes.reserve(n)
  }

  public mutating func removeAll(keepingCapacity keepCapacity: Bool = false) {
    if keepCapacity {
      _bytes.removeAllKeepingCapacity()
    } else {
      _bytes = _StringBytes()
    }
  }

  @inline(__always)
  internal mutating func _replace(_ start: Int, _ end: Int, with other: _StringBytes) {
    _bytes.replace(start, end, with: other)
  }

  @inline(never)
  public static func + (lhs: String, rhs: String) -> String {
    var result: String = lhs
    result._bytes.append(rhs._bytes)
    return result
  }

  @inline(__always)
  public static func += (lhs: inout String, rhs: String) {
    lhs._bytes.append(rhs._bytes)
  }

  @inline(__always)
  public static func == (lhs: String, rhs: String) -> Bool {
    return lhs._bytes.isEqual(to: rhs._bytes)
  }

  @inline(__always)
  public static func < (lhs: String, rhs: String) -> Bool {
    return lhs._bytes.isLess(than: rhs._bytes)
  }

  public func hash(into hasher: inout Hasher) {
    _bytes.hash(into: &hasher)
  }

  // In an extension of `String`, the methods of sequences would hide the functions of these names.
  public func min<T: Comparable>(_ x: T, _ y: T) -> T { return Swift.min(x, y) }
  public func max<T: Comparable>(_ x: T, _ y: T) -> T { return Swift.max(x, y) }

  @inline(__always)
  public var description: String { return self }

  @inline(__always)
  public var _substring: Substring { return Substring(_bytes: _bytes, 0, _bytes.count) }
}

extension String: _ExpressibleByBuiltinStringLiteral {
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

  @inline(__always)
  public init(_builtinStringLiteral start: UnsafeRawPointer, utf8CodeUnitCount: Int, isASCII: Bool)
  {
    _bytes = _StringBytes(literal: start, count: utf8CodeUnitCount, isASCII: isASCII)
  }

  @_transparent
  public init(stringLiteral value: String) {
    self = value
  }

  @inline(__always)
  public init(stringInterpolation: DefaultStringInterpolation) {
    self = stringInterpolation._text
  }
}

extension Sequence where Element: StringProtocol {
  /// The strings, one after another, with `separator` between them.
  public func joined(separator: String = "") -> String {
    var result = String()
    var isFirst: Bool = true
    for element in self {
      if !isFirst { result.append(separator) }
      isFirst = false
      result.append(contentsOf: element._substring)
    }
    return result
  }
}
