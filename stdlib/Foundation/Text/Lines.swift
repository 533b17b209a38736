// Going through text by lines, words and characters.

extension String {
  public struct EnumerationOptions: OptionSet, Sendable {
    public let rawValue: UInt
    public init(rawValue: UInt) { self.rawValue = rawValue }

    public static var byLines: Self { Self(rawValue: 0) }
    public static var byParagraphs: Self { Self(rawValue: 1) }
    public static var byComposedCharacterSequences: Self { Self(rawValue: 2) }
    public static var byWords: Self { Self(rawValue: 3) }
    public static var reverse: Self { Self(rawValue: 1 << 8) }
  }
}

extension StringProtocol {
  private var _lines: [Substring] {
    var lines = _substring.split(omittingEmptySubsequences: false, whereSeparator: \.isNewline)
    if lines.last?.isEmpty == true { lines.removeLast() }
    return lines
  }

  /// Calls `body` with each line, until it sets its second argument.
  public func enumerateLines(invoking body: (_ line: String, _ stop: inout Bool) -> Void) {
    var stop = false
    for line in _lines where !stop { body(String(line), &stop) }
  }

  /// The whole lines that `range` touches, with the end of the last.
  public func lineRange<R: RangeExpression>(for range: R) -> Range<Index> where R.Bound == Index {
    let bounds = range.relative(to: self)
    let start = self[..<bounds.lowerBound].lastIndex(where: \.isNewline).map(index(after:))
    let last = bounds.isEmpty ? bounds.upperBound : index(before: bounds.upperBound)
    return
      (start ?? startIndex)..<(self[last...].firstIndex(where: \.isNewline).map(index(after:))
      ?? endIndex)
  }

  public func paragraphRange<R: RangeExpression>(for range: R) -> Range<Index>
  where R.Bound == Index {
    lineRange(for: range)
  }

  /// Calls `body` with each piece, its range, and that with the separators after it.
  public func enumerateSubstrings<R: RangeExpression>(
    in range: R, options: String.EnumerationOptions = [],
    _ body: (String?, Range<Index>, Range<Index>, inout Bool) -> Void
  ) where R.Bound == Index {
    let text = _substring[range]
    let pieces: [Substring] =
      switch options.subtracting(.reverse) {
      case .byComposedCharacterSequences: text.indices.map { text[$0...$0] }
      case .byWords: text.matches(of: try! Regex(#"\w(?:\B.)*"#)).map { text[$0.range] }
      default: text._lines
      }
    var stop = false
    for place in options.contains(.reverse) ? pieces.indices.reversed() : Array(pieces.indices)
    where !stop {
      let piece = pieces[place]
      let end = place + 1 < pieces.count ? pieces[place + 1].startIndex : text.endIndex
      body(String(piece), piece.startIndex..<piece.endIndex, piece.startIndex..<end, &stop)
    }
  }
}
