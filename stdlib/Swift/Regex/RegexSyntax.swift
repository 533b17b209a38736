// The tree of a regular expression, and the character classes and anchors in it.

internal indirect enum _RegexNode {
  case character(_CharacterTest)
  case anchor(_RegexAnchor)
  case sequence([_RegexNode])
  case alternatives([_RegexNode])
  case capture(Int, _RegexNode)
  case repetition(_RegexNode, ClosedRange<Int>, _RegexGreed)
  case backreference(Int, _RegexOptions)
  /// Once it has matched, it is not tried in any other way.
  case atomic(_RegexNode)
  case lookahead(_RegexNode, mustMatch: Bool)
}

internal typealias _CharacterTest = (Character) -> Bool

internal enum _RegexGreed {
  case eager, reluctant
}

internal struct _RegexOptions {
  var ignoresCase: Bool = false
  var dotMatchesNewlines: Bool = false
  var anchorsMatchLineEndings: Bool = false
  /// Whitespace and `#` comments in the pattern mean nothing.
  var isExtended: Bool = false

  func areEqual(_ a: Character, _ b: Character) -> Bool {
    return a == b || (ignoresCase && a.lowercased() == b.lowercased())
  }
}

internal enum _RegexAnchor {
  case start, end, endBeforeNewline, lineStart, lineEnd, wordBoundary, notWordBoundary

  func holds(at position: String.Index, in text: Substring) -> Bool {
    let before: Substring = text[..<position]
    let after: Substring = text[position...]
    switch self {
    case .start: return before.isEmpty
    case .end: return after.isEmpty
    case .endBeforeNewline: return after.dropFirst().isEmpty && after.first?.isNewline ?? true
    case .lineStart: return before.last?.isNewline ?? true
    case .lineEnd: return after.first?.isNewline ?? true
    case .wordBoundary: return _isWordBoundary(before, after)
    case .notWordBoundary: return !_isWordBoundary(before, after)
    }
  }
}

extension Character {
  internal var _isWordCharacter: Bool { return isLetter || isNumber || self == "_" }
}

/// Unicode's word boundaries, as far as letters, digits and the marks inside them go: `don't` and
/// `3.14` are one word each.
private func _isWordBoundary(_ before: Substring, _ after: Substring) -> Bool {
  guard let left = before.last, let right = after.first else { return true }
  func joins(_ a: Character?, _ mark: Character, _ b: Character?) -> Bool {
    guard let a = a, let b = b else { return false }
    if a.isLetter && b.isLetter { return ".:'’".contains(mark) }
    return a.isNumber && b.isNumber && ".,;'’".contains(mark)
  }
  if left._isWordCharacter && right._isWordCharacter { return false }
  if left == " " && right == " " { return false }
  return !joins(left, right, after.dropFirst().first) && !joins(before.dropLast().last, left, right)
}

/// The class that an escape such as `\d` names.
internal func _characterClass(escapedBy letter: Character) -> _CharacterTest? {
  switch letter {
  case "d": return { $0.isNumber }
  case "w": return { $0._isWordCharacter }
  case "s": return { $0.isWhitespace }
  case "h": return { $0.isWhitespace && !$0.isNewline }
  case "v", "R": return { $0.isNewline }
  case "N": return { !$0.isNewline }
  case "X": return { _ in true }
  case "D", "W", "S", "H", "V":
    let opposite: _CharacterTest = _characterClass(escapedBy: Character(letter.lowercased()))!
    return { !opposite($0) }
  default: return nil
  }
}

/// The class that `\p{name}` or `[:name:]` names.
internal func _characterClass(named name: String) -> _CharacterTest? {
  func categories(_ wanted: Unicode.GeneralCategory...) -> _CharacterTest {
    return { wanted.contains($0.unicodeScalars.first!.properties.generalCategory) }
  }
  switch name.lowercased() {
  case "l", "letter", "alpha", "alphabetic": return { $0.isLetter }
  case "lu", "upper", "uppercase": return { $0.isUppercase }
  case "ll", "lower", "lowercase": return { $0.isLowercase }
  case "n", "number": return categories(.decimalNumber, .letterNumber, .otherNumber)
  case "nd", "digit": return categories(.decimalNumber)
  case "m", "mark": return categories(.nonspacingMark, .spacingMark, .enclosingMark)
  case "z", "separator": return categories(.spaceSeparator, .lineSeparator, .paragraphSeparator)
  case "cc", "cntrl": return categories(.control)
  case "alnum": return { $0.isLetter || $0.isNumber }
  case "p", "punct", "punctuation": return { $0.isPunctuation }
  case "s", "symbol": return { $0.isSymbol }
  case "sc": return { $0.isCurrencySymbol }
  case "sm": return { $0.isMathSymbol }
  case "space", "whitespace", "white_space": return { $0.isWhitespace }
  case "blank": return { $0.isWhitespace && !$0.isNewline }
  case "xdigit": return { $0.isHexDigit }
  case "word": return { $0._isWordCharacter }
  case "ascii": return { $0.isASCII }
  case "emoji": return { $0.unicodeScalars.first!.properties.isEmoji }
  default: return nil
  }
}
