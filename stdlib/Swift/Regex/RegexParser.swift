/// Why a pattern is not a regular expression.
internal struct _RegexSyntaxError: Error, CustomStringConvertible {
  let description: String
}

/// Reads a pattern by recursive descent.
internal struct _RegexParser {
  private var rest: Substring
  private var options: _RegexOptions
  /// The name, if any, of each capture. The first is the whole match.
  private(set) var captureNames: [String?] = [nil]
  /// For each capture, whether a match may leave it out.
  private(set) var optionalCaptures: [Bool] = [false]

  /// In the larger expression that the pattern is a part of.
  private let capturesBefore: Int

  private var highestReference: Int = 0

  init(_ pattern: String, options: _RegexOptions, capturesBefore: Int) {
    self.capturesBefore = capturesBefore
    self.rest = pattern[...]
    self.options = options
  }

  mutating func parse() throws -> _RegexNode {
    let node: _RegexNode = try parseAlternatives()
    if !rest.isEmpty { throw failure("closing ')' does not balance any groups openings") }
    if highestReference >= captureNames.count {
      throw failure("no capture numbered \(highestReference)")
    }
    return node
  }

  private func failure(_ message: String) -> _RegexSyntaxError {
    return _RegexSyntaxError(description: message)
  }

  private mutating func accept(_ text: String) -> Bool {
    if !rest.starts(with: text) { return false }
    rest = rest.dropFirst(text.count)
    return true
  }

  /// The text before `end`, which is consumed too.
  private mutating func take(through end: String) throws -> String {
    guard let found = rest.firstRange(of: end) else { throw failure("expected '\(end)'") }
    defer { rest = rest[found.upperBound...] }
    return String(rest[..<found.lowerBound])
  }

  private mutating func skipTrivia() {
    while options.isExtended, let next = rest.first, next.isWhitespace || next == "#" {
      rest = next == "#" ? rest.drop(while: { !$0.isNewline }) : rest.dropFirst()
    }
  }

  private mutating func parseAlternatives() throws -> _RegexNode {
    let firstCapture: Int = captureNames.count
    var alternatives: [_RegexNode] = []
    repeat {
      var items: [_RegexNode] = []
      skipTrivia()
      while let next = rest.first, next != "|", next != ")" {
        items.append(try parseItem())
        skipTrivia()
      }
      alternatives.append(.sequence(items))
    } while accept("|")
    if alternatives.count > 1 { makeOptional(from: firstCapture) }
    return .alternatives(alternatives)
  }

  private mutating func makeOptional(from firstCapture: Int) {
    for number in firstCapture..<captureNames.count { optionalCaptures[number] = true }
  }

  private mutating func parseItem() throws -> _RegexNode {
    let firstCapture: Int = captureNames.count
    let atom: _RegexNode = try parseAtom()
    skipTrivia()
    guard let bounds = try parseBounds() else { return atom }
    if bounds.lowerBound == 0 { makeOptional(from: firstCapture) }
    if accept("?") {
      return .repetition(atom, bounds, options.repetition == .reluctant ? .eager : .reluctant)
    }
    return .repetition(atom, bounds, accept("+") ? .possessive : options.repetition)
  }

  /// A brace that does not hold bounds is an ordinary character.
  private mutating func parseBounds() throws -> ClosedRange<Int>? {
    if accept("*") { return 0...Int.max }
    if accept("+") { return 1...Int.max }
    if accept("?") { return 0...1 }
    guard rest.first == "{", let end = rest.firstIndex(of: "}") else { return nil }
    let inside: Substring = rest[..<end].dropFirst()
    let parts: [Substring] = inside.split(separator: ",", omittingEmptySubsequences: false)
    guard parts.count <= 2, inside.contains(where: { $0.isNumber }),
      inside.allSatisfy({ $0 == "," || ($0.isASCII && $0.isNumber) })
    else { return nil }
    let (lowest, highest) = (Int(parts[0]) ?? 0, Int(parts[parts.count - 1]) ?? Int.max)
    if lowest > highest { throw failure("range lower bound must not exceed the upper bound") }
    rest = rest[end...].dropFirst()
    return lowest...highest
  }

  private func inEitherCase(_ members: _CharacterClass) -> _CharacterClass {
    return options.ignoresCase ? members.ignoringCase : members
  }

