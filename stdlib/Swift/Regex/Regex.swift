/// A type that stands for a regular expression.
public protocol RegexComponent<RegexOutput> {
  associatedtype RegexOutput

  var regex: Regex<RegexOutput> { get }
}

/// A regular expression, whose matches give an `Output`: the matched text, and any captures.
public struct Regex<Output>: RegexComponent {
  public typealias RegexOutput = Output

  internal let _pattern: String
  internal let _options: _RegexOptions
  internal let _program: _RegexProgram
  internal let _makeOutput: ([Substring?]) -> Output

  internal init(
    _ pattern: String, options: _RegexOptions, makeOutput: @escaping ([Substring?]) -> Output
  ) throws {
    _pattern = pattern
    _options = options
    _program = try _RegexProgram(pattern, options: options)
    _makeOutput = makeOutput
  }

  /// Makes the value of a literal, which the compiler has checked.
  public init(_literal pattern: String, output: @escaping ([Substring?]) -> Output) {
    self = try! Regex<Output>(pattern, options: _RegexOptions(), makeOutput: output)
  }

  public var regex: Regex<Output> { return self }

  private func _with(_ change: (inout _RegexOptions) -> Void) -> Regex<Output> {
    var options: _RegexOptions = _options
    change(&options)
    return try! Regex<Output>(_pattern, options: options, makeOutput: _makeOutput)
  }

  public func ignoresCase(_ ignoresCase: Bool = true) -> Regex<Output> {
    return _with({ $0.ignoresCase = ignoresCase })
  }

  public func dotMatchesNewlines(_ dotMatchesNewlines: Bool = true) -> Regex<Output> {
    return _with({ $0.dotMatchesNewlines = dotMatchesNewlines })
  }

  /// Makes `^` and `$` match at the start and the end of each line.
  public func anchorsMatchLineEndings(_ matchLineEndings: Bool = true) -> Regex<Output> {
    return _with({ $0.anchorsMatchLineEndings = matchLineEndings })
  }

  public func contains(captureNamed name: String) -> Bool {
    return _program.captureNames.contains(name)
  }

  /// A match, whose members are also those of its output.
  @dynamicMemberLookup
  public struct Match {
    public let output: Output
    internal let _whole: Substring

    public var range: Range<String.Index> { return _whole.startIndex..<_whole.endIndex }

    public subscript<T>(dynamicMember keyPath: KeyPath<Output, T>) -> T {
      return output[keyPath: keyPath]
    }

    /// Gives `.0` to an output that is not a tuple.
    @_disfavoredOverload
    public subscript(dynamicMember keyPath: KeyPath<(Output, _unused: ()), Output>) -> Output {
      return output
    }
  }

  internal func _match(
    in text: Substring, startingAt start: String.Index, ending: _RegexMachine.Ending
  ) -> Match? {
    var machine = _RegexMachine(_program, text: text)
    return machine.match(at: start, ending: ending).map(_makeMatch)
  }

  private func _makeMatch(_ captures: [Substring?]) -> Match {
    return Match(output: _makeOutput(captures), _whole: captures[0]!)
  }

  /// The first `limit` matches that don't overlap.
  internal func _matches(in text: Substring, limit: Int = Int.max) -> [Match] {
    var machine = _RegexMachine(_program, text: text)
    var matches: [Match] = []
    var position: String.Index = text.startIndex
    while matches.count < limit {
      if let captures = machine.match(at: position, ending: .anywhere) {
        matches.append(_makeMatch(captures))
        if !captures[0]!.isEmpty {
          position = captures[0]!.endIndex
          continue
        }
      }
      if position == text.endIndex { break }
      position = text.index(after: position)
    }
    return matches
  }

  public func wholeMatch<S: StringProtocol>(in string: S) throws -> Match? {
    return string._substring.wholeMatch(of: self)
  }

  public func prefixMatch<S: StringProtocol>(in string: S) throws -> Match? {
    return string._substring.prefixMatch(of: self)
  }

  public func firstMatch<S: StringProtocol>(in string: S) throws -> Match? {
    return string._substring.firstMatch(of: self)
  }

  /// Matches a whole string against a regular expression in a `case`.
  public static func ~= (regex: Regex<Output>, input: String) -> Bool {
    return input.wholeMatch(of: regex) != nil
  }
}

/// The captures of a pattern that was made at run time. The first is the whole match.
public struct AnyRegexOutput: RandomAccessCollection {
  public struct Element {
    public let name: String?
    /// `nil` if the capture took no part in the match.
    public let substring: Substring?

    public var range: Range<String.Index>? { return substring.map({ $0.startIndex..<$0.endIndex }) }

    public var value: Any? { return substring.map({ $0 as Any }) }
  }

  internal let _elements: [Element]

  public var startIndex: Int { return 0 }

  public var endIndex: Int { return _elements.count }

  public subscript(position: Int) -> Element {
    return _elements[position]
  }

  public subscript(name: String) -> Element? {
    return _elements.first(where: { $0.name == name })
  }
}

extension Regex where Output == AnyRegexOutput {
  /// Throws if `pattern` is not a regular expression.
  public init(_ pattern: String) throws {
    let names: [String?] = try _RegexProgram(pattern, options: _RegexOptions()).captureNames
    try self.init(
      pattern, options: _RegexOptions(),
      makeOutput: { (captures: [Substring?]) -> AnyRegexOutput in
        let pairs = zip(names, captures)
        return AnyRegexOutput(
          _elements: pairs.map({ AnyRegexOutput.Element(name: $0, substring: $1) }))
      })
  }
}

extension Regex.Match where Output == AnyRegexOutput {
  public subscript(position: Int) -> AnyRegexOutput.Element {
    return output[position]
  }

  public subscript(name: String) -> AnyRegexOutput.Element? {
    return output[name]
  }
}
