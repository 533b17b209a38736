// The operations of collections on a `RangeSet` of their indices.

/// A view of some of a collection's elements, which need not be next to each other.
public struct DiscontiguousSlice<Base: Collection>: Collection, CustomStringConvertible {
  public typealias Element = Base.Element
  public typealias SubSequence = DiscontiguousSlice<Base>
  public typealias Iterator = IndexingIterator<DiscontiguousSlice<Base>>
  public typealias Indices = DefaultIndices<DiscontiguousSlice<Base>>

  public let base: Base
  public let subranges: RangeSet<Base.Index>
  public let endIndex: Index

  public struct Index: Comparable {
    public let base: Base.Index

    public static func == (lhs: Index, rhs: Index) -> Bool {
      return lhs.base == rhs.base
    }

    public static func < (lhs: Index, rhs: Index) -> Bool {
      return lhs.base < rhs.base
    }
  }

  public var startIndex: Index {
    return Index(base: subranges.ranges.first?.lowerBound ?? endIndex.base)
  }

  public func index(after i: Index) -> Index {
    guard let place = subranges._place(of: i.base) else {
      _preconditionFailure("Index out of range")
    }
    let next: Base.Index = base.index(after: i.base)
    if next < subranges.ranges[place].upperBound { return Index(base: next) }
    return Index(base: subranges.ranges.dropFirst(place + 1).first?.lowerBound ?? endIndex.base)
  }

  /// Steps back through `offsetBy`, which the base allows exactly when it is bidirectional.
  internal func _index(before i: Index) -> Index {
    guard let range = subranges.ranges.last(where: { $0.lowerBound < i.base }) else {
      _preconditionFailure("Can't move index before startIndex")
    }
    return Index(base: base.index(Swift.min(i.base, range.upperBound), offsetBy: -1))
  }

  public func index(_ i: Index, offsetBy distance: Int) -> Index {
    return _walk(from: i, by: distance, limit: nil, back: _index(before:))!
  }

  public func index(_ i: Index, offsetBy distance: Int, limitedBy limit: Index) -> Index? {
    return _walk(from: i, by: distance, limit: limit, back: _index(before:))
  }

  public func distance(from start: Index, to end: Index) -> Int {
    return _signedSteps(from: start, to: end)
  }

  public subscript(position: Index) -> Base.Element {
    _precondition(subranges.contains(position.base), "Index out of range")
    return base[position.base]
  }

  public subscript(bounds: Range<Index>) -> DiscontiguousSlice<Base> {
    let limits = RangeSet<Base.Index>(bounds.lowerBound.base..<bounds.upperBound.base)
    return DiscontiguousSlice<Base>(
      base: base, subranges: subranges.intersection(limits), endIndex: bounds.upperBound)
  }

  public var description: String { return _copyToArray().description }
}

extension DiscontiguousSlice: BidirectionalCollection where Base: BidirectionalCollection {
  public func index(before i: Index) -> Index {
    return _index(before: i)
  }
}

extension Collection {
  public subscript(subranges: RangeSet<Index>) -> DiscontiguousSlice<Self> {
    return DiscontiguousSlice<Self>(
      base: self, subranges: subranges, endIndex: DiscontiguousSlice<Self>.Index(base: endIndex))
  }

  /// The elements whose indices are not in `subranges`.
  public func removingSubranges(_ subranges: RangeSet<Index>) -> DiscontiguousSlice<Self> {
    return self[RangeSet<Index>(startIndex..<endIndex).subtracting(subranges)]
  }

  /// The indices of the elements that satisfy `predicate`.
  public func indices(where predicate: (Element) throws -> Bool) rethrows -> RangeSet<Index> {
    var result = RangeSet<Index>()
    for position in indices where try predicate(self[position]) {
      result.insert(position, within: self)
    }
    return result
  }
}

extension Collection where Element: Equatable {
  public func indices(of element: Element) -> RangeSet<Index> {
    return indices(where: { $0 == element })
  }
}

extension RangeReplaceableCollection {
  public mutating func removeSubranges(_ subranges: RangeSet<Index>) {
    self = Self(removingSubranges(subranges))
  }
}

extension MutableCollection {
  /// Gathers the elements in `subranges` just before `insertionPoint`, and tells where they are.
  @discardableResult
  public mutating func moveSubranges(
    _ subranges: RangeSet<Index>, to insertionPoint: Index
  ) -> Range<Index> {
    let before = Array<Element>(prefix(upTo: insertionPoint).removingSubranges(subranges))
    let moved = Array<Element>(self[subranges])
    let after = Array<Element>(suffix(from: insertionPoint).removingSubranges(subranges))
    _overwrite(startIndex..<endIndex, with: before + moved + after)
    let start: Index = index(startIndex, offsetBy: before.count)
    return start..<index(start, offsetBy: moved.count)
  }
}

extension DiscontiguousSlice: Equatable where Base.Element: Equatable {
  public static func == (lhs: Self, rhs: Self) -> Bool {
    return lhs.elementsEqual(rhs)
  }
}

extension DiscontiguousSlice: Hashable where Base.Element: Hashable {
  public func hash(into hasher: inout Hasher) {
    hasher.combine(_copyToArray())
  }
}
