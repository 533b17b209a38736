// Finding, comparing and replacing text.

extension String {
  /// Ways to loosen or steer a search or a comparison.
  public struct CompareOptions: OptionSet, Sendable {
    public let rawValue: UInt

    public init(rawValue: UInt) {
      self.rawValue = rawValue
    }

    public static var caseInsensitive: CompareOptions { return CompareOptions(rawValue: 1) }
    public static var literal: CompareOptions { return CompareOptions(rawValue: 2) }
    public static var backwards: CompareOptions { return CompareOptions(rawValue: 4) }
    public static var anchored: CompareOptions { return CompareOptions(rawValue: 8) }
    public static var numeric: CompareOptions { return CompareOptions(rawValue: 64) }
    public static var diacriticInsensitive: CompareOptions { return CompareOptions(rawValue: 128) }
    public static var forcedOrdering: CompareOptions { return CompareOptions(rawValue: 512) }
    public static var regularExpression: CompareOptions { return CompareOptions(rawValue: 1024) }
  }
}

extension Substring {
  /// The first place where the ASCII `needle` occurs and is not followed by a combining mark.
  fileprivate func _range(ofASCII needle: String.UTF8View) -> Range<Index>? {
    let bytes: Substring.UTF8View = utf8
    var start: Index = bytes.startIndex
    while let found = bytes[start...].firstIndex(of: needle.first!) {
      if bytes[found...].starts(with: needle) {
        let end: Index = bytes.index(found, offsetBy: needle.count)
        if end == bytes.endIndex || bytes[end] < 0x80 || end.samePosition(in: base) != nil {
          return found..<end
        }
      }
      start = bytes.index(after: found)
    }
    return nil
  }

  /// Where a match of the folded `needle` that starts at `start` ends.
  private func _endOfMatch(
    _ needle: String, at start: Index, _ options: String.CompareOptions
  ) -> Index? {
    var rest: Substring = needle[...]
    var position: Index = start
    while !rest.isEmpty {
      if position == endIndex { return nil }
      let folded: String = String(self[position]).folding(options: options, locale: nil)
      if !rest.starts(with: folded) { return nil }
      rest = rest.dropFirst(folded.count)
      position = index(after: position)
    }
    return position
  }

  fileprivate func _range(of text: String, _ options: String.CompareOptions) -> Range<Index>? {
    if text.isEmpty { return nil }
    if options.contains(.regularExpression) {
      guard let regex = _expression(text, options)?._regex else { return nil }
      return (options.contains(.anchored) ? prefixMatch(of: regex) : firstMatch(of: regex))?.range
    }
    if options.isSubset(of: .literal) {
      if text.utf8.allSatisfy({ $0 < 0x80 }) { return _range(ofASCII: text.utf8) }
      return firstRange(of: text)
    }
    let needle: String = text.folding(options: options, locale: nil)
    let isAnchored: Bool = options.contains(.anchored)
    if options.contains(.backwards) {
      for start in indices.reversed() {
        guard let end = _endOfMatch(needle, at: start, options) else { continue }
        return isAnchored && end != endIndex ? nil : start..<end
      }
      return nil
    }
    let opening: UInt8? = needle.first?.asciiValue
    for start in indices {
      // Folding changes an ASCII character by its case at most.
      if !isAnchored, let byte = self[start].asciiValue, byte | 0x20 != opening.map({ $0 | 0x20 }) {
        continue
      }
      if let end = _endOfMatch(needle, at: start, options) { return start..<end }
      if isAnchored { break }
    }
    return nil
  }

  /// The parts before, between and after the occurrences of `separator`.
  internal func _parts(
    around separator: String, _ options: String.CompareOptions
  ) -> [Substring] {
    var parts: [Substring] = []
    var rest: Substring = self
    while let found = rest._range(of: separator, options.subtracting(.backwards)) {
      parts.append(Substring(rest.unicodeScalars[..<found.lowerBound]))
      rest = Substring(rest.unicodeScalars[found.upperBound...])
      if options.contains(.anchored) { break }
    }
    parts.append(rest)
    return parts
  }
}

extension StringProtocol {
  /// The first place, or with `backwards` the last, where `text` occurs.
  public func range<T: StringProtocol>(
    of text: T, options: String.CompareOptions = [], range searchRange: Range<Index>? = nil,
    locale: Locale? = nil
  ) -> Range<Index>? {
    return (searchRange.map({ _substring[$0] }) ?? _substring)._range(of: String(text), options)
  }

  /// The first scalar, or with `backwards` the last, that is in `set`.
  public func rangeOfCharacter(
    from set: CharacterSet, options: String.CompareOptions = [],
    range searchRange: Range<Index>? = nil
  ) -> Range<Index>? {
    let scalars = (searchRange.map({ _substring[$0] }) ?? _substring).unicodeScalars
    let found: Index? =
      options.contains(.backwards)
      ? scalars.lastIndex(where: set.contains) : scalars.firstIndex(where: set.contains)
    return found.map({ $0..<scalars.index(after: $0) })
  }

  /// Hides the standard library's, and unlike it never finds the empty string.
  public func contains<Other: StringProtocol>(_ other: Other) -> Bool {
    return !other.isEmpty && _substring._contains(other._substring)
  }

