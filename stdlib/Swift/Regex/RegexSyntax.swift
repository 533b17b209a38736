// The tree of a regular expression, its options and its anchors.

internal indirect enum _RegexNode {
  case character(_CharacterClass)
  case anchor(_RegexAnchor)
  case sequence([_RegexNode])
  case alternatives([_RegexNode])
  case capture(Int, _RegexNode)
  case repetition(_RegexNode, ClosedRange<Int>, RegexRepetitionBehavior)
  case backreference(Int, ignoresCase: Bool)

  /// Once it has matched, it is not tried in any other way.
  case atomic(_RegexNode)

  case lookahead(_RegexNode, mustMatch: Bool)
  case lookbehind(_RegexNode, mustMatch: Bool)

  /// The most characters that it matches, if there is a limit.
  var maximumLength: Int? {
    switch self {
    case .character: return 1
    case .anchor, .lookahead, .lookbehind: return 0
    case .backreference: return nil
    case .capture(_, let body), .atomic(let body): return body.maximumLength
    case .repetition(let body, let bounds, _):
      return bounds.upperBound == .max ? nil : body.maximumLength.map { $0 * bounds.upperBound }
    case .sequence(let parts), .alternatives(let parts):
      let lengths = parts.compactMap(\.maximumLength)
      return lengths.count == parts.count ? lengths.reduce(0, +) : nil
    }
  }

  /// A bit for each ASCII character that a match may start with, and whether it may be empty.
  var opening: (ascii: UInt128, mayBeEmpty: Bool) {
    switch self {
    case .character(let members): return (members.ascii, false)
    case .anchor, .lookahead, .lookbehind: return (0, true)
    case .backreference: return (.max, true)
    case .capture(_, let body), .atomic(let body): return body.opening
    case .repetition(let body, let bounds, _):
      let (ascii, mayBeEmpty) = body.opening
      return (ascii, mayBeEmpty || bounds.lowerBound == 0)
    case .alternatives(let parts):
      return parts.map(\.opening).reduce((0, false)) { ($0.0 | $1.ascii, $0.1 || $1.mayBeEmpty) }
    case .sequence(let parts):
      var bits: UInt128 = 0
      for part in parts {
        let (ascii, mayBeEmpty) = part.opening
        bits |= ascii
        if !mayBeEmpty { return (bits, false) }
      }
      return (bits, true)
    }
  }
}

/// Whether a repetition first tries many times, or few, or only ever as many as it can.
public enum RegexRepetitionBehavior: Hashable, Sendable {
  case eager, reluctant, possessive
}

/// What one step of a regular expression matches.
public enum RegexSemanticLevel: Hashable, Sendable {
  case graphemeCluster, unicodeScalar
}

/// Whether `\b` lies between a word character and another, or follows Unicode's rules.
public enum RegexWordBoundaryKind: Hashable, Sendable {
  case simple, `default`
}

internal struct _RegexOptions {
  var ignoresCase = false
  var dotMatchesNewlines = false
  var anchorsMatchLineEndings = false
  var asciiOnlyDigits = false
  var asciiOnlyWords = false
  var asciiOnlySpaces = false
  var repetition = RegexRepetitionBehavior.eager
  var level = RegexSemanticLevel.graphemeCluster
  var wordBoundaries = RegexWordBoundaryKind.default

  /// Whitespace and `#` comments in the pattern mean nothing.
  var isExtended = false

  /// Lookbehind is allowed, and `$` also matches before a newline at the end.
  var isForFoundation = false
}

internal enum _RegexAnchor {
  case start, end, endBeforeNewline, lineStart, lineEnd
  case wordBoundary(RegexWordBoundaryKind, mustHold: Bool)

  func holds(at offset: Int, in text: Substring) -> Bool {
    let before = Substring(_bytes: text._bytes, text._start, offset)
    let after = Substring(_bytes: text._bytes, offset, text._end)
    switch self {
    case .start: return before.isEmpty
    case .end: return after.isEmpty
    case .endBeforeNewline: return after.dropFirst().isEmpty && after.first?.isNewline ?? true
    case .lineStart: return before.last?.isNewline ?? true
    case .lineEnd: return after.first?.isNewline ?? true
    case .wordBoundary(.default, let mustHold): return _isWordBoundary(before, after) == mustHold
    case .wordBoundary(.simple, let mustHold):
      return ((before.last?._isWordCharacter ?? false) != (after.first?._isWordCharacter ?? false))
        == mustHold
    }
  }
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
