extension Sequence where Element: Sequence {
  /// The elements of the inner sequences, end to end.
  public func joined() -> FlattenSequence<Self> {
    return FlattenSequence<Self>(_base: self)
  }
}

/// The result of `joined()`.
public struct FlattenSequence<Base: Sequence>: Sequence where Base.Element: Sequence {
  public typealias Element = Base.Element.Element

  internal let _base: Base

  public struct Iterator: IteratorProtocol, Sequence {
    public typealias Element = Base.Element.Element

    internal var _outer: Base.Iterator
    internal var _inner: Base.Element.Iterator?

    public mutating func next() -> Base.Element.Element? {
      while true {
        if !_inner._isNone, let element = _inner!.next() {
          return Optional<Element>.some(element)
        }
        guard let segment = _outer.next() else { return nil }
        _inner = segment.makeIterator()
      }
    }
  }

  public func makeIterator() -> Iterator {
    return Iterator(_outer: _base.makeIterator(), _inner: nil)
  }
}

public typealias FlattenCollection<T: Collection> = FlattenSequence<T> where T.Element: Collection

extension FlattenSequence: Collection where Base: Collection, Base.Element: Collection {
  public typealias SubSequence = Slice<FlattenSequence<Base>>
  public typealias Indices = DefaultIndices<FlattenSequence<Base>>

  public struct Index: Comparable {
    internal let _outer: Base.Index
    /// `nil` only at the end.
    internal let _inner: Base.Element.Index?

    public static func == (lhs: Index, rhs: Index) -> Bool {
      return lhs._outer == rhs._outer && lhs._inner == rhs._inner
    }

    public static func < (lhs: Index, rhs: Index) -> Bool {
      if lhs._outer != rhs._outer { return lhs._outer < rhs._outer }
      guard let left = lhs._inner, let right = rhs._inner else { return false }
      return left < right
    }
  }

  /// The position of the first element in the inner collections from `start` on.
  internal func _firstIndex(from start: Base.Index) -> Index {
    var outer: Base.Index = start
    while outer != _base.endIndex {
      let segment: Base.Element = _base[outer]
      if !segment.isEmpty { return Index(_outer: outer, _inner: segment.startIndex) }
      _base.formIndex(after: &outer)
    }
    return endIndex
  }

  public var startIndex: Index { return _firstIndex(from: _base.startIndex) }

  public var endIndex: Index { return Index(_outer: _base.endIndex, _inner: nil) }

  public func index(after i: Index) -> Index {
    let segment: Base.Element = _base[i._outer]
    let inner: Base.Element.Index = segment.index(after: i._inner!)
    if inner != segment.endIndex { return Index(_outer: i._outer, _inner: inner) }
    return _firstIndex(from: _base.index(after: i._outer))
  }

  /// Steps back through `offsetBy`, which the bases allow exactly when they are bidirectional.
  internal func _index(before i: Index) -> Index {
    var outer: Base.Index = i._outer
    var inner: Base.Element.Index? = i._inner
    while true {
      if let position = inner {
        let segment: Base.Element = _base[outer]
        if position != segment.startIndex {
          return Index(_outer: outer, _inner: segment.index(position, offsetBy: -1))
        }
      }
      outer = _base.index(outer, offsetBy: -1)
      inner = _base[outer].endIndex
    }
  }

  public func index(_ i: Index, offsetBy distance: Int) -> Index {
    return _walk(from: i, by: distance, limit: nil, back: _index(before:))!
  }

  public func index(_ i: Index, offsetBy distance: Int, limitedBy limit: Index) -> Index? {
    return _walk(from: i, by: distance, limit: limit, back: _index(before:))
  }

  public func distance(from start: Index, to end: Index) -> Int {
    let (low, high) = end < start ? (end, start) : (start, end)
    var total: Int = 0
    var outer: Base.Index = low._outer
    // Each inner collection measures its own part.
    while outer < high._outer || (outer == high._outer && high._inner != nil) {
      let segment: Base.Element = _base[outer]
      let first = outer == low._outer ? low._inner! : segment.startIndex
      let last = outer == high._outer ? high._inner! : segment.endIndex
      if start <= end {
        total += segment.distance(from: first, to: last)
      } else if segment is any BidirectionalCollection {
        total += segment.distance(from: last, to: first)
      } else {
        total -= segment.distance(from: first, to: last)
      }
      _base.formIndex(after: &outer)
    }
    return total
  }

  public subscript(position: Index) -> Base.Element.Element {
    return _base[position._outer][position._inner!]
  }
}

extension FlattenSequence: BidirectionalCollection
where Base: BidirectionalCollection, Base.Element: BidirectionalCollection {
  public func index(before i: Index) -> Index {
    return _index(before: i)
  }
}

extension FlattenSequence.Index: Hashable
where Base: Collection, Base.Element: Collection, Base.Index: Hashable, Base.Element.Index: Hashable
{
  public func hash(into hasher: inout Hasher) {
    hasher.combine(_outer)
    hasher.combine(_inner)
  }
}
