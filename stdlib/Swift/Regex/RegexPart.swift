/// What is known about the captures of a regular expression. The first is the whole match.
internal struct _RegexCaptures {
  var names: [String?] = [nil]

  /// For each, whether a match may leave it out.
  var areOptional: [Bool] = [false]

  /// For those whose value is not their text. A result of `nil` rejects the match.
  var transforms: [Int: (Substring) -> Any?] = [:]
}

/// A regular expression before it is compiled, which the RegexBuilder module makes larger ones of.
public struct _RegexPart {
  /// Makes the tree for the options around the part, and adds its captures to those before it.
  internal let build: (_RegexOptions, inout _RegexCaptures) throws -> _RegexNode

  /// The changes of options that apply to all of it.
  internal var configure: (inout _RegexOptions) -> Void = { _ in }

  private init(_ build: @escaping (_RegexOptions, inout _RegexCaptures) throws -> _RegexNode) {
    self.build = build
  }

  public init(pattern: String) {
    self.init { options, captures in
      var parser = _RegexParser(pattern, options: options, capturesBefore: captures.names.count - 1)
      let root = try parser.parse()
      captures.names += parser.captureNames.dropFirst()
      captures.areOptional += parser.optionalCaptures.dropFirst()
      return root
    }
  }

  public init(verbatim text: some StringProtocol) {
    self.init(
      pattern: text.map { $0.isASCII && !$0.isLetter && !$0.isNumber ? "\\\($0)" : String($0) }
        .joined())
  }

  /// Matches the same text as an earlier capture.
  public init(backreferenceTo name: String) {
    self.init { options, captures in
      // The capture is not in sight until this part is joined to the one that has it.
      guard let number = captures.names.firstIndex(of: name) else {
        return .character(_CharacterClass.any.inverted)
      }
      return .backreference(number, ignoresCase: options.ignoresCase)
    }
  }

  internal func with(_ change: @escaping (inout _RegexOptions) -> Void) -> _RegexPart {
    var part = _RegexPart { options, captures in
      var changed = options
      change(&changed)
      return try build(changed, &captures)
    }
    part.configure = {
      change(&$0)
      configure(&$0)
    }
    return part
  }

  public func followed(by next: _RegexPart) -> _RegexPart {
    _RegexPart { .sequence([try build($0, &$1), try next.build($0, &$1)]) }
  }

  public func or(_ other: _RegexPart) -> _RegexPart {
    _RegexPart { .alternatives([try build($0, &$1), try other.build($0, &$1)]) }
  }

  public func repeated(_ bounds: ClosedRange<Int>, _ behavior: RegexRepetitionBehavior?)
    -> _RegexPart
  {
    _RegexPart { .repetition(try build($0, &$1), bounds, behavior ?? $0.repetition) }
  }

  public var atomic: _RegexPart { _RegexPart { .atomic(try build($0, &$1)) } }

  public func lookahead(mustMatch: Bool) -> _RegexPart {
    _RegexPart { .lookahead(try build($0, &$1), mustMatch: mustMatch) }
  }

  public func captured(name: String?, transform: ((Substring) -> Any?)?) -> _RegexPart {
    _RegexPart { options, captures in
      let number = captures.names.count
      captures.names.append(name)
      captures.areOptional.append(false)
      captures.transforms[number] = transform
      return .capture(number, try build(options, &captures))
    }
  }
}

extension Regex {
  public var _part: _RegexPart { _program.part }

  /// `Output` must be `Substring`, or a tuple of that and the types of the first captures.
  public init(_part part: _RegexPart) {
    self.init(try! _RegexProgram(part)) { $0._values(as: Output.self) }
  }
}
