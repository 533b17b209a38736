// Regular expressions that are made at run time.

/// The captures of a pattern whose type does not list them. The first is the whole match.
public struct AnyRegexOutput: RandomAccessCollection {
  public struct Element {
    public let name: String?

    /// `nil` if the capture took no part in the match.
    public let substring: Substring?

    public var range: Range<String.Index>? { substring.map { $0.startIndex..<$0.endIndex } }
    public var value: Any? { substring.map { $0 as Any } }
  }

  internal let _names: [String?]
  internal let _captures: [Substring?]

  public init<Output>(_ match: Regex<Output>.Match) { self = match._erased }

  internal init(names: [String?], captures: [Substring?]) {
    _names = names
    _captures = captures
  }

  public var startIndex: Int { 0 }
  public var endIndex: Int { _captures.count }

  public subscript(position: Int) -> Element { Element(name: _names[position], substring: _captures[position]) }
  public subscript(name: String) -> Element? { _names.firstIndex(of: name).map { self[$0] } }

  /// The captures as `Substring` or a tuple of substrings and optional ones, if they fit that type.
  public func extractValues<Output>(as type: Output.Type = Output.self) -> Output? {
    if let whole = _specialize(self, for: type) { return whole }
    guard let fields = _captureFields(of: type), fields.count == count,
      zip(fields, _captures).allSatisfy({ $0.isOptional || $1 != nil })
    else { return nil }
    return withUnsafeTemporaryAllocation(of: type, capacity: 1) { result in
      for (field, capture) in zip(fields, _captures) {
        let address = UnsafeMutableRawPointer(result.baseAddress!) + field.offset
        if field.isOptional {
          address.initializeMemory(as: Substring?.self, to: capture)
        } else {
          address.initializeMemory(as: Substring.self, to: capture!)
        }
      }
      return result.moveElement(from: 0)
    }
  }
}

/// Where the captures lie in a value of `type`, if it consists of them.
private func _captureFields<Output>(of type: Output.Type) -> [(offset: Int, isOptional: Bool)]? {
  if type == Substring.self { return [(0, false)] }
  if _runtimeKind(type) != .tuple || type == Void.self { return nil }
  var fields: [(offset: Int, isOptional: Bool)] = []
  var end = 0
  while end < MemoryLayout<Output>.size {
    let (offset, field) = (_runtimeFieldOffset(type, fields.count), _runtimeFieldType(type, fields.count))
    if field != Substring.self && field != Substring?.self { return nil }
    fields.append((offset, field != Substring.self))
    end = offset + (field == Substring.self ? MemoryLayout<Substring>.size : MemoryLayout<Substring?>.size)
  }
  return fields
}

extension Regex where Output == AnyRegexOutput {
  /// Throws if `pattern` is not a regular expression.
  public init(_ pattern: String) throws {
    self.init(try _RegexProgram(pattern, options: _RegexOptions())) { $0 }
  }

  public init<Other>(_ regex: Regex<Other>) {
    self.init(regex._program) { $0 }
  }

  /// A pattern in the dialect of `NSRegularExpression`.
  public init(_foundationPattern pattern: String) throws {
    let options = _RegexOptions(level: .unicodeScalar, wordBoundaries: .simple, isForFoundation: true)
    self.init(try _RegexProgram(pattern, options: options)) { $0 }
  }
}

extension Regex where Output == Substring {
  /// Matches exactly `text`.
  public init(verbatim text: String) {
    try! self.init(text.map { $0.isASCII && !$0.isLetter && !$0.isNumber ? "\\\($0)" : String($0) }.joined(), as: Substring.self)
  }
}

extension Regex {
  /// Throws if `pattern` is not a regular expression with the captures that `Output` lists.
  public init(_ pattern: String, as outputType: Output.Type = Output.self) throws {
    guard let typed = Regex(try Regex<AnyRegexOutput>(pattern), as: outputType) else {
      throw _RegexSyntaxError(description: "the captures do not match the type '\(outputType)'")
    }
    self = typed
  }

  /// Gives `nil` unless `erased` has the captures that `Output` lists.
  public init?(_ erased: Regex<AnyRegexOutput>, as outputType: Output.Type = Output.self) {
    let program = erased._program
    guard outputType == AnyRegexOutput.self || _captureFields(of: outputType)?.map(\.isOptional) == program.optionalCaptures
    else { return nil }
    self.init(program) { $0.extractValues()! }
  }
}

extension Regex.Match where Output == AnyRegexOutput {
  public init<Other>(_ match: Regex<Other>.Match) { self.init(output: match._erased, _erased: match._erased) }

  public subscript(position: Int) -> AnyRegexOutput.Element { output[position] }
  public subscript(name: String) -> AnyRegexOutput.Element? { output[name] }
}
