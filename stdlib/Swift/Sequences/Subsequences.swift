// Views of the start or the rest of a sequence that can be walked only once.

extension Sequence {
  /// All but the first `k` elements.
  public func dropFirst(_ k: Int = 1) -> DropFirstSequence<Self> {
    return DropFirstSequence<Self>(self, dropping: k)
  }

  /// The elements from the first that fails `predicate` on.
  public func drop(while predicate: (Element) throws -> Bool) rethrows -> DropWhileSequence<Self> {
    var iterator: Iterator = makeIterator()
    while let element = iterator.next() {
      if try !predicate(element) {
        return DropWhileSequence<Self>(_first: Optional<Element>.some(element), rest: iterator)
      }
    }
    return DropWhileSequence<Self>(_first: Optional<Element>.none, rest: iterator)
  }

  /// The first `maxLength` elements, or all of them if there are fewer.
  public func prefix(_ maxLength: Int) -> PrefixSequence<Self> {
    return PrefixSequence<Self>(self, maxLength: maxLength)
  }
}

/// A sequence without a number of its first elements.
public struct DropFirstSequence<Base: Sequence>: Sequence {
  public typealias Element = Base.Element
  public typealias Iterator = Base.Iterator

  internal let _base: Base
  internal let _limit: Int

  public init(_ base: Base, dropping limit: Int) {
    _precondition(limit >= 0, "Can't drop a negative number of elements from a sequence")
    _base = base
    _limit = limit
  }

  public func makeIterator() -> Base.Iterator {
    var iterator: Base.Iterator = _base.makeIterator()
    var dropped: Int = 0
    while dropped < _limit && !iterator.next()._isNone { dropped &+= 1 }
    return iterator
  }

  public func dropFirst(_ k: Int) -> DropFirstSequence<Base> {
    return DropFirstSequence<Base>(_base, dropping: _limit + k)
  }
}

/// A sequence cut off after a number of elements.
public struct PrefixSequence<Base: Sequence>: Sequence {
  public typealias Element = Base.Element

  internal let _base: Base
  internal let _maxLength: Int

  public init(_ base: Base, maxLength: Int) {
    _precondition(maxLength >= 0, "Can't take a prefix of negative length")
    _base = base
    _maxLength = maxLength
  }

  public struct Iterator: IteratorProtocol {
    public typealias Element = Base.Element

    internal var _base: Base.Iterator
    internal var _remaining: Int

    public mutating func next() -> Base.Element? {
      if _remaining == 0 { return nil }
      _remaining &-= 1
      return _base.next()
    }
  }

  public func makeIterator() -> Iterator {
    return Iterator(_base: _base.makeIterator(), _remaining: _maxLength)
  }

  public func prefix(_ maxLength: Int) -> PrefixSequence<Base> {
    return PrefixSequence<Base>(_base, maxLength: Swift.min(maxLength, _maxLength))
  }
}

/// What is left of a sequence after its first elements were skipped by a predicate.
public struct DropWhileSequence<Base: Sequence>: Sequence {
  public typealias Element = Base.Element

  internal let _start: Iterator

  internal init(_first first: Base.Element?, rest: Base.Iterator) {
    _start = Iterator(_upcoming: first, _base: rest)
  }

  public struct Iterator: IteratorProtocol {
    public typealias Element = Base.Element

    internal var _upcoming: Base.Element?
    internal var _base: Base.Iterator

    public mutating func next() -> Base.Element? {
      guard let element = _upcoming else { return nil }
      _upcoming = _base.next()
      return Optional<Base.Element>.some(element)
    }
  }

  public func makeIterator() -> Iterator {
    return _start
  }
}
