/// A collection that can also be walked backward.
public protocol BidirectionalCollection<Element>: Collection
where SubSequence: BidirectionalCollection, Indices: BidirectionalCollection {
  func index(before i: Index) -> Index

  func formIndex(before i: inout Index)

  // Stated again, so that a type that is only sometimes bidirectional has witnesses that go back.
  @_nonoverride func index(_ i: Index, offsetBy distance: Int) -> Index
  @_nonoverride func index(_ i: Index, offsetBy distance: Int, limitedBy limit: Index) -> Index?
  @_nonoverride func distance(from start: Index, to end: Index) -> Int
}

extension BidirectionalCollection {
  @inline(__always)
  public func formIndex(before i: inout Index) {
    i = index(before: i)
  }

  public func index(_ i: Index, offsetBy distance: Int) -> Index {
    return _walk(from: i, by: distance, limit: nil, back: index(before:))!
  }

  public func index(_ i: Index, offsetBy distance: Int, limitedBy limit: Index) -> Index? {
    return _walk(from: i, by: distance, limit: limit, back: index(before:))
  }

  public func distance(from start: Index, to end: Index) -> Int {
    return _signedSteps(from: start, to: end)
  }

  /// The last element, or `nil` if the collection is empty.
  public var last: Element? {
    if isEmpty { return nil }
    return Optional<Element>.some(self[index(before: endIndex)])
  }

  /// The last element that satisfies `predicate`.
  public func last(where predicate: (Element) throws -> Bool) rethrows -> Element? {
    guard let position = try lastIndex(where: predicate) else { return nil }
    return Optional<Element>.some(self[position])
  }

  /// The position of the last element that satisfies `predicate`.
  public func lastIndex(where predicate: (Element) throws -> Bool) rethrows -> Index? {
    var position: Index = endIndex
    while position != startIndex {
      formIndex(before: &position)
      if try predicate(self[position]) { return Optional<Index>.some(position) }
    }
    return nil
  }

  /// The position of the last `length` elements, or the start if there are fewer.
  internal func _startOfSuffix(_ length: Int) -> Index {
    return index(endIndex, offsetBy: 0 - length, limitedBy: startIndex) ?? startIndex
  }

  internal func _startOfRemovedSuffix(_ k: Int) -> Index {
    _precondition(k >= 0, "Number of elements to remove should be non-negative")
    guard let start = index(endIndex, offsetBy: 0 - k, limitedBy: startIndex) else {
      _preconditionFailure("Can't remove more items from a collection than it contains")
    }
    return start
  }

  /// All but the last `k` elements.
  public func dropLast(_ k: Int = 1) -> SubSequence {
    _precondition(k >= 0, "Can't drop a negative number of elements from a collection")
    return prefix(upTo: _startOfSuffix(k))
  }

  /// The last `maxLength` elements, or all of them if there are fewer.
  public func suffix(_ maxLength: Int) -> SubSequence {
    _precondition(maxLength >= 0, "Can't take a suffix of negative length from a collection")
    return suffix(from: _startOfSuffix(maxLength))
  }
}

extension BidirectionalCollection where Element: Equatable {
  /// The position of the last element equal to `element`.
  public func lastIndex(of element: Element) -> Index? {
    if let answer = _customLastIndexOfEquatableElement(element) { return answer }
    return lastIndex(where: { (candidate: Element) -> Bool in candidate == element })
  }
}

extension BidirectionalCollection where SubSequence == Self {
  /// Removes and returns the last element, or gives `nil` if there is none.
  public mutating func popLast() -> Element? {
    if isEmpty { return nil }
    return Optional<Element>.some(_sliceOffLast())
  }

  /// Removes and returns the last element, which must exist.
  @discardableResult
  public mutating func removeLast() -> Element {
    return _sliceOffLast()
  }

  /// Removes the last `k` elements, which must exist.
  public mutating func removeLast(_ k: Int) {
    self = prefix(upTo: _startOfRemovedSuffix(k))
  }

  internal mutating func _sliceOffLast() -> Element {
    _precondition(!isEmpty, "Can't remove last element from an empty collection")
    let position: Index = index(before: endIndex)
    let element: Element = self[position]
    self = prefix(upTo: position)
    return element
  }
}
