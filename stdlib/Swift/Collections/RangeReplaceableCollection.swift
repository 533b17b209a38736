/// A collection in which any run of elements can be replaced by any number of others.
public protocol RangeReplaceableCollection<Element>: Collection
where SubSequence: RangeReplaceableCollection {
  /// Makes an empty collection.
  init()

  /// Replaces the elements in `subrange` with `newElements`. All other changes derive from this.
  mutating func replaceSubrange<C: Collection>(_ subrange: Range<Index>, with newElements: C)
  where C.Element == Element

  init(repeating repeatedValue: Element, count: Int)

  init<S: Sequence>(_ elements: S) where S.Element == Element

  /// Makes room for `n` elements in all, where that helps.
  mutating func reserveCapacity(_ n: Int)

  mutating func append(_ newElement: __owned Element)

  mutating func append<S: Sequence>(contentsOf newElements: S) where S.Element == Element

  mutating func insert(_ newElement: __owned Element, at i: Index)

  mutating func insert<C: Collection>(contentsOf newElements: C, at i: Index)
  where C.Element == Element

  @discardableResult
  mutating func remove(at i: Index) -> Element

  mutating func removeSubrange(_ bounds: Range<Index>)

  @discardableResult
  mutating func removeFirst() -> Element

  mutating func removeFirst(_ k: Int)

  mutating func removeAll(keepingCapacity keepCapacity: Bool)

  mutating func removeAll(where shouldBeRemoved: (Element) throws -> Bool) rethrows
}

extension RangeReplaceableCollection {
  public init(repeating repeatedValue: Element, count: Int) {
    self.init()
    append(contentsOf: repeatElement(repeatedValue, count: count))
  }

  public init<S: Sequence>(_ elements: S) where S.Element == Element {
    self.init()
    append(contentsOf: elements)
  }

  public mutating func reserveCapacity(_ n: Int) {}

  public mutating func append(_ newElement: __owned Element) {
    insert(newElement, at: endIndex)
  }

  public mutating func append<S: Sequence>(contentsOf newElements: S) where S.Element == Element {
    for element in newElements { append(element) }
  }

  public mutating func insert(_ newElement: __owned Element, at i: Index) {
    replaceSubrange(Range<Index>(_lower: i, upper: i), with: CollectionOfOne<Element>(newElement))
  }

  public mutating func insert<C: Collection>(contentsOf newElements: C, at i: Index)
  where C.Element == Element {
    replaceSubrange(Range<Index>(_lower: i, upper: i), with: newElements)
  }

  @discardableResult
  public mutating func remove(at position: Index) -> Element {
    _precondition(!isEmpty, "Can't remove from an empty collection")
    let element: Element = self[position]
    removeSubrange(Range<Index>(_lower: position, upper: index(after: position)))
    return element
  }

  public mutating func removeSubrange(_ bounds: Range<Index>) {
    replaceSubrange(bounds, with: EmptyCollection<Element>())
  }

  public mutating func replaceSubrange<C: Collection, R: RangeExpression>(
    _ subrange: R, with newElements: C
  ) where C.Element == Element, R.Bound == Index {
    let bounds: Range<Index> = subrange.relative(to: self)
    replaceSubrange(bounds, with: newElements)
  }

  public mutating func removeSubrange<R: RangeExpression>(_ bounds: R) where R.Bound == Index {
    let range: Range<Index> = bounds.relative(to: self)
    removeSubrange(range)
  }

  @discardableResult
  public mutating func removeFirst() -> Element {
    _precondition(!isEmpty, "Can't remove first element from an empty collection")
    return remove(at: startIndex)
  }

  public mutating func removeFirst(_ k: Int) {
    removeSubrange(Range<Index>(_lower: startIndex, upper: _endOfRemovedPrefix(k)))
  }

  public mutating func removeAll(keepingCapacity keepCapacity: Bool = false) {
    if keepCapacity {
      removeSubrange(Range<Index>(_lower: startIndex, upper: endIndex))
    } else {
      self = Self()
    }
  }

  public mutating func removeAll(where shouldBeRemoved: (Element) throws -> Bool) rethrows {
    var kept = Self()
    for element in self {
      if try !shouldBeRemoved(element) { kept.append(element) }
    }
    self = kept
  }

  /// A collection of the same type with the elements that satisfy `isIncluded`.
  public func filter(_ isIncluded: (Element) throws -> Bool) rethrows -> Self {
    var result = Self()
    for element in self {
      if try isIncluded(element) { result.append(element) }
    }
    return result
  }

  public static func + <Other: Sequence>(lhs: Self, rhs: Other) -> Self
  where Other.Element == Element {
    var result: Self = lhs
    result.append(contentsOf: rhs)
    return result
  }

  public static func + <Other: Sequence>(lhs: Other, rhs: Self) -> Self
  where Other.Element == Element {
    var result = Self()
    result.append(contentsOf: lhs)
    result.append(contentsOf: rhs)
    return result
  }

  // Settles the choice between the two operators above.
  public static func + <Other: RangeReplaceableCollection>(lhs: Self, rhs: Other) -> Self
  where Other.Element == Element {
    var result: Self = lhs
    result.append(contentsOf: rhs)
    return result
  }

  public static func += <Other: Sequence>(lhs: inout Self, rhs: Other)
  where Other.Element == Element {
    lhs.append(contentsOf: rhs)
  }
}

extension RangeReplaceableCollection where Self: MutableCollection {
  public mutating func removeAll(where shouldBeRemoved: (Element) throws -> Bool) rethrows {
    let boundary: Index = try _moveToEnd(where: shouldBeRemoved)
    removeSubrange(Range<Index>(_lower: boundary, upper: endIndex))
  }
}

extension RangeReplaceableCollection where Self: BidirectionalCollection {
  /// Removes and returns the last element, or gives `nil` if there is none.
  public mutating func popLast() -> Element? {
    if isEmpty { return nil }
    return Optional<Element>.some(remove(at: index(before: endIndex)))
  }

  /// Removes and returns the last element, which must exist.
  @discardableResult
  public mutating func removeLast() -> Element {
    _precondition(!isEmpty, "Can't remove last element from an empty collection")
    return remove(at: index(before: endIndex))
  }

  /// Removes the last `k` elements, which must exist.
  public mutating func removeLast(_ k: Int) {
    removeSubrange(Range<Index>(_lower: _startOfRemovedSuffix(k), upper: endIndex))
  }
}

// A collection that is its own slice inherits two of each method below. Slicing wins: it moves no
// elements and keeps the other indices valid.

extension RangeReplaceableCollection where SubSequence == Self {
  @discardableResult
  public mutating func removeFirst() -> Element {
    return _sliceOffFirst()
  }

  public mutating func removeFirst(_ k: Int) {
    _sliceOffFirst(k)
  }
}

extension RangeReplaceableCollection where Self: BidirectionalCollection, SubSequence == Self {
  public mutating func popLast() -> Element? {
    if isEmpty { return nil }
    return Optional<Element>.some(_sliceOffLast())
  }

  @discardableResult
  public mutating func removeLast() -> Element {
    return _sliceOffLast()
  }

  public mutating func removeLast(_ k: Int) {
    self = prefix(upTo: _startOfRemovedSuffix(k))
  }
}