  public func localizedCaseInsensitiveContains<T: StringProtocol>(_ other: T) -> Bool {
    return range(of: other, options: .caseInsensitive) != nil
  }

  public func localizedStandardContains<T: StringProtocol>(_ other: T) -> Bool {
    return localizedStandardRange(of: other) != nil
  }

  public func localizedStandardRange<T: StringProtocol>(of other: T) -> Range<Index>? {
    return range(of: other, options: [.caseInsensitive, .diacriticInsensitive])
  }

  public func replacingOccurrences<Target: StringProtocol, Replacement: StringProtocol>(
    of target: Target, with replacement: Replacement, options: String.CompareOptions = [],
    range searchRange: Range<Index>? = nil
  ) -> String {
    let bounds: Range<Index> = searchRange ?? startIndex..<endIndex
    if options.contains(.regularExpression) {
      guard let expression = _expression(String(target), options) else { return String(self) }
      let part = String(_substring[bounds])
      let replaced = expression.stringByReplacingMatches(
        in: part, range: NSRange(part.startIndex..., in: part), withTemplate: String(replacement))
      return replacingCharacters(in: bounds, with: replaced)
    }
    let parts: [Substring] = _substring[bounds]._parts(around: String(target), options)
    return replacingCharacters(in: bounds, with: parts.joined(separator: String(replacement)))
  }

  public func replacingCharacters<R: RangeExpression, T: StringProtocol>(
    in range: R, with replacement: T
  ) -> String where R.Bound == Index {
    let bounds: Range<Index> = range.relative(to: self)
    var result = String(_substring[..<bounds.lowerBound])
    result += String(replacement)
    result += String(_substring[bounds.upperBound...])
    return result
  }

  /// The text without the distinctions that `options` says to ignore.
  public func folding(options: String.CompareOptions = [], locale: Locale?) -> String {
    var text = String(self)
    if utf8.allSatisfy({ $0 < 0x80 }) {
      return options.contains(.caseInsensitive) ? lowercased() : text
    }
    if options.contains(.caseInsensitive) { text = text.uppercased().lowercased() }
    if options.contains(.diacriticInsensitive) {
      let bases = text.decomposedStringWithCanonicalMapping.unicodeScalars.filter({
        $0.properties.generalCategory != .nonspacingMark
      })
      text = String(bases)
    }
    return text
  }

  public func compare<T: StringProtocol>(
    _ other: T, options: String.CompareOptions = [], range: Range<Index>? = nil,
    locale: Locale? = nil
  ) -> ComparisonResult {
    let left: String = (range.map({ _substring[$0] }) ?? _substring).folding(
      options: options, locale: nil)
    let right: String = other.folding(options: options, locale: nil)
    let order =
      options.contains(.numeric)
      ? _compareNumerically(left[...], right[...]) : ComparisonResult(comparing: left, with: right)
    return order == .orderedSame && options.contains(.forcedOrdering) ? compare(other) : order
  }

  public func caseInsensitiveCompare<T: StringProtocol>(_ other: T) -> ComparisonResult {
    return compare(other, options: .caseInsensitive)
  }

  /// By letters first, and then with lower case before upper case.
  public func localizedCompare<T: StringProtocol>(_ other: T) -> ComparisonResult {
    let order = compare(other, options: [.caseInsensitive, .diacriticInsensitive])
    if order != .orderedSame { return order }
    return lowercased() == other.lowercased() ? other.compare(self) : caseInsensitiveCompare(other)
  }

  public func localizedCaseInsensitiveCompare<T: StringProtocol>(_ other: T) -> ComparisonResult {
    return compare(other, options: .caseInsensitive)
  }

  public func localizedStandardCompare<T: StringProtocol>(_ other: T) -> ComparisonResult {
    return compare(other, options: [.caseInsensitive, .diacriticInsensitive, .numeric])
  }
}

/// Compares by characters, but runs of digits by their values.
private func _compareNumerically(_ first: Substring, _ second: Substring) -> ComparisonResult {
  func takeNumber(from text: inout Substring) -> Substring {
    let digits: Substring = text.prefix(while: { $0.isASCII && $0.isNumber })
    text = text[digits.endIndex...]
    return digits.drop(while: { $0 == "0" })
  }
  var (left, right) = (first, second)
  while let a = left.first, let b = right.first {
    if a.isASCII && a.isNumber && b.isASCII && b.isNumber {
      let (x, y) = (takeNumber(from: &left), takeNumber(from: &right))
      if x.count != y.count { return ComparisonResult(comparing: x.count, with: y.count) }
      if x != y { return ComparisonResult(comparing: x, with: y) }
    } else if left.removeFirst() != right.removeFirst() {
      return ComparisonResult(comparing: a, with: b)
    }
  }
  return ComparisonResult(comparing: left, with: right)
}

private func _expression(_ pattern: String, _ options: String.CompareOptions)
  -> NSRegularExpression?
{
  return try? NSRegularExpression(
    pattern: pattern, options: options.contains(.caseInsensitive) ? .caseInsensitive : [])
}