  private func literal(_ expected: Character) -> _RegexNode {
    let units: [Character] =
      options.level == .unicodeScalar ? expected.unicodeScalars.map { Character($0) } : [expected]
    let nodes: [_RegexNode] = units.map { .character(inEitherCase(_CharacterClass($0))) }
    return nodes.count == 1 ? nodes[0] : .sequence(nodes)
  }

  private mutating func parseAtom() throws -> _RegexNode {
    let first: Character = rest.removeFirst()
    switch first {
    case "(": return try parseGroup()
    case "[": return .character(try parseClass())
    case "\\": return try parseEscape()
    case "^": return .anchor(options.anchorsMatchLineEndings ? .lineStart : .start)
    case "$" where options.anchorsMatchLineEndings: return .anchor(.lineEnd)
    case "$": return .anchor(options.isForFoundation ? .endBeforeNewline : .end)
    case ".":
      return .character(
        _CharacterClass(escapedBy: options.dotMatchesNewlines ? "X" : "N", options)!)
    case "*", "+", "?": throw failure("quantifier '\(first)' must appear after expression")
    default: return literal(first)
    }
  }

  // MARK: Groups

  private mutating func parseGroup() throws -> _RegexNode {
    if !accept("?") { return try parseCapture(named: nil) }
    if accept("#") {
      _ = try take(through: ")")
      return .sequence([])
    }
    if accept(">") { return .atomic(try parseGroupBody(restoring: options)) }
    if accept("=") { return .lookahead(try parseGroupBody(restoring: options), mustMatch: true) }
    if accept("!") { return .lookahead(try parseGroupBody(restoring: options), mustMatch: false) }
    if accept("<=") { return .lookbehind(try parseLookbehindBody(), mustMatch: true) }
    if accept("<!") { return .lookbehind(try parseLookbehindBody(), mustMatch: false) }
    if accept("<") || accept("P<") { return try parseCapture(named: try take(through: ">")) }
    if accept("'") { return try parseCapture(named: try take(through: "'")) }

    let outer: _RegexOptions = options
    var isOn: Bool = true
    while !accept(":") {
      switch rest.popFirst() {
      case ")": return .sequence([])
      case "-": isOn = false
      case "i": options.ignoresCase = isOn
      case "s": options.dotMatchesNewlines = isOn
      case "m": options.anchorsMatchLineEndings = isOn
      case "x": options.isExtended = isOn
      case "U": options.repetition = isOn ? .reluctant : .eager
      case "D": options.asciiOnlyDigits = isOn
      case "S": options.asciiOnlySpaces = isOn
      case "W": options.asciiOnlyWords = isOn
      default: throw failure("unknown group kind")
      }
    }
    return try parseGroupBody(restoring: outer)
  }

  private mutating func parseLookbehindBody() throws -> _RegexNode {
    if !options.isForFoundation { throw failure("lookbehind is not currently supported") }
    let body: _RegexNode = try parseGroupBody(restoring: options)
    if body.maximumLength == nil { throw failure("lookbehind must have a bounded length") }
    return body
  }

  private mutating func parseCapture(named name: String?) throws -> _RegexNode {
    if let name = name, captureNames.contains(name) {
      throw failure("group named '\(name)' already exists")
    }
    let number: Int = captureNames.count
    captureNames.append(name)
    optionalCaptures.append(false)
    return .capture(capturesBefore + number, try parseGroupBody(restoring: options))
  }

  private mutating func parseGroupBody(restoring outer: _RegexOptions) throws -> _RegexNode {
    let body: _RegexNode = try parseAlternatives()
    if !accept(")") { throw failure("expected ')'") }
    options = outer
    return body
  }

  // MARK: Escapes

