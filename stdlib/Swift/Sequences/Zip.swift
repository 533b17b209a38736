/// The pairs of corresponding elements of two sequences, up to the end of the shorter.
public func zip<Sequence1: Sequence, Sequence2: Sequence>(
  _ sequence1: Sequence1, _ sequence2: Sequence2
) -> Zip2Sequence<Sequence1, Sequence2> {
  return Zip2Sequence<Sequence1, Sequence2>(_first: sequence1, _second: sequence2)
}

/// The result of `zip`.
public struct Zip2Sequence<Sequence1: Sequence, Sequence2: Sequence>: Sequence {
  public typealias Element = (Sequence1.Element, Sequence2.Element)

  internal let _first: Sequence1
  internal let _second: Sequence2

  public struct Iterator: IteratorProtocol {
    public typealias Element = (Sequence1.Element, Sequence2.Element)

    internal var _first: Sequence1.Iterator
    internal var _second: Sequence2.Iterator
    /// Keeps calls after the end from consuming more of the longer sequence.
    internal var _isFinished: Bool

    public mutating func next() -> (Sequence1.Element, Sequence2.Element)? {
      if _isFinished { return nil }
      if let first = _first.next(), let second = _second.next() { return (first, second) }
      _isFinished = true
      return nil
    }
  }

  public func makeIterator() -> Iterator {
    return Iterator(
      _first: _first.makeIterator(), _second: _second.makeIterator(), _isFinished: false)
  }

  public var underestimatedCount: Int {
    return Swift.min(_first.underestimatedCount, _second.underestimatedCount)
  }
}
