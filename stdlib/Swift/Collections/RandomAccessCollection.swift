/// A collection that moves an index any distance, and measures distances, in constant time.
public protocol RandomAccessCollection<Element>: BidirectionalCollection
where SubSequence: RandomAccessCollection, Indices: RandomAccessCollection {}

extension RandomAccessCollection {
  public func index(_ i: Index, offsetBy distance: Int, limitedBy limit: Index) -> Index? {
    if _passes(limitAt: self.distance(from: i, to: limit), moving: distance) { return nil }
    return Optional<Index>.some(index(i, offsetBy: distance))
  }
}

/// Whether a move by `distance` goes past a limit that is `room` steps away.
@inline(__always)
internal func _passes(limitAt room: Int, moving distance: Int) -> Bool {
  if distance > 0 { return room >= 0 && room < distance }
  return room <= 0 && distance < room
}

extension RandomAccessCollection
where Index: Strideable, Index.Stride == Int, Indices == Range<Index> {
  public var indices: Range<Index> {
    return Range<Index>(_lower: startIndex, upper: endIndex)
  }

  public func index(after i: Index) -> Index {
    return i.advanced(by: 1)
  }

  public func index(before i: Index) -> Index {
    return i.advanced(by: -1)
  }

  public func index(_ i: Index, offsetBy distance: Int) -> Index {
    return i.advanced(by: distance)
  }

  public func distance(from start: Index, to end: Index) -> Int {
    return start.distance(to: end)
  }
}
