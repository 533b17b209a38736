/// A part of a string, which shares its storage and its indices.
public struct Substring: Sendable {
  internal var _bytes: _StringBytes
  /// Byte offsets, at scalar boundaries.
  internal var _start: Int
  internal var _end: Int

  @inline(__always)
  internal init(_bytes bytes: _StringBytes, _ start: Int, _ end: Int) {
    _bytes = bytes
    _start = start
    _end = end
  }

  public init() {
    self.init(_bytes: _StringBytes(), 0, 0)
  }

  public init(_ content: String) {
    self = content._substring
  }

  public init(_ content: Substring) {
    self = content
  }

  public init<S: Sequence>(_ characters: S) where S.Element == Character {
    self = String(characters)._substring
  }

  public init(stringLiteral value: String) {
    self = value._substring
  }

  public init(stringInterpolation: DefaultStringInterpolation) {
    self = stringInterpolation._text._substring
  }

  /// The string that this is a part of.
  public var base: String { return String(_bytes: _bytes) }

  public mutating func append<S: Sequence>(contentsOf characters: S) where S.Element == Character {
    _replace(_end, _end, with: String(characters)._bytes)
  }

  public func filter(_ isIncluded: (Character) throws -> Bool) rethrows -> String {
    return try description.filter(isIncluded)
  }

  internal mutating func _replace(_ start: Int, _ end: Int, with other: _StringBytes) {
    _bytes.replace(start, end, with: other)
    _end &+= other.count &- (end &- start)
  }

  public static func == (lhs: Substring, rhs: Substring) -> Bool {
    return lhs._bytes.isEqual(lhs._start, lhs._end, to: rhs._bytes, rhs._start, rhs._end)
  }

  public static func < (lhs: Substring, rhs: Substring) -> Bool {
    return lhs._bytes.order(lhs._start, lhs._end, to: rhs._bytes, rhs._start, rhs._end) < 0
  }

  public func hash(into hasher: inout Hasher) {
    _bytes.hash(_start, _end, into: &hasher)
  }

  public var description: String { return String(_bytes: _bytes.slice(_start, _end)) }

  @inline(__always)
  public var _substring: Substring { return self }

  /// Whether the characters of `other` are those of this text from the byte offset `start` on.
  /// Both must be ASCII, and `other` must fit.
  private func _hasASCII(_ other: Substring, at start: Int) -> Bool {
    let end: Int = start &+ other._end &- other._start
    if _bytes.byteOrder(start, end, to: other._bytes, other._start, other._end) != 0 {
      return false
    }
    return _isCharacterBoundary(start) && _isCharacterBoundary(end)
  }

  private func _isCharacterBoundary(_ offset: Int) -> Bool {
    return offset == _end || _bytes.characterStart(at: offset, floor: _start) == offset
  }

  internal func _hasPrefix(_ prefix: Substring) -> Bool {
    guard _bytes.isASCII && prefix._bytes.isASCII else { return starts(with: prefix) }
    return prefix._end &- prefix._start <= _end &- _start && _hasASCII(prefix, at: _start)
  }

  internal func _hasSuffix(_ suffix: Substring) -> Bool {
    guard _bytes.isASCII && suffix._bytes.isASCII else {
      return self.suffix(suffix.count) == suffix
    }
    let start: Int = _end &- (suffix._end &- suffix._start)
    return start >= _start && _hasASCII(suffix, at: start)
  }

  public func _contains(_ other: Substring) -> Bool {
    if other.isEmpty { return true }
    guard _bytes.isASCII && other._bytes.isASCII else { return firstRange(of: other) != nil }
    return _offset(ofASCII: other, from: _start) != nil
  }

  private func _offset(ofASCII other: Substring, from start: Int) -> Int? {
    let first: UInt8 = other._bytes.byte(at: other._start)
    let limit: Int = _end &- (other._end &- other._start) &+ 1
    var offset: Int = start
    while offset < limit {
      offset = _bytes.offset(of: first, offset, limit)
      if offset < limit && _hasASCII(other, at: offset) { return offset }
      offset &+= 1
    }
    return nil
  }

  /// The occurrences of `other`, if a search by bytes can find them.
  internal func _ranges(ofASCII other: Substring) -> [Range<String.Index>]? {
    guard _bytes.isASCII && other._bytes.isASCII && !other.isEmpty else { return nil }
    var (found, position) = (Array<Range<String.Index>>(), _start)
    while let start = _offset(ofASCII: other, from: position) {
      position = start &+ other._end &- other._start
      found.append(
        Range(
          _lower: String.Index(_characterAt: start), upper: String.Index(_characterAt: position)))
    }
    return found
  }
}

/// `value` as text, if it is a string or a substring.
@inline(__always)
internal func _asText<T>(_ value: T) -> Substring? {
  return _specialize(value, for: String.self)?._substring ?? _specialize(value, for: Substring.self)
}
