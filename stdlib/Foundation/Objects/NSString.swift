public typealias unichar = UInt16

/// Text as an object, whose positions count UTF-16 code units.
open class NSString: NSObject, ExpressibleByStringInterpolation, _BridgedClass, CVarArg {
  public typealias CompareOptions = String.CompareOptions

  internal final var _text: String {
    didSet { _units = nil }
  }

  /// Made when a code unit is first asked for, so that each further one takes constant time.
  private final var _units: [unichar]?

  public init(string: String) { _text = string }
  public override init() { _text = "" }
  public required init(stringLiteral value: String) { _text = value }
  public convenience init(_bridging value: String) { self.init(string: value) }

  public convenience init(format: NSString, _ arguments: any CVarArg...) {
    self.init(string: String(format: format._text, arguments: arguments))
  }

  public convenience init?(data: Data, encoding: UInt) {
    guard let text = String(data: data, encoding: .init(rawValue: encoding)) else { return nil }
    self.init(string: text)
  }

  public static func _object(for value: Any) -> AnyObject? {
    (value as? String).map { NSString(string: $0) }
  }

  public func _unboxedForCast(to target: Any.Type) -> Any { _text }
  public var _cVarArgEncoding: [Int] { _text._cVarArgEncoding }

  open override var description: String { _text }
  open override var hash: Int { _text.hashValue }
  open override func isEqual(_ object: Any?) -> Bool {
    (object as? String).map(isEqual(to:)) ?? false
  }
  public func isEqual(to other: String) -> Bool { _text.utf8.elementsEqual(other.utf8) }

  public var length: Int { _units?.count ?? _text.utf16.count }

  public func character(at index: Int) -> unichar {
    if _units == nil { _units = Array(_text.utf16) }
    return _units![index]
  }

  /// Programs use it after the object is gone, so each different text is kept for good.
  public var utf8String: UnsafePointer<CChar>? {
    NSString._cStringsLock.withLock {
      let bytes = Array(_text.utf8)
      if NSString._cStrings[bytes] == nil {
        NSString._cStrings[bytes] = UnsafePointer(strdup(_text))
      }
      return NSString._cStrings[bytes]
    }
  }

  private static let _cStringsLock = _Monitor()
  private static var _cStrings: [[UInt8]: UnsafePointer<CChar>] = [:]

  public func substring(with range: NSRange) -> String { String(_text[_text._bounds(of: range)]) }
  public func substring(to end: Int) -> String { substring(with: NSRange(0..<end)) }
  public func substring(from start: Int) -> String { substring(with: NSRange(start..<length)) }

  public func range(of text: String, options: CompareOptions = [], range: NSRange? = nil) -> NSRange
  {
    NSRange(
      _text.range(of: text, options: options, range: range.map(_text._bounds)), orNoneIn: _text)
  }

  public func rangeOfCharacter(from set: CharacterSet, options: CompareOptions = []) -> NSRange {
    NSRange(_text.rangeOfCharacter(from: set, options: options), orNoneIn: _text)
  }

  public func lineRange(for range: NSRange) -> NSRange {
    NSRange(_text.lineRange(for: _text._bounds(of: range)), in: _text)
  }

  public func replacingCharacters(in range: NSRange, with replacement: String) -> String {
    _text.replacingCharacters(in: _text._bounds(of: range), with: replacement)
  }

  public func replacingOccurrences(
    of target: String, with replacement: String, options: CompareOptions = [], range: NSRange? = nil
  ) -> String {
    _text.replacingOccurrences(
      of: target, with: replacement, options: options, range: range.map(_text._bounds))
  }

  public func compare(_ other: String, options: CompareOptions = []) -> ComparisonResult {
    _text.compare(other, options: options)
  }

  public func contains(_ other: String) -> Bool { _text.range(of: other) != nil }
  public func hasPrefix(_ prefix: String) -> Bool { _text.hasPrefix(prefix) }
  public func hasSuffix(_ suffix: String) -> Bool { _text.hasSuffix(suffix) }
  public func appending(_ other: String) -> String { _text + other }
  public func components(separatedBy text: String) -> [String] {
    _text.components(separatedBy: text)
  }
  public func trimmingCharacters(in set: CharacterSet) -> String {
    _text.trimmingCharacters(in: set)
  }
  public func data(using encoding: UInt) -> Data? { _text.data(using: .init(rawValue: encoding)) }
  public var uppercased: String { _text.uppercased() }
  public var lowercased: String { _text.lowercased() }
  public var capitalized: String { _text.capitalized }

  public func padding(toLength length: Int, withPad pad: String, startingAt start: Int) -> String {
    _text.padding(toLength: length, withPad: pad, startingAt: start)
  }

  // MARK: The number at the start of the text, or zero

  public var integerValue: Int { Scanner(string: _text).scanInt() ?? 0 }
  public var intValue: Int32 { Int32(clamping: integerValue) }
  public var longLongValue: Int64 { Int64(integerValue) }
  public var doubleValue: Double { Scanner(string: _text).scanDouble() ?? 0 }
  public var floatValue: Float { Float(doubleValue) }

  public var boolValue: Bool {
    integerValue != 0 || _text.first { !$0.isWhitespace }.map { "YyTt".contains($0) } == true
  }

  // MARK: The text as a path

  public var isAbsolutePath: Bool { _text.hasPrefix("/") || _text.hasPrefix("~") }
  public var lastPathComponent: String { _Path(_text).name }
  public var pathExtension: String { _Path(_text).pathExtension }
  public var deletingLastPathComponent: String { _Path(_Path(_text).directory).trimmed }
  public var deletingPathExtension: String { _Path(_text).withoutExtension }
  public var standardizingPath: String { _Path(_Path(expandingTildeInPath).standardized).trimmed }
  public var resolvingSymlinksInPath: String { _Path(standardizingPath).resolved }

  public var pathComponents: [String] {
    _Path(_text).components + (_text != "/" && _text.hasSuffix("/") ? ["/"] : [])
  }

  public var expandingTildeInPath: String {
    _text == "~" || _text.hasPrefix("~/") ? NSHomeDirectory() + _text.dropFirst() : _text
  }

  public func appendingPathComponent(_ component: String) -> String {
    _text.isEmpty || component.isEmpty
      ? _text + component
      : (_text == "/" ? "" : _Path(_text).trimmed) + "/" + component.trimmingPrefix("/")
  }

  public func appendingPathExtension(_ pathExtension: String) -> String? {
    _Path(_text).trimmed + "." + pathExtension
  }

  public static func path(withComponents components: [String]) -> String {
    let whole = components.filter { !$0.isEmpty }.joined(separator: "/")
    return (whole.hasPrefix("/") ? "/" : "") + whole.split(separator: "/").joined(separator: "/")
  }
}

open class NSMutableString: NSString {
  public func setString(_ text: String) { _text = text }
  public func append(_ text: String) { _text += text }
  public func deleteCharacters(in range: NSRange) { replaceCharacters(in: range, with: "") }

  public func insert(_ text: String, at position: Int) {
    replaceCharacters(in: NSRange(location: position, length: 0), with: text)
  }

  public func replaceCharacters(in range: NSRange, with text: String) {
    _text.replaceSubrange(_text._bounds(of: range), with: text)
  }
}

extension String {
  public init(_ object: NSString) { self = object._text }
  public init(_bridging object: NSString) { self = object._text }
}
