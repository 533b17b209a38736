// Regular expressions that are made at run time.

/// The captures of a pattern whose type does not list them. The first is the whole match.
public struct AnyRegexOutput: RandomAccessCollection {
  public struct Element {
    public let name: String?

    /// `nil` if the capture took no part in the match.
    public let substring: Substring?

    public var range: Range<String.Index>? { substring.map { $0.startIndex..<$0.endIndex } }
    public var value: Any? { substring.flatMap(_transform ?? { $0 }) }

    internal let _transform: ((Substring) -> Any?)?
  }

  internal let _program: _RegexProgram
  internal let _captures: [Substring?]

  public var startIndex: Int { 0 }
  public var endIndex: Int { _captures.count }

  public subscript(position: Int) -> Element {
    let all = _program.captures
    return Element(
      name: all.names[position], substring: _captures[position],
      _transform: all.transforms[position])
  }

  public subscript(name: String) -> Element? {
    _program.captures.names.firstIndex(of: name).map { self[$0] }
  }

  /// The captures as `Substring` or a tuple of substrings and optional ones, if they fit that type.
  public func extractValues<Output>(as type: Output.Type = Output.self) -> Output? {
    if let whole = _specialize(self, for: type) { return whole }
    let fields = _fields(of: type)
    guard fields.count == count, zip(fields, self).allSatisfy({ _isValue($1.value, of: $0.type) })
    else { return nil }
    return _values(as: type)
  }

  /// The first captures, which must fit the fields of `type`.
  internal func _values<Output>(as type: Output.Type) -> Output {
    if let whole = _specialize(self, for: type) { return whole }
    return withUnsafeTemporaryAllocation(of: type, capacity: 1) { result in
      for (field, capture) in zip(_fields(of: type), self) {
        _store(
          capture.value, as: field.type,
          at: UnsafeMutableRawPointer(result.baseAddress!) + field.offset)
      }
      return result.moveElement(from: 0)
    }
  }
}

extension AnyRegexOutput {
  public init<Output>(_ match: Regex<Output>.Match) { self = match._erased }
}

private func _isValue<T>(_ value: Any?, of type: T.Type) -> Bool { value as Any is T }
private func _size<T>(of type: T.Type) -> Int { MemoryLayout<T>.size }

private func _store<T>(_ value: Any?, as type: T.Type, at address: UnsafeMutableRawPointer) {
  address.initializeMemory(as: type, to: value as Any as! T)
}

/// The elements of a tuple, or else the value itself.
private func _fields<Output>(of type: Output.Type) -> [(offset: Int, type: Any.Type)] {
  if _runtimeKind(type) != .tuple { return [(0, type)] }
  var fields: [(offset: Int, type: Any.Type)] = []
  var end = 0
  while end < MemoryLayout<Output>.size {
    let (offset, field) = (
      _runtimeFieldOffset(type, fields.count), _runtimeFieldType(type, fields.count)
    )
    fields.append((offset, field))
    end = offset + _size(of: field)
  }
  return fields
}

extension Regex where Output == AnyRegexOutput {
  /// Throws if `pattern` is not a regular expression.
  public init(_ pattern: String) throws {
    self.init(try _RegexProgram(_RegexPart(pattern: pattern))) { $0 }
  }

  public init<Other>(_ regex: Regex<Other>) {
    self.init(regex._program) { $0 }
  }

  /// A pattern in the dialect of `NSRegularExpression`.
  public init(_foundationPattern pattern: String) throws {
    let part = _RegexPart(pattern: pattern).with {
      ($0.level, $0.wordBoundaries, $0.isForFoundation) = (.unicodeScalar, .simple, true)
    }
    self.init(try _RegexProgram(part)) { $0 }
  }
}

extension Regex {
  /// Matches exactly `text`.
  public init(verbatim text: String) {
    self.init(_part: _RegexPart(verbatim: text))
  }

  /// Throws if `pattern` is not a regular expression with the captures that `Output` lists.
  public init(_ pattern: String, as outputType: Output.Type = Output.self) throws {
    guard let typed = Regex(try Regex<AnyRegexOutput>(pattern), as: outputType) else {
      throw _RegexSyntaxError(description: "the captures do not match the type '\(outputType)'")
    }
    self = typed
  }

  /// Gives `nil` unless `erased` has the captures that `Output` lists.
  public init?(_ erased: Regex<AnyRegexOutput>, as outputType: Output.Type = Output.self) {
    let wanted: [Any.Type] = erased._program.captures.areOptional.map {
      $0 ? Substring?.self : Substring.self
    }
    let fits = _fields(of: outputType).elementsEqual(wanted) { $0.type == $1 }
    if !fits && outputType != AnyRegexOutput.self { return nil }
    self.init(erased._program) { $0._values(as: outputType) }
  }
}

extension Regex.Match where Output == AnyRegexOutput {
  public init<Other>(_ match: Regex<Other>.Match) {
    self.init(output: match._erased, _erased: match._erased)
  }

  public subscript(position: Int) -> AnyRegexOutput.Element { output[position] }
  public subscript(name: String) -> AnyRegexOutput.Element? { output[name] }
}
