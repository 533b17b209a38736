// Eager algorithms that make a new array or value from a sequence.

extension Sequence {
  /// The results of `transform` on each element.
  public func map<T, E: Error>(_ transform: (Element) throws(E) -> T) throws(E) -> [T] {
    var result = Array<T>(_capacity: underestimatedCount)
    for element in self { result.append(try transform(element)) }
    return result
  }

  /// The elements that satisfy `isIncluded`, in order.
  public func filter(_ isIncluded: (Element) throws -> Bool) rethrows -> [Element] {
    var result = Array<Element>()
    for element in self {
      if try isIncluded(element) { result.append(element) }
    }
    return result
  }

  /// The results of `transform` on each element, without those that are `nil`.
  public func compactMap<ElementOfResult>(
    _ transform: (Element) throws -> ElementOfResult?
  ) rethrows -> [ElementOfResult] {
    var result = Array<ElementOfResult>()
    for element in self {
      if let value = try transform(element) { result.append(value) }
    }
    return result
  }

  /// The sequences that `transform` makes from each element, end to end.
  public func flatMap<SegmentOfResult: Sequence>(
    _ transform: (Element) throws -> SegmentOfResult
  ) rethrows -> [SegmentOfResult.Element] {
    var result = Array<SegmentOfResult.Element>()
    for element in self { result.append(contentsOf: try transform(element)) }
    return result
  }

  @available(swift, deprecated: 4.1, renamed: "compactMap(_:)")
  @_disfavoredOverload
  public func flatMap<ElementOfResult>(
    _ transform: (Element) throws -> ElementOfResult?
  ) rethrows -> [ElementOfResult] {
    return try compactMap(transform)
  }

  /// Calls `body` on each element, in order.
  public func forEach(_ body: (Element) throws -> Void) rethrows {
    for element in self { try body(element) }
  }

  /// Folds the elements into one value, starting from `initialResult`.
  public func reduce<Result>(
    _ initialResult: Result, _ nextPartialResult: (Result, Element) throws -> Result
  ) rethrows -> Result {
    var result: Result = initialResult
    for element in self { result = try nextPartialResult(result, element) }
    return result
  }

  /// Folds the elements into one value by updating it in place.
  public func reduce<Result>(
    into initialResult: __owned Result,
    _ updateAccumulatingResult: (inout Result, Element) throws -> Void
  ) rethrows -> Result {
    var result: Result = initialResult
    for element in self { try updateAccumulatingResult(&result, element) }
    return result
  }

  /// The elements from last to first.
  public func reversed() -> [Element] {
    var result: [Element] = _copyToArray()
    result.reverse()
    return result
  }

  /// The last `maxLength` elements, or all of them if there are fewer.
  public func suffix(_ maxLength: Int) -> [Element] {
    _precondition(maxLength >= 0, "Can't take a suffix of negative length from a sequence")
    var ring = Array<Element>()
    if maxLength == 0 { return ring }
    var oldest: Int = 0
    for element in self {
      if ring.count < maxLength {
        ring.append(element)
      } else {
        ring[oldest] = element
        oldest = (oldest + 1) % maxLength
      }
    }
    var result = Array<Element>(ring[oldest..<ring.count])
    result.append(contentsOf: ring[0..<oldest])
    return result
  }

  /// All but the last `k` elements.
  public func dropLast(_ k: Int = 1) -> [Element] {
    _precondition(k >= 0, "Can't drop a negative number of elements from a sequence")
    var result: [Element] = _copyToArray()
    result.removeLast(Swift.min(k, result.count))
    return result
  }

  /// The elements before the first that fails `predicate`.
  public func prefix(while predicate: (Element) throws -> Bool) rethrows -> [Element] {
    var result = Array<Element>()
    for element in self {
      if try !predicate(element) { break }
      result.append(element)
    }
    return result
  }

  /// The runs of elements between those that satisfy `isSeparator`.
  public func split(
    maxSplits: Int = Int.max, omittingEmptySubsequences: Bool = true,
    whereSeparator isSeparator: (Element) throws -> Bool
  ) rethrows -> [ArraySlice<Element>] {
    return try _copyToArray()._split(maxSplits, omittingEmptySubsequences, isSeparator)
  }
}

extension Sequence where Element: Equatable {
  /// The runs of elements between those equal to `separator`.
  public func split(
    separator: Element, maxSplits: Int = Int.max, omittingEmptySubsequences: Bool = true
  ) -> [ArraySlice<Element>] {
    return _copyToArray()._split(
      maxSplits, omittingEmptySubsequences, { (element: Element) -> Bool in element == separator })
  }
}
