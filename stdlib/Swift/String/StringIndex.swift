extension String {
  /// A position in a string, in any of its views, or in a substring of it.
  public struct Index: Comparable, Hashable, Sendable {
    /// The byte offset, then a bit for the second half of a surrogate pair, then a bit that says
    /// that the position is known to be a character boundary.
    internal var _bits: Int

    @inline(__always)
    internal init(_offset offset: Int) {
      _bits = offset &<< 2
    }

    @inline(__always)
    internal init(_characterAt offset: Int) {
      _bits = (offset &<< 2) | 1
    }

    @inline(__always)
    internal init(_trailSurrogateAt offset: Int) {
      _bits = (offset &<< 2) | 2
    }

    @inline(__always) internal var _offset: Int { return _bits &>> 2 }
    @inline(__always) internal var _isKnownCharacterBoundary: Bool { return _bits & 1 != 0 }
    @inline(__always) internal var _isTrailSurrogate: Bool { return _bits & 2 != 0 }

    /// The byte offset, which must be from `start` up to but not including `end`.
    @inline(__always)
    internal func _offset(from start: Int, before end: Int) -> Int {
      let offset: Int = _offset
      _precondition(Builtin.and(offset >= start, offset < end), "String index is out of bounds")
      return offset
    }

    @inline(__always)
    internal func _offset(from start: Int, through end: Int) -> Int {
      return _offset(from: start, before: end &+ 1)
    }

    @inline(__always)
    public static func == (lhs: Index, rhs: Index) -> Bool {
      return lhs._bits &>> 1 == rhs._bits &>> 1
    }

    @inline(__always)
    public static func < (lhs: Index, rhs: Index) -> Bool {
      return lhs._bits &>> 1 < rhs._bits &>> 1
    }

    public func hash(into hasher: inout Hasher) {
      hasher.combine(_bits &>> 1)
    }
  }
}

extension String.Index {
  /// The position after `offset` UTF-16 code units. An offset out of range gives an invalid index.
  public init<S: StringProtocol>(utf16Offset offset: Int, in text: S) {
    let units: Substring.UTF16View = text._substring.utf16
    let end: String.Index = units.endIndex
    let found: String.Index? =
      offset < 0 ? nil : units.index(units.startIndex, offsetBy: offset, limitedBy: end)
    self = found ?? String.Index(_offset: end._offset &+ 1)
  }

  public func utf16Offset<S: StringProtocol>(in text: S) -> Int {
    let units: Substring.UTF16View = text._substring.utf16
    return units.distance(from: units.startIndex, to: self)
  }

  /// `position`, if it is a character boundary of `target`.
  public init?<S: StringProtocol>(_ position: String.Index, within target: S) {
    let text: Substring = target._substring
    if position < text.startIndex || position > text.endIndex { return nil }
    if String.Index(_offset: text._characterBoundary(at: position)) != position { return nil }
    self = position
  }

  /// `position`, if it is a scalar boundary of `target`.
  public init?(_ position: String.Index, within target: String.UnicodeScalarView) {
    guard let same = String.Index(position, within: target._text.utf8) else { return nil }
    guard let aligned = String.Index(same, within: target._text.utf16) else { return nil }
    self = aligned
  }

  /// `position`, if it is that of a UTF-8 code unit of `target`, or its end.
  public init?(_ position: String.Index, within target: String.UTF8View) {
    if position._isTrailSurrogate || position > target.endIndex { return nil }
    self = position
  }

  /// `position`, if it is that of a UTF-16 code unit of `target`, or its end.
  public init?(_ position: String.Index, within target: String.UTF16View) {
    if position > target.endIndex { return nil }
    if UTF8.isContinuation(target._text._bytes.byte(at: position._offset)) { return nil }
    self = position
  }

  public func samePosition(in characters: String) -> String.Index? {
    return String.Index(self, within: characters)
  }

  public func samePosition(in scalars: String.UnicodeScalarView) -> String.Index? {
    return String.Index(self, within: scalars)
  }

  public func samePosition(in utf8: String.UTF8View) -> String.Index? {
    return String.Index(self, within: utf8)
  }

  public func samePosition(in utf16: String.UTF16View) -> String.Index? {
    return String.Index(self, within: utf16)
  }
}

extension String.Index: CustomDebugStringConvertible {
  public var debugDescription: String {
    return "\(_offset)[utf8]" + (_isTrailSurrogate ? "+1" : "")
  }

  @available(swift, deprecated: 4.2, message: "use 'utf16Offset(in:)'")
  public var encodedOffset: Int { return _offset }

  @available(swift, deprecated: 4.2, message: "use 'init(utf16Offset:in:)'")
  public init(encodedOffset offset: Int) {
    self.init(_offset: offset)
  }
}
