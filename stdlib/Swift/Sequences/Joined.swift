extension Sequence where Element: Sequence {
  /// The elements of the inner sequences, with those of `separator` between each two sequences.
  public func joined<Separator: Sequence>(separator: Separator) -> JoinedSequence<Self>
  where Separator.Element == Element.Element {
    return JoinedSequence<Self>(base: self, separator: separator)
  }
}

/// The result of `joined(separator:)`.
public struct JoinedSequence<Base: Sequence>: Sequence where Base.Element: Sequence {
  public typealias Element = Base.Element.Element

  internal let _base: Base
  internal let _separator: [Base.Element.Element]

  public init<Separator: Sequence>(base: Base, separator: Separator)
  where Separator.Element == Base.Element.Element {
    _base = base
    _separator = separator._copyToArray()
  }

  public struct Iterator: IteratorProtocol {
    public typealias Element = Base.Element.Element

    internal var _outer: Base.Iterator
    internal var _inner: Base.Element.Iterator?
    internal let _separator: [Base.Element.Element]
    /// How much of the separator before the current inner sequence has been given out.
    internal var _separatorOffset: Int

    public mutating func next() -> Base.Element.Element? {
      while true {
        if _separatorOffset < _separator.count {
          _separatorOffset += 1
          return Optional<Element>.some(_separator[_separatorOffset - 1])
        }
        if !_inner._isNone, let element = _inner!.next() {
          return Optional<Element>.some(element)
        }
        guard let segment = _outer.next() else { return nil }
        if !_inner._isNone { _separatorOffset = 0 }
        _inner = segment.makeIterator()
      }
    }
  }

  public func makeIterator() -> Iterator {
    return Iterator(
      _outer: _base.makeIterator(), _inner: nil, _separator: _separator,
      _separatorOffset: _separator.count)
  }
}
