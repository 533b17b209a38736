/// A regular expression that matches Unicode scalars, and tells positions in UTF-16 code units.
open class NSRegularExpression: NSObject, @unchecked Sendable {
  public struct Options: OptionSet, Sendable {
    public let rawValue: UInt
    public init(rawValue: UInt) { self.rawValue = rawValue }

    public static var caseInsensitive: Options { Options(rawValue: 1) }
    public static var allowCommentsAndWhitespace: Options { Options(rawValue: 2) }
    public static var ignoreMetacharacters: Options { Options(rawValue: 4) }
    public static var dotMatchesLineSeparators: Options { Options(rawValue: 8) }
    public static var anchorsMatchLines: Options { Options(rawValue: 16) }
  }

  public struct MatchingOptions: OptionSet, Sendable {
    public let rawValue: UInt
    public init(rawValue: UInt) { self.rawValue = rawValue }

    public static var anchored: MatchingOptions { MatchingOptions(rawValue: 4) }
  }

  public struct MatchingFlags: OptionSet, Sendable {
    public let rawValue: UInt
    public init(rawValue: UInt) { self.rawValue = rawValue }
  }

  public let pattern: String
  public let options: Options
  internal let _regex: Regex<AnyRegexOutput>

  public init(pattern: String, options: Options = []) throws {
    let letters: [(Options, String)] = [
      (.caseInsensitive, "(?i)"), (.allowCommentsAndWhitespace, "(?x)"),
      (.dotMatchesLineSeparators, "(?s)"), (.anchorsMatchLines, "(?m)"),
    ]
    let body =
      options.contains(.ignoreMetacharacters)
      ? NSRegularExpression.escapedPattern(for: pattern) : pattern
    let whole = letters.filter { options.contains($0.0) }.map { $0.1 }.joined() + body
    guard !pattern.isEmpty, let regex = try? Regex(_foundationPattern: whole) else {
      throw NSError(
        domain: NSCocoaErrorDomain, code: NSFormattingError, userInfo: ["NSInvalidValue": pattern])
    }
    (self.pattern, self.options, _regex) = (pattern, options, regex)
  }

  public static func escapedPattern(for text: String) -> String {
    _escaping(#"*?+[(){}^$|\./"#, in: text)
  }
  public static func escapedTemplate(for text: String) -> String { _escaping(#"$\"#, in: text) }

  private static func _escaping(_ special: String, in text: String) -> String {
    text.map { special.contains($0) ? "\\\($0)" : String($0) }.joined()
  }

  open var numberOfCaptureGroups: Int { _regex._captureCount - 1 }

  open func enumerateMatches(
    in string: String, options: MatchingOptions = [], range: NSRange,
    using body: (NSTextCheckingResult?, MatchingFlags, UnsafeMutablePointer<ObjCBool>) -> Void
  ) {
    let text = string[string._bounds(of: range)]
    // Offsets are counted from the last match, so that all of them take linear time.
    var (position, offset, end) = (text.startIndex, range.location, text.startIndex)
    var stop: ObjCBool = false
    for match in _regex._matches(in: text) {
      if options.contains(.anchored) && match.range.lowerBound != end { return }
      offset += string.utf16.distance(from: position, to: match.range.lowerBound)
      (position, end) = (match.range.lowerBound, match.range.upperBound)
      let ranges = match.output.map { capture in
        guard let text = capture.substring else { return NSRange(location: NSNotFound) }
        return NSRange(
          location: offset + string.utf16.distance(from: position, to: text.startIndex),
          length: text.utf16.count)
      }
      body(NSTextCheckingResult(ranges, match.output, self), [], &stop)
      if stop.boolValue { return }
    }
  }

  open func matches(in string: String, options: MatchingOptions = [], range: NSRange)
    -> [NSTextCheckingResult]
  {
    var results: [NSTextCheckingResult] = []
    enumerateMatches(in: string, options: options, range: range) { result, _, _ in
      results.append(result!)
    }
    return results
  }

  open func firstMatch(in string: String, options: MatchingOptions = [], range: NSRange)
    -> NSTextCheckingResult?
  {
    var first: NSTextCheckingResult?
    enumerateMatches(in: string, options: options, range: range) { result, _, stop in
      (first, stop.pointee) = (result, true)
    }
    return first
  }

  open func numberOfMatches(in string: String, options: MatchingOptions = [], range: NSRange) -> Int
  {
    matches(in: string, options: options, range: range).count
  }

  open func rangeOfFirstMatch(in string: String, options: MatchingOptions = [], range: NSRange)
    -> NSRange
  {
    firstMatch(in: string, options: options, range: range)?.range ?? NSRange(location: NSNotFound)
  }

  open func stringByReplacingMatches(
    in string: String, options: MatchingOptions = [], range: NSRange, withTemplate template: String
  ) -> String {
    var (result, position) = ("", string.startIndex)
    for match in matches(in: string, options: options, range: range) {
      let bounds = match._captures[0].range!
      result += string[position..<bounds.lowerBound]
      result += replacementString(for: match, in: string, offset: 0, template: template)
      position = bounds.upperBound
    }
    return result + string[position...]
  }

  @discardableResult
  open func replaceMatches(
    in string: NSMutableString, options: MatchingOptions = [], range: NSRange,
    withTemplate template: String
  ) -> Int {
    defer {
      string._text = stringByReplacingMatches(
        in: string._text, options: options, range: range, withTemplate: template)
    }
    return numberOfMatches(in: string._text, options: options, range: range)
  }

  /// `template` with `$1` and the like replaced by captures. A backslash protects the next character.
  open func replacementString(
    for match: NSTextCheckingResult, in string: String, offset: Int, template: String
  ) -> String {
    var (result, rest) = ("", template[...])
    while let character = rest.popFirst() {
      if character == "$",
        let number = rest._takeNumber(maximumDigits: numberOfCaptureGroups > 9 ? 2 : 1)
      {
        if number < match.numberOfRanges { result += match._captures[number].substring ?? "" }
      } else {
        result.append(character == "\\" ? rest.popFirst() ?? character : character)
      }
    }
    return result
  }
}

/// Where a match and its captures are.
public final class NSTextCheckingResult: NSObject, @unchecked Sendable {
  private let _ranges: [NSRange]
  fileprivate let _captures: AnyRegexOutput
  public let regularExpression: NSRegularExpression?

  fileprivate init(
    _ ranges: [NSRange], _ captures: AnyRegexOutput, _ expression: NSRegularExpression
  ) {
    (_ranges, _captures, regularExpression) = (ranges, captures, expression)
  }

  public var range: NSRange { _ranges[0] }
  public var numberOfRanges: Int { _ranges.count }

  public func range(at position: Int) -> NSRange { _ranges[position] }

  public func range(withName name: String) -> NSRange {
    _captures.firstIndex { $0.name == name }.map(range(at:)) ?? NSRange(location: NSNotFound)
  }
}
