/// The `indices` that a collection has unless it declares its own.
public struct DefaultIndices<Elements: Collection>: Collection {
  public typealias Element = Elements.Index
  public typealias Index = Elements.Index
  public typealias Indices = DefaultIndices<Elements>
  public typealias SubSequence = DefaultIndices<Elements>
  public typealias Iterator = IndexingIterator<DefaultIndices<Elements>>

  internal let _elements: Elements
  public let startIndex: Elements.Index
  public let endIndex: Elements.Index

  public subscript(position: Elements.Index) -> Elements.Index {
    return position
  }

  public subscript(bounds: Range<Elements.Index>) -> DefaultIndices<Elements> {
    return DefaultIndices<Elements>(
      _elements: _elements, startIndex: bounds.lowerBound, endIndex: bounds.upperBound)
  }

  public var indices: DefaultIndices<Elements> { return self }

  public func index(after i: Elements.Index) -> Elements.Index {
    return _elements.index(after: i)
  }

  public func index(_ i: Elements.Index, offsetBy distance: Int) -> Elements.Index {
    return _elements.index(i, offsetBy: distance)
  }

  public func index(
    _ i: Elements.Index, offsetBy distance: Int, limitedBy limit: Elements.Index
  ) -> Elements.Index? {
    return _elements.index(i, offsetBy: distance, limitedBy: limit)
  }

  public func distance(from start: Elements.Index, to end: Elements.Index) -> Int {
    return _elements.distance(from: start, to: end)
  }
}

extension DefaultIndices: BidirectionalCollection where Elements: BidirectionalCollection {
  public func index(before i: Elements.Index) -> Elements.Index {
    return _elements.index(before: i)
  }
}

extension DefaultIndices: RandomAccessCollection where Elements: RandomAccessCollection {}

extension Collection where Indices == DefaultIndices<Self> {
  public var indices: DefaultIndices<Self> {
    return DefaultIndices<Self>(_elements: self, startIndex: startIndex, endIndex: endIndex)
  }
}
