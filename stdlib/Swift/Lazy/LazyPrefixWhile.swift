extension LazySequenceProtocol {
  /// The elements before the first that fails `predicate`, found as they are asked for.
  public func prefix(
    while predicate: @escaping (Element) -> Bool
  ) -> LazyPrefixWhileSequence<Elements> {
    return LazyPrefixWhileSequence<Elements>(_base: elements, _predicate: predicate)
  }
}

/// The result of a lazy `prefix(while:)`.
public struct LazyPrefixWhileSequence<Base: Sequence>: LazySequenceProtocol {
  public typealias Element = Base.Element
  public typealias Elements = LazyPrefixWhileSequence<Base>

  internal let _base: Base
  internal let _predicate: (Base.Element) -> Bool

  public struct Iterator: IteratorProtocol, Sequence {
    public typealias Element = Base.Element

    internal var _base: Base.Iterator
    internal let _predicate: (Base.Element) -> Bool
    internal var _isFinished: Bool

    public mutating func next() -> Base.Element? {
      if !_isFinished, let element = _base.next(), _predicate(element) {
        return Optional<Base.Element>.some(element)
      }
      _isFinished = true
      return nil
    }
  }

  public func makeIterator() -> Iterator {
    return Iterator(_base: _base.makeIterator(), _predicate: _predicate, _isFinished: false)
  }
}

public typealias LazyPrefixWhileCollection<T: Collection> = LazyPrefixWhileSequence<T>

extension LazyPrefixWhileSequence: Collection, LazyCollectionProtocol where Base: Collection {
  public typealias Indices = DefaultIndices<LazyPrefixWhileSequence<Base>>
  public typealias SubSequence = Slice<LazyPrefixWhileSequence<Base>>

  public struct Index: Comparable {
    /// `nil` at the end, whose place in the base is not known until it is reached.
    internal let _base: Base.Index?

    public static func == (lhs: Index, rhs: Index) -> Bool {
      return lhs._base == rhs._base
    }

    public static func < (lhs: Index, rhs: Index) -> Bool {
      guard let left = lhs._base else { return false }
      guard let right = rhs._base else { return true }
      return left < right
    }
  }

  private func _index(at position: Base.Index) -> Index {
    if position != _base.endIndex && _predicate(_base[position]) { return Index(_base: position) }
    return endIndex
  }

  public var startIndex: Index { return _index(at: _base.startIndex) }

  public var endIndex: Index { return Index(_base: nil) }

  public func index(after i: Index) -> Index {
    guard let position = i._base else { _preconditionFailure("Can't advance past endIndex") }
    return _index(at: _base.index(after: position))
  }

  /// Steps back through `offsetBy`, which the base allows exactly when it is bidirectional.
  internal func _index(before i: Index) -> Index {
    let position: Base.Index = i._base ?? _base._endOfPrefix(while: _predicate)
    _precondition(position != _base.startIndex, "Can't move before startIndex")
    return Index(_base: _base.index(position, offsetBy: -1))
  }

  public subscript(position: Index) -> Base.Element {
    guard let inBase = position._base else { _preconditionFailure("Index out of range") }
    return _base[inBase]
  }
}
