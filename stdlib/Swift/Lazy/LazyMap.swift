extension LazySequenceProtocol {
  /// The results of `transform` on each element, computed each time they are asked for.
  public func map<U>(_ transform: @escaping (Element) -> U) -> LazyMapSequence<Elements, U> {
    return LazyMapSequence<Elements, U>(_base: elements, _transform: transform)
  }
}

/// The result of a lazy `map`.
public struct LazyMapSequence<Base: Sequence, Element>: LazySequenceProtocol {
  public typealias Elements = LazyMapSequence<Base, Element>

  internal let _base: Base
  internal let _transform: (Base.Element) -> Element

  public struct Iterator: IteratorProtocol, Sequence {
    internal var _base: Base.Iterator
    public var base: Base.Iterator { return _base }
    internal let _transform: (Base.Element) -> Element

    @inline(__always)
    public mutating func next() -> Element? {
      guard let element = _base.next() else { return Optional<Element>.none }
      return Optional<Element>.some(_transform(element))
    }
  }

  @inline(__always)
  public func makeIterator() -> Iterator {
    return Iterator(_base: _base.makeIterator(), _transform: _transform)
  }

  public var underestimatedCount: Int { return _base.underestimatedCount }
}

extension LazyMapSequence {
  public func map<U>(_ transform: @escaping (Element) -> U) -> LazyMapSequence<Base, U> {
    let first: (Base.Element) -> Element = _transform
    return LazyMapSequence<Base, U>(_base: _base, _transform: { transform(first($0)) })
  }
}

public typealias LazyMapIterator<T: Sequence, U> = LazyMapSequence<T, U>.Iterator
public typealias LazyMapCollection<T: Collection, U> = LazyMapSequence<T, U>

extension LazyMapSequence: Collection, LazyCollectionProtocol where Base: Collection {
  public typealias Index = Base.Index
  public typealias Indices = Base.Indices
  public typealias SubSequence = LazyMapSequence<Base.SubSequence, Element>

  public subscript(position: Base.Index) -> Element {
    return _transform(_base[position])
  }

  public subscript(bounds: Range<Base.Index>) -> LazyMapSequence<Base.SubSequence, Element> {
    return LazyMapSequence<Base.SubSequence, Element>(_base: _base[bounds], _transform: _transform)
  }
}
