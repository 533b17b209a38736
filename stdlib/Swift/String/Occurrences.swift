// Finding, replacing and splitting at the occurrences of one sequence in another. Occurrences are
// taken from the front and do not overlap.

/// Searches by Knuth, Morris and Pratt's method, which reads each element of the text once.
internal struct _Pattern<Element: Equatable> {
  private let elements: [Element]
  /// For each prefix, the length of the longest shorter prefix that it ends with.
  private var borders: [Int]

  init<S: Sequence>(_ sequence: S) where S.Element == Element {
    elements = Array<Element>(sequence)
    borders = Array<Int>(repeating: 0, count: elements.count)
    var position: Int = 1
    while position < elements.count {
      let border: Int = matched(borders[position - 1], thenReading: elements[position])
      borders[position] = border
      position += 1
    }
  }

  private func matched(_ length: Int, thenReading element: Element) -> Int {
    var length: Int = length
    while elements[length] != element {
      if length == 0 { return 0 }
      length = borders[length - 1]
    }
    return length + 1
  }

  func firstRange<C: Collection>(in text: C, from start: C.Index) -> Range<C.Index>?
  where C.Element == Element {
    var lower: C.Index = start
    var upper: C.Index = start
    var length: Int = 0
    while length < elements.count {
      guard let element = text._nextElement(at: &upper) else { return nil }
      let next: Int = matched(length, thenReading: element)
      lower = next == 0 ? upper : text.index(lower, offsetBy: length + 1 - next)
      length = next
    }
    return Range<C.Index>(_lower: lower, upper: upper)
  }

  /// An empty pattern occurs at every position, the end included.
  func ranges<C: Collection>(in text: C) -> [Range<C.Index>] where C.Element == Element {
    var found = Array<Range<C.Index>>()
    var start: C.Index = text.startIndex
    while let range = firstRange(in: text, from: start) {
      found.append(range)
      start = range.upperBound
      if elements.isEmpty {
        if start == text.endIndex { break }
        text.formIndex(after: &start)
      }
    }
    return found
  }
}

extension Collection where Element: Equatable {
  public func firstRange<C: Collection>(of other: C) -> Range<Index>? where C.Element == Element {
    return _Pattern<Element>(other).firstRange(in: self, from: startIndex)
  }

  public func ranges<C: Collection>(of other: C) -> [Range<Index>] where C.Element == Element {
    if let text = _asText(self), let pattern = _asText(other),
      let found = text._ranges(ofASCII: pattern)
    {
      return _identityCast(found, to: [Range<Index>].self)
    }
    return _Pattern<Element>(other).ranges(in: self)
  }

  @_disfavoredOverload
  public func contains<C: Collection>(_ other: C) -> Bool where C.Element == Element {
    return firstRange(of: other) != nil
  }

  @_disfavoredOverload
  public func split<C: Collection>(
    separator: C, maxSplits: Int = Int.max, omittingEmptySubsequences: Bool = true
  ) -> [SubSequence] where C.Element == Element {
    _precondition(maxSplits >= 0, "Must take zero or more splits")
    var pieces = Array<SubSequence>()
    var start: Index = startIndex
    for range in ranges(of: separator) {
      if pieces.count == maxSplits { break }
      if !omittingEmptySubsequences || start != range.lowerBound {
        pieces.append(self[Range<Index>(_lower: start, upper: range.lowerBound)])
      }
      start = range.upperBound
    }
    if !omittingEmptySubsequences || start != endIndex { pieces.append(suffix(from: start)) }
    return pieces
  }

  /// What follows `prefix`, or everything if the collection does not start with it.
  public func trimmingPrefix<Prefix: Sequence>(_ prefix: Prefix) -> SubSequence
  where Prefix.Element == Element {
    var position: Index = startIndex
    for expected in prefix {
      guard let element = _nextElement(at: &position), element == expected else {
        return suffix(from: startIndex)
      }
    }
    return suffix(from: position)
  }
}

extension Collection {
  public func trimmingPrefix(while predicate: (Element) throws -> Bool) rethrows -> SubSequence {
    return try drop(while: predicate)
  }
}

extension RangeReplaceableCollection {
  public mutating func trimPrefix(while predicate: (Element) throws -> Bool) rethrows {
    let end: Index = try trimmingPrefix(while: predicate).startIndex
    removeSubrange(Range<Index>(_lower: startIndex, upper: end))
  }
}

extension RangeReplaceableCollection where Element: Equatable {
  public mutating func trimPrefix<Prefix: Sequence>(_ prefix: Prefix)
  where Prefix.Element == Element {
    let end: Index = trimmingPrefix(prefix).startIndex
    removeSubrange(Range<Index>(_lower: startIndex, upper: end))
  }

  public func replacing<C: Collection, Replacement: Collection>(
    _ other: C, with replacement: Replacement, subrange: Range<Index>,
    maxReplacements: Int = Int.max
  ) -> Self where C.Element == Element, Replacement.Element == Element {
    var result = Self()
    var start: Index = startIndex
    for range in self[subrange].ranges(of: other).prefix(maxReplacements) {
      result.append(contentsOf: self[Range<Index>(_lower: start, upper: range.lowerBound)])
      result.append(contentsOf: replacement)
      start = range.upperBound
    }
    result.append(contentsOf: suffix(from: start))
    return result
  }

  public func replacing<C: Collection, Replacement: Collection>(
    _ other: C, with replacement: Replacement, maxReplacements: Int = Int.max
  ) -> Self where C.Element == Element, Replacement.Element == Element {
    let all = Range<Index>(_lower: startIndex, upper: endIndex)
    return replacing(other, with: replacement, subrange: all, maxReplacements: maxReplacements)
  }

  public mutating func replace<C: Collection, Replacement: Collection>(
    _ other: C, with replacement: Replacement, maxReplacements: Int = Int.max
  ) where C.Element == Element, Replacement.Element == Element {
    self = replacing(other, with: replacement, maxReplacements: maxReplacements)
  }
}
