/// A type that stands for a regular expression.
public protocol RegexComponent<RegexOutput> {
  associatedtype RegexOutput

  var regex: Regex<RegexOutput> { get }
}

/// A regular expression, whose matches give an `Output`: the matched text, and any captures.
public struct Regex<Output>: RegexComponent {
  public typealias RegexOutput = Output

  internal let _program: _RegexProgram
  internal let _makeOutput: (AnyRegexOutput) -> Output

  internal init(_ program: _RegexProgram, makeOutput: @escaping (AnyRegexOutput) -> Output) {
    _program = program
    _makeOutput = makeOutput
  }

  /// Makes the value of a literal, which the compiler has checked.
  public init(_literal pattern: String, output: @escaping ([Substring?]) -> Output) {
    self.init(_RegexProgram.ofLiteral(pattern)) { output($0._captures) }
  }

  public var regex: Regex<Output> { self }

  /// With the whole match.
  public var _captureCount: Int { _program.captures.names.count }

  public func contains(captureNamed name: String) -> Bool { _program.captures.names.contains(name) }

  // MARK: Options

  private func _with(_ change: @escaping (inout _RegexOptions) -> Void) -> Regex {
    Regex(try! _RegexProgram(_part.with(change)), makeOutput: _makeOutput)
  }

  public func ignoresCase(_ isOn: Bool = true) -> Regex { _with { $0.ignoresCase = isOn } }
  public func dotMatchesNewlines(_ isOn: Bool = true) -> Regex {
    _with { $0.dotMatchesNewlines = isOn }
  }
  public func asciiOnlyDigits(_ isOn: Bool = true) -> Regex { _with { $0.asciiOnlyDigits = isOn } }
  public func asciiOnlyWordCharacters(_ isOn: Bool = true) -> Regex {
    _with { $0.asciiOnlyWords = isOn }
  }
  public func asciiOnlyWhitespace(_ isOn: Bool = true) -> Regex {
    _with { $0.asciiOnlySpaces = isOn }
  }
  public func matchingSemantics(_ level: RegexSemanticLevel) -> Regex { _with { $0.level = level } }
  public func wordBoundaryKind(_ kind: RegexWordBoundaryKind) -> Regex {
    _with { $0.wordBoundaries = kind }
  }
  public func repetitionBehavior(_ behavior: RegexRepetitionBehavior) -> Regex {
    _with { $0.repetition = behavior }
  }

  public func asciiOnlyCharacterClasses(_ isOn: Bool = true) -> Regex {
    _with { ($0.asciiOnlyDigits, $0.asciiOnlyWords, $0.asciiOnlySpaces) = (isOn, isOn, isOn) }
  }

  /// Makes `^` and `$` match at the start and the end of each line.
  public func anchorsMatchLineEndings(_ isOn: Bool = true) -> Regex {
    _with { $0.anchorsMatchLineEndings = isOn }
  }

  // MARK: Matching

  /// A match, whose members are also those of its output.
  @dynamicMemberLookup
  public struct Match {
    public let output: Output
    public let _erased: AnyRegexOutput

    public var range: Range<String.Index> { _erased[0].range! }

    public subscript<T>(dynamicMember keyPath: KeyPath<Output, T>) -> T { output[keyPath: keyPath] }

    /// Gives `.0` to an output that is not a tuple.
    @_disfavoredOverload
    public subscript(dynamicMember keyPath: KeyPath<(Output, _unused: ()), Output>) -> Output {
      output
    }
  }

  /// The matches in a text that don't overlap, each found when it is asked for.
  public struct _Matches: Sequence, IteratorProtocol {
    fileprivate let regex: Regex
    fileprivate var machine: _RegexMachine
    fileprivate var position: Int

    public mutating func next() -> Match? { machine.search(from: &position).map(regex._makeMatch) }
  }

  public func _matches(in text: Substring) -> _Matches {
    _Matches(regex: self, machine: _RegexMachine(_program, text: text), position: text._start)
  }

  /// The match from the start of `text`, and to the byte offset `end` if that is given.
  internal func _match(in text: Substring, to end: Int?) -> Match? {
    var machine = _RegexMachine(_program, text: text)
    return machine.match(from: text._start, to: end).map(_makeMatch)
  }

  private func _makeMatch(_ captures: [Substring?]) -> Match {
    let erased = AnyRegexOutput(_program: _program, _captures: captures)
    return Match(output: _makeOutput(erased), _erased: erased)
  }

  public func wholeMatch(in string: some StringProtocol) throws -> Match? {
    string._substring.wholeMatch(of: self)
  }
  public func prefixMatch(in string: some StringProtocol) throws -> Match? {
    string._substring.prefixMatch(of: self)
  }
  public func firstMatch(in string: some StringProtocol) throws -> Match? {
    string._substring.firstMatch(of: self)
  }

  /// Matches a whole string against a regular expression in a `case`.
  public static func ~= (regex: Regex<Output>, input: some StringProtocol) -> Bool {
    input._substring.wholeMatch(of: regex) != nil
  }
}
