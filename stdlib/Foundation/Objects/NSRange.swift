/// The location of what was not found.
public var NSNotFound: Int { Int.max }

/// A run of positions. In text they count UTF-16 code units.
public struct NSRange: Hashable, Sendable, CustomStringConvertible {
  public var location: Int
  public var length: Int

  public init(location: Int = 0, length: Int = 0) {
    self.location = location
    self.length = length
  }

  public init(_ range: Range<Int>) { self.init(location: range.lowerBound, length: range.count) }
  public init(_ range: ClosedRange<Int>) { self.init(Range(range)) }

  public init<R: RangeExpression, S: StringProtocol>(_ region: R, in text: S)
  where R.Bound == String.Index {
    let bounds = region.relative(to: text)
    let units = text._substring.utf16
    location = units.distance(from: units.startIndex, to: bounds.lowerBound)
    length = units.distance(from: bounds.lowerBound, to: bounds.upperBound)
  }

  internal init(_ bounds: Range<String.Index>?, orNoneIn text: String) {
    self = bounds.map { NSRange($0, in: text) } ?? NSRange(location: NSNotFound)
  }

  public var lowerBound: Int { location }
  public var upperBound: Int { location + length }
  public var description: String { "{\(location), \(length)}" }

  public func contains(_ position: Int) -> Bool {
    position >= location && position - location < length
  }

  public func union(_ other: NSRange) -> NSRange {
    NSRange(min(location, other.location)..<max(upperBound, other.upperBound))
  }

  public func intersection(_ other: NSRange) -> NSRange? {
    guard contains(other.location) || other.contains(location) else { return nil }
    return NSRange(max(location, other.location)..<min(upperBound, other.upperBound))
  }
}

public func NSMakeRange(_ location: Int, _ length: Int) -> NSRange {
  NSRange(location: location, length: length)
}

public func NSEqualRanges(_ first: NSRange, _ second: NSRange) -> Bool { first == second }
public func NSUnionRange(_ first: NSRange, _ second: NSRange) -> NSRange { first.union(second) }
public func NSIntersectionRange(_ first: NSRange, _ second: NSRange) -> NSRange {
  first.intersection(second) ?? NSRange()
}
public func NSMaxRange(_ range: NSRange) -> Int { range.upperBound }
public func NSLocationInRange(_ position: Int, _ range: NSRange) -> Bool {
  range.contains(position)
}
public func NSStringFromRange(_ range: NSRange) -> String { range.description }

extension Range where Bound == Int {
  public init?(_ range: NSRange) {
    if range.location == NSNotFound { return nil }
    self = range.location..<range.upperBound
  }
}

extension Range where Bound == String.Index {
  /// Gives `nil` unless `range` lies within `text`.
  public init?<S: StringProtocol>(_ range: NSRange, in text: S) {
    let units = text._substring.utf16
    guard range.location != NSNotFound, range.location >= 0, range.length >= 0,
      let start = units.index(
        units.startIndex, offsetBy: range.location, limitedBy: units.endIndex),
      let end = units.index(start, offsetBy: range.length, limitedBy: units.endIndex)
    else { return nil }
    self = start..<end
  }
}

extension String {
  internal func _bounds(of range: NSRange) -> Range<Index> {
    guard let bounds = Range(range, in: self) else { fatalError("Range \(range) is out of bounds") }
    return bounds
  }
}
