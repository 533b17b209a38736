extension LazySequenceProtocol {
  /// The elements that satisfy `isIncluded`, found each time they are asked for.
  public func filter(_ isIncluded: @escaping (Element) -> Bool) -> LazyFilterSequence<Elements> {
    return LazyFilterSequence<Elements>(_base: elements, isIncluded)
  }
}

/// The result of a lazy `filter`.
public struct LazyFilterSequence<Base: Sequence>: LazySequenceProtocol {
  public typealias Element = Base.Element
  public typealias Elements = LazyFilterSequence<Base>

  internal let _base: Base
  internal let _predicate: (Base.Element) -> Bool

  public init(_base: Base, _ isIncluded: @escaping (Base.Element) -> Bool) {
    self._base = _base
    _predicate = isIncluded
  }

  public struct Iterator: IteratorProtocol, Sequence {
    public typealias Element = Base.Element

    internal var _base: Base.Iterator
    public var base: Base.Iterator { return _base }
    internal let _predicate: (Base.Element) -> Bool

    @inline(__always)
    public mutating func next() -> Base.Element? {
      while let element = _base.next() {
        if _predicate(element) { return Optional<Base.Element>.some(element) }
      }
      return nil
    }
  }

  @inline(__always)
  public func makeIterator() -> Iterator {
    return Iterator(_base: _base.makeIterator(), _predicate: _predicate)
  }
}

extension LazyFilterSequence {
  public func filter(_ isIncluded: @escaping (Element) -> Bool) -> LazyFilterSequence<Base> {
    let first: (Element) -> Bool = _predicate
    return LazyFilterSequence<Base>(_base: _base, { first($0) && isIncluded($0) })
  }
}

public typealias LazyFilterIterator<T: Sequence> = LazyFilterSequence<T>.Iterator
public typealias LazyFilterCollection<T: Collection> = LazyFilterSequence<T>

extension LazyFilterSequence: Collection, LazyCollectionProtocol where Base: Collection {
  public typealias Index = Base.Index
  public typealias Indices = DefaultIndices<LazyFilterSequence<Base>>
  public typealias SubSequence = LazyFilterSequence<Base.SubSequence>

  private func _firstIncluded(from start: Base.Index) -> Base.Index {
    var position: Base.Index = start
    while position != _base.endIndex && !_predicate(_base[position]) {
      _base.formIndex(after: &position)
    }
    return position
  }

  public var startIndex: Base.Index { return _firstIncluded(from: _base.startIndex) }

  public var endIndex: Base.Index { return _base.endIndex }

  public func index(after i: Base.Index) -> Base.Index {
    _precondition(i != _base.endIndex, "Can't advance past endIndex")
    return _firstIncluded(from: _base.index(after: i))
  }

  /// Steps back through `offsetBy`, which the base allows exactly when it is bidirectional.
  internal func _index(before i: Base.Index) -> Base.Index {
    var position: Base.Index = i
    repeat {
      _precondition(position != _base.startIndex, "Can't retreat before startIndex")
      position = _base.index(position, offsetBy: -1)
    } while !_predicate(_base[position])
    return position
  }

  public subscript(position: Base.Index) -> Base.Element {
    return _base[position]
  }

  public subscript(bounds: Range<Base.Index>) -> LazyFilterSequence<Base.SubSequence> {
    return LazyFilterSequence<Base.SubSequence>(_base: _base[bounds], _predicate)
  }
}
