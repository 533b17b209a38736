/// A collection whose elements can be changed in place.
public protocol MutableCollection<Element>: Collection where SubSequence: MutableCollection {
  subscript(position: Index) -> Element { get set }

  subscript(bounds: Range<Index>) -> SubSequence { get set }

  /// Exchanges the elements at two positions.
  mutating func swapAt(_ i: Index, _ j: Index)

  /// Moves the elements that satisfy the predicate behind all others, and tells where they start.
  mutating func partition(by belongsInSecondPartition: (Element) throws -> Bool) rethrows -> Index

  /// Calls `body` on the elements if they lie next to each other in memory; otherwise gives `nil`.
  mutating func withContiguousMutableStorageIfAvailable<R>(
    _ body: (inout UnsafeMutableBufferPointer<Element>) throws -> R
  ) rethrows -> R?
}

extension MutableCollection where SubSequence == Slice<Self> {
  public subscript(bounds: Range<Index>) -> Slice<Self> {
    get {
      _checkBounds(bounds)
      return Slice<Self>(base: self, bounds: bounds)
    }
    set { _overwrite(bounds, with: newValue) }
  }
}

extension MutableCollection {
  public mutating func withContiguousMutableStorageIfAvailable<R>(
    _ body: (inout UnsafeMutableBufferPointer<Element>) throws -> R
  ) rethrows -> R? {
    return nil
  }

  public mutating func swapAt(_ i: Index, _ j: Index) {
    if i == j { return }
    let first: Element = self[i]
    self[i] = self[j]
    self[j] = first
  }

  public mutating func partition(
    by belongsInSecondPartition: (Element) throws -> Bool
  ) rethrows -> Index {
    return try _moveToEnd(where: belongsInSecondPartition)
  }

  /// Partitions so that the elements which fail `predicate` come first, in their original order.
  internal mutating func _moveToEnd(where predicate: (Element) throws -> Bool) rethrows -> Index {
    guard var boundary = try firstIndex(where: predicate) else { return endIndex }
    var position: Index = index(after: boundary)
    while position != endIndex {
      if try !predicate(self[position]) {
        swapAt(boundary, position)
        formIndex(after: &boundary)
      }
      formIndex(after: &position)
    }
    return boundary
  }

  /// Assigns `elements` to the positions in `bounds`, which must be equally many.
  internal mutating func _overwrite<C: Collection>(_ bounds: Range<Index>, with elements: C)
  where C.Element == Element {
    _checkBounds(bounds)
    var position: Index = bounds.lowerBound
    for element in elements {
      _precondition(
        position != bounds.upperBound,
        "Cannot replace a slice of a MutableCollection with a slice of a larger size")
      self[position] = element
      formIndex(after: &position)
    }
    _precondition(
      position == bounds.upperBound,
      "Cannot replace a slice of a MutableCollection with a slice of a smaller size")
  }
}

extension MutableCollection where Self: BidirectionalCollection {
  /// Reverses the order of the elements in place.
  public mutating func reverse() {
    if isEmpty { return }
    var low: Index = startIndex
    var high: Index = index(before: endIndex)
    while low < high {
      swapAt(low, high)
      formIndex(after: &low)
      formIndex(before: &high)
    }
  }

  public mutating func partition(
    by belongsInSecondPartition: (Element) throws -> Bool
  ) rethrows -> Index {
    var low: Index = startIndex
    var high: Index = endIndex
    while low < high {
      if try belongsInSecondPartition(self[low]) {
        repeat {
          formIndex(before: &high)
          if low == high { return low }
        } while try belongsInSecondPartition(self[high])
        swapAt(low, high)
      }
      formIndex(after: &low)
    }
    return low
  }
}
