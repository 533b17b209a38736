// The algorithms on text that take a regular expression.

extension BidirectionalCollection where SubSequence == Substring {
  private var _text: Substring { return suffix(from: startIndex) }

  /// The match that covers the whole text, if there is one.
  public func wholeMatch<R: RegexComponent>(of regex: R) -> Regex<R.RegexOutput>.Match? {
    return regex.regex._match(in: _text, to: endIndex._offset)
  }

  /// The match at the start of the text, if there is one.
  public func prefixMatch<R: RegexComponent>(of regex: R) -> Regex<R.RegexOutput>.Match? {
    return regex.regex._match(in: _text, to: nil)
  }

  public func firstMatch<R: RegexComponent>(of regex: R) -> Regex<R.RegexOutput>.Match? {
    return regex.regex._matches(in: _text).first(where: { _ in true })
  }

  /// All matches that don't overlap, from left to right.
  public func matches<R: RegexComponent>(of regex: R) -> [Regex<R.RegexOutput>.Match] {
    return Array(regex.regex._matches(in: _text))
  }

  @_disfavoredOverload
  public func contains<R: RegexComponent>(_ regex: R) -> Bool {
    return firstMatch(of: regex) != nil
  }

  @_disfavoredOverload
  public func starts<R: RegexComponent>(with regex: R) -> Bool {
    return prefixMatch(of: regex) != nil
  }

  @_disfavoredOverload
  public func firstRange<R: RegexComponent>(of regex: R) -> Range<Index>? {
    return firstMatch(of: regex)?.range
  }

  @_disfavoredOverload
  public func ranges<R: RegexComponent>(of regex: R) -> [Range<Index>] {
    return matches(of: regex).map({ $0.range })
  }

  @_disfavoredOverload
  public func trimmingPrefix<R: RegexComponent>(_ regex: R) -> Substring {
    return suffix(from: prefixMatch(of: regex)?.range.upperBound ?? startIndex)
  }

  /// The runs of text between the matches of `separator`.
  @_disfavoredOverload
  public func split<R: RegexComponent>(
    separator: R, maxSplits: Int = Int.max, omittingEmptySubsequences: Bool = true
  ) -> [Substring] {
    var pieces: [Substring] = []
    var start: Index = startIndex
    for match in matches(of: separator) where pieces.count < maxSplits {
      let piece: Substring = _text[start..<match.range.lowerBound]
      if !piece.isEmpty || !omittingEmptySubsequences { pieces.append(piece) }
      start = match.range.upperBound
    }
    if start != endIndex || !omittingEmptySubsequences { pieces.append(suffix(from: start)) }
    return pieces
  }
}

extension RangeReplaceableCollection where SubSequence == Substring {
  /// The text with each match replaced by what `replacement` makes of it.
  public func replacing<R: RegexComponent, Replacement: Collection>(
    _ regex: R, subrange: Range<Index>? = nil, maxReplacements: Int = Int.max,
    with replacement: (Regex<R.RegexOutput>.Match) throws -> Replacement
  ) rethrows -> Self where Replacement.Element == Character {
    let text: Substring = suffix(from: startIndex)
    var result = Self()
    var start: Index = startIndex
    for match in regex.regex._matches(in: subrange.map { text[$0] } ?? text).prefix(maxReplacements)
    {
      result.append(contentsOf: text[start..<match.range.lowerBound])
      result.append(contentsOf: try replacement(match))
      start = match.range.upperBound
    }
    result.append(contentsOf: text[start...])
    return result
  }

  @_disfavoredOverload
  public func replacing<R: RegexComponent, Replacement: Collection>(
    _ regex: R, with replacement: Replacement, subrange: Range<Index>? = nil,
    maxReplacements: Int = Int.max
  ) -> Self where Replacement.Element == Character {
    return replacing(
      regex, subrange: subrange, maxReplacements: maxReplacements, with: { _ in replacement })
  }

  @_disfavoredOverload
  public mutating func trimPrefix<R: RegexComponent>(_ regex: R) {
    removeSubrange(startIndex..<suffix(from: startIndex).trimmingPrefix(regex).startIndex)
  }

  public mutating func replace<R: RegexComponent, Replacement: Collection>(
    _ regex: R, maxReplacements: Int = Int.max,
    with replacement: (Regex<R.RegexOutput>.Match) throws -> Replacement
  ) rethrows where Replacement.Element == Character {
    self = try replacing(regex, maxReplacements: maxReplacements, with: replacement)
  }

  @_disfavoredOverload
  public mutating func replace<R: RegexComponent, Replacement: Collection>(
    _ regex: R, with replacement: Replacement, maxReplacements: Int = Int.max
  ) where Replacement.Element == Character {
    self = replacing(regex, maxReplacements: maxReplacements, with: { _ in replacement })
  }
}
