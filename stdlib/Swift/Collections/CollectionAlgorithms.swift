// Algorithms that need only forward movement through a collection.

extension Collection {
  /// The results of `transform` on each element.
  public func map<T, E: Error>(_ transform: (Element) throws(E) -> T) throws(E) -> [T] {
    let total: Int = count
    if total == 0 { return Array<T>() }
    let result = Array<T>(_capacity: total)
    let slots: UnsafeMutablePointer<T> = result._elements
    var done: Int = 0
    // If `transform` throws, the array destroys just the elements made so far.
    defer { result._storage.count = done }
    var iterator: Iterator = makeIterator()
    while done < total {
      guard let element = iterator.next() else {
        _preconditionFailure("invalid Collection: less than 'count' elements in collection")
      }
      (slots + done).initialize(to: try transform(element))
      done &+= 1
    }
    return result
  }

  public func _copyToArray() -> [Element] {
    return map({ (element: Element) -> Element in element })
  }

  /// The position of the first element that satisfies `predicate`.
  public func firstIndex(where predicate: (Element) throws -> Bool) rethrows -> Index? {
    var position: Index = startIndex
    let end: Index = endIndex
    while position != end {
      if try predicate(self[position]) { return Optional<Index>.some(position) }
      formIndex(after: &position)
    }
    return nil
  }

  @available(swift, deprecated: 5.0, renamed: "firstIndex(where:)")
  public func index(where predicate: (Element) throws -> Bool) rethrows -> Index? {
    return try firstIndex(where: predicate)
  }

  /// The position after the first `length` elements, or the end if there are fewer.
  internal func _endOfPrefix(_ length: Int) -> Index {
    return index(startIndex, offsetBy: length, limitedBy: endIndex) ?? endIndex
  }

  /// The position of the first element that fails `predicate`, or the end.
  internal func _endOfPrefix(while predicate: (Element) throws -> Bool) rethrows -> Index {
    var position: Index = startIndex
    let end: Index = endIndex
    while position != end {
      if try !predicate(self[position]) { break }
      formIndex(after: &position)
    }
    return position
  }

  /// All but the first `k` elements.
  public func dropFirst(_ k: Int = 1) -> SubSequence {
    _precondition(k >= 0, "Can't drop a negative number of elements from a collection")
    return suffix(from: _endOfPrefix(k))
  }

  /// All but the last `k` elements.
  public func dropLast(_ k: Int = 1) -> SubSequence {
    _precondition(k >= 0, "Can't drop a negative number of elements from a collection")
    return prefix(upTo: _endOfPrefix(Swift.max(0, count - k)))
  }

  /// The elements from the first that fails `predicate` on.
  public func drop(while predicate: (Element) throws -> Bool) rethrows -> SubSequence {
    return suffix(from: try _endOfPrefix(while: predicate))
  }

  /// The first `maxLength` elements, or all of them if there are fewer.
  public func prefix(_ maxLength: Int) -> SubSequence {
    _precondition(maxLength >= 0, "Can't take a prefix of negative length from a collection")
    return prefix(upTo: _endOfPrefix(maxLength))
  }

  /// The elements before the first that fails `predicate`.
  public func prefix(while predicate: (Element) throws -> Bool) rethrows -> SubSequence {
    return prefix(upTo: try _endOfPrefix(while: predicate))
  }

  /// The elements before the position `end`.
  public func prefix(upTo end: Index) -> SubSequence {
    let bounds: Range<Index> = startIndex..<end
    return self[bounds]
  }

  /// The elements up to and including the one at `position`.
  public func prefix(through position: Index) -> SubSequence {
    return prefix(upTo: index(after: position))
  }

  /// The last `maxLength` elements, or all of them if there are fewer.
  public func suffix(_ maxLength: Int) -> SubSequence {
    _precondition(maxLength >= 0, "Can't take a suffix of negative length from a collection")
    return suffix(from: _endOfPrefix(Swift.max(0, count - maxLength)))
  }

  /// The elements from the position `start` on.
  public func suffix(from start: Index) -> SubSequence {
    let bounds: Range<Index> = start..<endIndex
    return self[bounds]
  }

  /// The runs of elements between those that satisfy `isSeparator`.
  public func split(
    maxSplits: Int = Int.max, omittingEmptySubsequences: Bool = true,
    whereSeparator isSeparator: (Element) throws -> Bool
  ) rethrows -> [SubSequence] {
    return try _split(maxSplits, omittingEmptySubsequences, isSeparator)
  }

  internal func _split(
    _ maxSplits: Int, _ omitsEmpty: Bool, _ isSeparator: (Element) throws -> Bool
  ) rethrows -> [SubSequence] {
    _precondition(maxSplits >= 0, "Must take zero or more splits")
    var pieces = Array<SubSequence>()
    var start: Index = startIndex
    var position: Index = start
    while pieces.count < maxSplits {
      let current: Index = position
      guard let element = _nextElement(at: &position) else { break }
      if try !isSeparator(element) { continue }
      if start != current || !omitsEmpty {
        pieces.append(self[Range<Index>(_lower: start, upper: current)])
      }
      start = position
    }
    if start != endIndex || !omitsEmpty { pieces.append(suffix(from: start)) }
    return pieces
  }
}

extension Collection where Element: Equatable {
  /// The position of the first element equal to `element`.
  public func firstIndex(of element: Element) -> Index? {
    if let answer = _customIndexOfEquatableElement(element) { return answer }
    return firstIndex(where: { (candidate: Element) -> Bool in candidate == element })
  }

  @available(swift, deprecated: 5.0, renamed: "firstIndex(of:)")
  public func index(of element: Element) -> Index? {
    return firstIndex(of: element)
  }

  /// The runs of elements between those equal to `separator`.
  public func split(
    separator: Element, maxSplits: Int = Int.max, omittingEmptySubsequences: Bool = true
  ) -> [SubSequence] {
    return _split(
      maxSplits, omittingEmptySubsequences, { (element: Element) -> Bool in element == separator })
  }
}

extension Collection where SubSequence == Self {
  /// Removes and returns the first element, or gives `nil` if there is none.
  public mutating func popFirst() -> Element? {
    if isEmpty { return nil }
    return Optional<Element>.some(_sliceOffFirst())
  }

  /// Removes and returns the first element, which must exist.
  @discardableResult
  public mutating func removeFirst() -> Element {
    return _sliceOffFirst()
  }

  /// Removes the first `k` elements, which must exist.
  public mutating func removeFirst(_ k: Int) {
    _sliceOffFirst(k)
  }

  internal mutating func _sliceOffFirst() -> Element {
    _precondition(!isEmpty, "Can't remove items from an empty collection")
    let element: Element = self[startIndex]
    self = suffix(from: index(after: startIndex))
    return element
  }

  internal mutating func _sliceOffFirst(_ k: Int) {
    self = suffix(from: _endOfRemovedPrefix(k))
  }
}

extension Collection {
  internal func _endOfRemovedPrefix(_ k: Int) -> Index {
    _precondition(k >= 0, "Number of elements to remove should be non-negative")
    guard let end = index(startIndex, offsetBy: k, limitedBy: endIndex) else {
      _preconditionFailure("Can't remove more items from a collection than it has")
    }
    return end
  }
}
