/// The pairs of corresponding elements of two sequences, up to the end of the shorter.
public func zip<Sequence1: Sequence, Sequence2: Sequence>(
  _ sequence1: Sequence1, _ sequence2: Sequence2
) -> Zip2Sequence<Sequence1, Sequence2> {
  return Zip2Sequence<Sequence1, Sequence2>(_sequence1: sequence1, _sequence2: sequence2)
}

/// The result of `zip`.
public struct Zip2Sequence<Sequence1: Sequence, Sequence2: Sequence>: Sequence {
  public typealias Element = (Sequence1.Element, Sequence2.Element)

  internal let _sequence1: Sequence1
  internal let _sequence2: Sequence2

  public struct Iterator: IteratorProtocol {
    public typealias Element = (Sequence1.Element, Sequence2.Element)

    internal var _sequence1: Sequence1.Iterator
    internal var _sequence2: Sequence2.Iterator
    /// Keeps calls after the end from consuming more of the longer sequence.
    internal var _isFinished: Bool

    public mutating func next() -> (Sequence1.Element, Sequence2.Element)? {
      if _isFinished { return nil }
      if let first = _sequence1.next(), let second = _sequence2.next() { return (first, second) }
      _isFinished = true
      return nil
    }
  }

  public func makeIterator() -> Iterator {
    return Iterator(
      _sequence1: _sequence1.makeIterator(), _sequence2: _sequence2.makeIterator(),
      _isFinished: false)
  }

  public var underestimatedCount: Int {
    return Swift.min(_sequence1.underestimatedCount, _sequence2.underestimatedCount)
  }
}
