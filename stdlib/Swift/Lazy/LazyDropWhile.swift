extension LazySequenceProtocol {
  /// The elements from the first that fails `predicate` on, found as they are asked for.
  public func drop(while predicate: @escaping (Element) -> Bool) -> LazyDropWhileSequence<Elements>
  {
    return LazyDropWhileSequence<Elements>(_base: elements, _predicate: predicate)
  }
}

/// The result of a lazy `drop(while:)`.
public struct LazyDropWhileSequence<Base: Sequence>: LazySequenceProtocol {
  public typealias Element = Base.Element
  public typealias Elements = LazyDropWhileSequence<Base>

  internal let _base: Base
  internal let _predicate: (Base.Element) -> Bool

  public struct Iterator: IteratorProtocol {
    public typealias Element = Base.Element

    internal var _base: Base.Iterator
    internal let _predicate: (Base.Element) -> Bool
    internal var _isDropping: Bool

    public mutating func next() -> Base.Element? {
      while let element = _base.next() {
        if _isDropping && _predicate(element) { continue }
        _isDropping = false
        return Optional<Base.Element>.some(element)
      }
      return nil
    }
  }

  public func makeIterator() -> Iterator {
    return Iterator(_base: _base.makeIterator(), _predicate: _predicate, _isDropping: true)
  }
}

public typealias LazyDropWhileCollection<T: Collection> = LazyDropWhileSequence<T>

extension LazyDropWhileSequence: Collection, LazyCollectionProtocol where Base: Collection {
  public typealias Index = Base.Index
  public typealias Indices = DefaultIndices<LazyDropWhileSequence<Base>>
  public typealias SubSequence = Slice<LazyDropWhileSequence<Base>>

  public var startIndex: Base.Index { return _base._endOfPrefix(while: _predicate) }

  public var endIndex: Base.Index { return _base.endIndex }

  public func index(after i: Base.Index) -> Base.Index {
    return _base.index(after: i)
  }

  /// Steps back through `offsetBy`, which the base allows exactly when it is bidirectional.
  internal func _index(before i: Base.Index) -> Base.Index {
    return _base.index(i, offsetBy: -1)
  }

  public subscript(position: Base.Index) -> Base.Element {
    return _base[position]
  }
}
