/// A sequence that can be walked many times, and whose elements have positions.
public protocol Collection<Element>: Sequence {
  associatedtype Index: Comparable
  associatedtype Iterator = IndexingIterator<Self>
  associatedtype SubSequence: Collection = Slice<Self>
  where SubSequence.Index == Index, SubSequence.Element == Element,
    SubSequence.SubSequence == SubSequence
  associatedtype Indices: Collection = DefaultIndices<Self>
  where Indices.Element == Index, Indices.Index == Index, Indices.SubSequence == Indices

  /// The position of the first element; `endIndex` if there is none.
  var startIndex: Index { get }

  /// The position just past the last element.
  var endIndex: Index { get }

  subscript(position: Index) -> Element { get }

  /// The elements in `bounds`, under the same indices.
  subscript(bounds: Range<Index>) -> SubSequence { get }

  /// The positions of all elements, in order.
  var indices: Indices { get }

  var isEmpty: Bool { get }

  var count: Int { get }

  func index(after i: Index) -> Index

  func formIndex(after i: inout Index)

  func index(_ i: Index, offsetBy distance: Int) -> Index

  /// The position `distance` steps from `i`, or `nil` if getting there would pass `limit`.
  func index(_ i: Index, offsetBy distance: Int, limitedBy limit: Index) -> Index?

  func distance(from start: Index, to end: Index) -> Int

  /// One step of iteration: gives the element at the valid `position` and moves past it, or gives
  /// `nil` at the end. Collections implement it to skip checks that iteration makes needless.
  func _nextElement(at position: inout Index) -> Element?

  /// What `firstIndex(of:)` gives, for collections that can tell without a search; otherwise `nil`.
  func _customIndexOfEquatableElement(_ element: Element) -> Index??

  /// The same for `lastIndex(of:)`.
  func _customLastIndexOfEquatableElement(_ element: Element) -> Index??
}

/// The iterator that a collection has unless it declares its own.
public struct IndexingIterator<Elements: Collection>: IteratorProtocol, Sequence {
  public typealias Element = Elements.Element
  public typealias Iterator = IndexingIterator<Elements>

  internal let _elements: Elements
  internal var _position: Elements.Index

  @inline(__always)
  public init(_elements: Elements) {
    self._position = _elements.startIndex
    self._elements = _elements
  }

  public init(_elements: Elements, _position: Elements.Index) {
    self._elements = _elements
    self._position = _position
  }

  @inline(__always)
  public mutating func next() -> Elements.Element? {
    return _elements._nextElement(at: &_position)
  }
}

extension Collection where Iterator == IndexingIterator<Self> {
  @inline(__always)
  public func makeIterator() -> IndexingIterator<Self> {
    return IndexingIterator<Self>(_elements: self)
  }
}

extension Collection where SubSequence == Slice<Self> {
  public subscript(bounds: Range<Index>) -> Slice<Self> {
    _checkBounds(bounds)
    return Slice<Self>(base: self, bounds: bounds)
  }
}

extension Collection {
  @inline(__always)
  public func _nextElement(at position: inout Index) -> Element? {
    if position == endIndex { return nil }
    let element: Element = self[position]
    formIndex(after: &position)
    return Optional<Element>.some(element)
  }

  public var isEmpty: Bool { return startIndex == endIndex }

  public var count: Int { return distance(from: startIndex, to: endIndex) }

  public var underestimatedCount: Int { return count }

  /// The first element, or `nil` if the collection is empty.
  public var first: Element? {
    let start: Index = startIndex
    if start == endIndex { return nil }
    return Optional<Element>.some(self[start])
  }

  @inline(__always)
  public func formIndex(after i: inout Index) {
    i = index(after: i)
  }

  public func index(_ i: Index, offsetBy distance: Int) -> Index {
    _precondition(
      distance >= 0, "Only BidirectionalCollections can be advanced by a negative amount")
    var position: Index = i
    for _ in 0..<distance { formIndex(after: &position) }
    return position
  }

  public func index(_ i: Index, offsetBy distance: Int, limitedBy limit: Index) -> Index? {
    _precondition(
      distance >= 0, "Only BidirectionalCollections can be advanced by a negative amount")
    var position: Index = i
    for _ in 0..<distance {
      if position == limit { return nil }
      formIndex(after: &position)
    }
    return Optional<Index>.some(position)
  }

  public func formIndex(_ i: inout Index, offsetBy distance: Int) {
    i = index(i, offsetBy: distance)
  }

  /// Moves `i` by `distance` but not past `limit`, and tells whether it got all the way.
  public func formIndex(_ i: inout Index, offsetBy distance: Int, limitedBy limit: Index) -> Bool {
    guard let moved = index(i, offsetBy: distance, limitedBy: limit) else {
      i = limit
      return false
    }
    i = moved
    return true
  }

  public func distance(from start: Index, to end: Index) -> Int {
    _precondition(start <= end, "Only BidirectionalCollections can have end come before start")
    return _steps(from: start, to: end)
  }

  public func _customIndexOfEquatableElement(_ element: Element) -> Index?? { return .none }
  public func _customLastIndexOfEquatableElement(_ element: Element) -> Index?? { return .none }

  public func _failEarlyRangeCheck(_ index: Index, bounds: Range<Index>) {
    _precondition(bounds.contains(index), "Index out of bounds")
  }

  public func _failEarlyRangeCheck(_ index: Index, bounds: ClosedRange<Index>) {
    _precondition(bounds.contains(index), "Index out of bounds")
  }

  public func _failEarlyRangeCheck(_ range: Range<Index>, bounds: Range<Index>) {
    _precondition(
      bounds.lowerBound <= range.lowerBound && range.upperBound <= bounds.upperBound,
      "Range out of bounds")
  }

  internal func _checkBounds(_ bounds: Range<Index>) {
    _precondition(
      startIndex <= bounds.lowerBound && bounds.upperBound <= endIndex, "Range out of bounds")
  }

  /// The number of steps forward from `start` to `end`.
  internal func _steps(from start: Index, to end: Index) -> Int {
    var position: Index = start
    var steps: Int = 0
    while position != end {
      formIndex(after: &position)
      steps &+= 1
    }
    return steps
  }

  /// The number of steps from `start` to `end`, which may come in either order.
  internal func _signedSteps(from start: Index, to end: Index) -> Int {
    if end < start { return 0 &- _steps(from: end, to: start) }
    return _steps(from: start, to: end)
  }

  /// Takes `distance` single steps from `start`, with `back` if it is negative. Gives `nil` if
  /// that would pass `limit`.
  internal func _walk(
    from start: Index, by distance: Int, limit: Index?, back: (Index) -> Index
  ) -> Index? {
    var position: Index = start
    var remaining: Int = distance
    while remaining != 0 {
      if let limit = limit, position == limit { return nil }
      if remaining > 0 {
        formIndex(after: &position)
        remaining &-= 1
      } else {
        position = back(position)
        remaining &+= 1
      }
    }
    return Optional<Index>.some(position)
  }
}