  private mutating func parseEscape() throws -> _RegexNode {
    if accept("A") { return .anchor(.start) }
    if accept("z") { return .anchor(.end) }
    if accept("Z") { return .anchor(.endBeforeNewline) }
    if accept("b") { return .anchor(.wordBoundary(options.wordBoundaries, mustHold: true)) }
    if accept("B") { return .anchor(.wordBoundary(options.wordBoundaries, mustHold: false)) }
    if accept("Q") { return .sequence(try take(through: "\\E").map({ literal($0) })) }
    if accept("k<") {
      let name: String = try take(through: ">")
      guard let number = captureNames.firstIndex(of: name) else {
        throw failure("no capture named '\(name)'")
      }
      return .backreference(capturesBefore + number, ignoresCase: options.ignoresCase)
    }
    let digits: Substring = rest.prefix(while: { $0.isASCII && $0.isNumber })
    if let number = Int(digits), digits.first != "0" {
      rest = rest[digits.endIndex...]
      highestReference = max(highestReference, number)
      return .backreference(capturesBefore + number, ignoresCase: options.ignoresCase)
    }
    if let test = try parseClassEscape() { return .character(test) }
    return literal(try parseEscapedCharacter())
  }

  private mutating func parseClassEscape() throws -> _CharacterClass? {
    if accept("p{") { return try namedClass(try take(through: "}")) }
    if accept("P{") { return try namedClass("^" + (try take(through: "}"))) }
    guard let letter = rest.first, let test = _CharacterClass(escapedBy: letter, options) else {
      return nil
    }
    rest.removeFirst()
    return test
  }

  private func namedClass(_ name: String) throws -> _CharacterClass {
    let isNegated: Bool = name.hasPrefix("^")
    guard let test = _CharacterClass(named: isNegated ? String(name.dropFirst()) : name) else {
      throw failure("unknown character property '\(name)'")
    }
    return isNegated ? test.inverted : test
  }

  private mutating func parseEscapedCharacter() throws -> Character {
    guard let letter = rest.popFirst() else { throw failure("expected escape sequence") }
    for (name, meaning) in zip("ntrfaeb0", "\n\t\r\u{c}\u{7}\u{1b}\u{8}\0") where name == letter {
      return meaning
    }
    if letter == "x" || letter == "u" {
      var digits = String(rest.prefix(letter == "x" ? 2 : 4))
      if accept("{") { digits = try take(through: "}") } else { _ = accept(digits) }
      guard let scalar = UInt32(digits, radix: 16).flatMap({ Unicode.Scalar($0) }) else {
        throw failure("expected hexadecimal number")
      }
      return Character(scalar)
    }
    if letter.isLetter { throw failure("invalid escape sequence '\\\(letter)'") }
    return letter
  }

  // MARK: Bracketed classes

  private mutating func parseClass() throws -> _CharacterClass {
    let isNegated: Bool = accept("^")
    var members: _CharacterClass = try parseClassMembers()
    while !accept("]") {
      let isIntersection: Bool = rest.first == "&"
      rest = rest.dropFirst(2)
      let right: _CharacterClass = try parseClassMembers()
      members = members.intersection(isIntersection ? right : right.inverted)
    }
    return isNegated ? members.inverted : members
  }

  /// The members up to the closing bracket, or to `&&` (and) or `--` (but not).
  private mutating func parseClassMembers() throws -> _CharacterClass {
    var members: _CharacterClass = try parseClassMember()
    skipTrivia()
    while rest.first != "]" && !rest.starts(with: "&&") && !rest.starts(with: "--") {
      members = members.union(try parseClassMember())
      skipTrivia()
    }
    return members
  }

  private mutating func parseClassMember() throws -> _CharacterClass {
    skipTrivia()
    if accept("[:") { return try namedClass(try take(through: ":]")) }
    if accept("[") { return try parseClass() }
    let start: Substring = rest
    if accept("\\"), let test = try parseClassEscape() { return test }
    rest = start
    let low: Character = try parseClassCharacter()
    if rest.starts(with: "-]") || rest.starts(with: "--") || !accept("-") {
      return inEitherCase(_CharacterClass(low))
    }
    let high: Character = try parseClassCharacter()
    if high < low {
      throw failure("character '\(low)' must compare less than or equal to '\(high)'")
    }

    // A character of several scalars lies in no range.
    return inEitherCase(
      _CharacterClass {
        low <= $0 && $0 <= high
          && ($0.utf8.count == 1 || String($0)._composed.unicodeScalars.count == 1)
      })
  }

  private mutating func parseClassCharacter() throws -> Character {
    guard let character = rest.popFirst() else { throw failure("expected ']'") }
    return character == "\\" ? try parseEscapedCharacter() : character
  }
}
