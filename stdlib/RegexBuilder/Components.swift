// The components of a regular expression that hold no others, and matching with a builder.

extension String: RegexComponent {
  public var regex: Regex<Substring> { Regex(verbatim: self) }
}

extension Substring: RegexComponent {
  public var regex: Regex<Substring> { String(self).regex }
}

extension Character: RegexComponent {
  public var regex: Regex<Substring> { String(self).regex }
}

extension Unicode.Scalar: RegexComponent {
  public var regex: Regex<Substring> { String(self).regex }
}

/// A set of characters, of which one matches.
public struct CharacterClass: RegexComponent {
  /// As it would stand between the brackets of a pattern.
  fileprivate let members: String

  fileprivate init(members: String) { self.members = members }

  public init(_ first: CharacterClass, _ rest: CharacterClass...) {
    self = rest.reduce(first) { $0.union($1) }
  }

  public var regex: Regex<Substring> { Regex(_part: _RegexPart(pattern: "[\(members)]")) }
  public var inverted: CharacterClass { CharacterClass(members: "[^\(members)]") }

  public func union(_ other: Self) -> Self { Self(members: members + other.members) }
  public func intersection(_ other: Self) -> Self {
    Self(members: "[\(members)&&\(other.members)]")
  }
  public func subtracting(_ other: Self) -> Self { intersection(other.inverted) }
  public func symmetricDifference(_ other: Self) -> Self {
    subtracting(other).union(other.subtracting(self))
  }
}

private func escaped(_ character: Character) -> String {
  character.isLetter || character.isNumber ? String(character) : "\\\(character)"
}

public func ... (low: Character, high: Character) -> CharacterClass {
  CharacterClass(members: "\(escaped(low))-\(escaped(high))")
}

extension RegexComponent where Self == CharacterClass {
  public static var any: Self { Self(members: #"\X"#) }
  public static var anyGraphemeCluster: Self { .any }
  public static var anyNonNewline: Self { Self(members: #"\N"#) }
  public static var digit: Self { Self(members: #"\d"#) }
  public static var hexDigit: Self { Self(members: "0-9a-fA-F") }
  public static var word: Self { Self(members: #"\w"#) }
  public static var whitespace: Self { Self(members: #"\s"#) }
  public static var horizontalWhitespace: Self { Self(members: #"\h"#) }
  public static var verticalWhitespace: Self { Self(members: #"\v"#) }
  public static var newlineSequence: Self { Self(members: #"\R"#) }

  public static func anyOf(_ characters: some Sequence<Character>) -> Self {
    Self(members: #"[^\X]"# + characters.map(escaped).joined())
  }

  public static func noneOf(_ characters: some Sequence<Character>) -> Self {
    anyOf(characters).inverted
  }
}

/// A place in the text, which matches no characters.
public struct Anchor: RegexComponent {
  private let part: _RegexPart

  private init(_ part: _RegexPart) { self.part = part }
  private init(pattern: String) { self.init(_RegexPart(pattern: pattern)) }

  public var regex: Regex<Substring> { Regex(_part: part) }
  public var inverted: Anchor { Anchor(part.lookahead(mustMatch: false)) }

  public static var startOfSubject: Anchor { Anchor(pattern: #"\A"#) }
  public static var endOfSubject: Anchor { Anchor(pattern: #"\z"#) }
  public static var endOfSubjectBeforeNewline: Anchor { Anchor(pattern: #"\Z"#) }
  public static var startOfLine: Anchor { Anchor(pattern: "(?m)^") }
  public static var endOfLine: Anchor { Anchor(pattern: "(?m)$") }
  public static var wordBoundary: Anchor { Anchor(pattern: #"\b"#) }
}

/// Names a capture. As a component, it matches the same text again.
public struct Reference<Capture>: RegexComponent {
  internal let name = "reference \(UInt64.random(in: 0...UInt64.max))"

  public init(_ captureType: Capture.Type = Capture.self) {}

  public var regex: Regex<Capture> { Regex(_part: _RegexPart(backreferenceTo: name)) }
}

extension Regex.Match {
  public subscript<Capture>(reference: Reference<Capture>) -> Capture {
    _erased[reference.name]?.value as Any as! Capture
  }
}

extension Regex {
  public init(@RegexComponentBuilder _ content: () -> some RegexComponent<Output>) {
    self = content().regex
  }
}

extension BidirectionalCollection where SubSequence == Substring {
  public func wholeMatch<Output>(
    @RegexComponentBuilder of content: () -> some RegexComponent<Output>
  ) -> Regex<Output>.Match? {
    wholeMatch(of: content())
  }

  public func prefixMatch<Output>(
    @RegexComponentBuilder of content: () -> some RegexComponent<Output>
  ) -> Regex<Output>.Match? {
    prefixMatch(of: content())
  }

  public func firstMatch<Output>(
    @RegexComponentBuilder of content: () -> some RegexComponent<Output>
  ) -> Regex<Output>.Match? {
    firstMatch(of: content())
  }

  public func matches<Output>(@RegexComponentBuilder of content: () -> some RegexComponent<Output>)
    -> [Regex<Output>.Match]
  {
    matches(of: content())
  }
}
