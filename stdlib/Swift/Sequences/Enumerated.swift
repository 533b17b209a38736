extension Sequence {
  /// The elements, each paired with its position counted from zero.
  public func enumerated() -> EnumeratedSequence<Self> {
    return EnumeratedSequence<Self>(_base: self)
  }
}

/// The result of `enumerated()`.
public struct EnumeratedSequence<Base: Sequence>: Sequence {
  public typealias Element = (offset: Int, element: Base.Element)

  internal let _base: Base

  public struct Iterator: IteratorProtocol, Sequence {
    public typealias Element = (offset: Int, element: Base.Element)

    internal var _base: Base.Iterator
    internal var _offset: Int

    public mutating func next() -> (offset: Int, element: Base.Element)? {
      guard let element = _base.next() else { return nil }
      let offset: Int = _offset
      _offset = offset &+ 1
      return (offset: offset, element: element)
    }
  }

  public func makeIterator() -> Iterator {
    return Iterator(_base: _base.makeIterator(), _offset: 0)
  }

  public var underestimatedCount: Int { return _base.underestimatedCount }
}
