extension BidirectionalCollection {
  /// A view of the elements from last to first.
  public func reversed() -> ReversedCollection<Self> {
    return ReversedCollection<Self>(_base: self)
  }
}

/// The result of `reversed()` on a bidirectional collection.
public struct ReversedCollection<Base: BidirectionalCollection>: BidirectionalCollection {
  public typealias Element = Base.Element
  public typealias SubSequence = Slice<ReversedCollection<Base>>
  public typealias Indices = DefaultIndices<ReversedCollection<Base>>

  public let _base: Base

  public struct Iterator: IteratorProtocol, Sequence {
    public typealias Element = Base.Element

    internal let _base: Base
    internal var _position: Base.Index

    @inline(__always)
    public mutating func next() -> Base.Element? {
      if _position <= _base.startIndex { return nil }
      _base.formIndex(before: &_position)
      return Optional<Base.Element>.some(_base[_position])
    }
  }

  public struct Index: Comparable {
    /// The position in the base just after the element that this index names.
    public let base: Base.Index

    public init(_ base: Base.Index) {
      self.base = base
    }

    public static func == (lhs: Index, rhs: Index) -> Bool {
      return lhs.base == rhs.base
    }

    public static func < (lhs: Index, rhs: Index) -> Bool {
      return rhs.base < lhs.base
    }
  }

  @inline(__always)
  public func makeIterator() -> Iterator {
    return Iterator(_base: _base, _position: _base.endIndex)
  }

  public var startIndex: Index { return Index(_base.endIndex) }

  public var endIndex: Index { return Index(_base.startIndex) }

  public subscript(position: Index) -> Base.Element {
    return _base[_base.index(before: position.base)]
  }

  public func index(after i: Index) -> Index {
    return Index(_base.index(before: i.base))
  }

  public func index(before i: Index) -> Index {
    return Index(_base.index(after: i.base))
  }

  public func index(_ i: Index, offsetBy distance: Int) -> Index {
    return Index(_base.index(i.base, offsetBy: 0 - distance))
  }

  public func index(_ i: Index, offsetBy distance: Int, limitedBy limit: Index) -> Index? {
    guard let moved = _base.index(i.base, offsetBy: 0 - distance, limitedBy: limit.base) else {
      return nil
    }
    return Index(moved)
  }

  public func distance(from start: Index, to end: Index) -> Int {
    return _base.distance(from: end.base, to: start.base)
  }

  /// The original collection.
  public func reversed() -> Base {
    return _base
  }
}

extension ReversedCollection: RandomAccessCollection where Base: RandomAccessCollection {}

extension ReversedCollection.Index: Hashable where Base.Index: Hashable {
  public func hash(into hasher: inout Hasher) {
    hasher.combine(base)
  }
}
