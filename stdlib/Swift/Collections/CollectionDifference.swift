/// The insertions and removals that turn one collection into another.
///
/// As a collection it has the removals from the highest offset to the lowest and then the
/// insertions from the lowest to the highest, the order in which they can be applied one by one.
public struct CollectionDifference<ChangeElement> {
  /// A removal's offset is in the old collection and an insertion's in the new one. The two halves
  /// of a move are associated with each other's offsets.
  public enum Change {
    case insert(offset: Int, element: ChangeElement, associatedWith: Int?)
    case remove(offset: Int, element: ChangeElement, associatedWith: Int?)

    internal var _parts: (offset: Int, element: ChangeElement, partner: Int?) {
      switch self {
      case .insert(let offset, let element, let partner):
        return (offset: offset, element: element, partner: partner)
      case .remove(let offset, let element, let partner):
        return (offset: offset, element: element, partner: partner)
      }
    }
  }

  /// From the lowest offset to the highest.
  public let insertions: [Change]

  /// From the lowest offset to the highest.
  public let removals: [Change]

  internal init(_unchecked changes: [Change]) {
    var insertions = Array<Change>()
    var removals = Array<Change>()
    for change in changes.sorted(by: { $0._parts.offset < $1._parts.offset }) {
      if case .insert = change { insertions.append(change) } else { removals.append(change) }
    }
    self.insertions = insertions
    self.removals = removals
  }

  /// Gives `nil` if an offset is negative or repeated, or an association is not mutual.
  public init?<Changes: Collection>(_ changes: Changes) where Changes.Element == Change {
    self.init(_unchecked: Array<Change>(changes))
    guard let inserted = CollectionDifference._partners(in: insertions),
      let removed = CollectionDifference._partners(in: removals), inserted.count == removed.count,
      inserted.allSatisfy({ removed[$0.value] == $0.key })
    else { return nil }
  }

  /// The associations of sorted changes by offset, or `nil` if an offset is not valid.
  private static func _partners(in changes: [Change]) -> [Int: Int]? {
    var partners = Dictionary<Int, Int>()
    var previous: Int = -1
    for change in changes {
      let offset: Int = change._parts.offset
      if offset <= previous { return nil }
      previous = offset
      partners[offset] = change._parts.partner
    }
    return partners
  }

  /// The difference that undoes this one.
  public func inverse() -> CollectionDifference<ChangeElement> {
    let changes: [Change] = map({ (change: Change) -> Change in
      let (offset, element, partner) = change._parts
      if case .insert = change {
        return Change.remove(offset: offset, element: element, associatedWith: partner)
      }
      return Change.insert(offset: offset, element: element, associatedWith: partner)
    })
    return CollectionDifference<ChangeElement>(_unchecked: changes)
  }
}

extension CollectionDifference: Collection {
  public typealias Element = Change

  public struct Index: Comparable, Hashable {
    internal let _offset: Int

    public static func < (lhs: Index, rhs: Index) -> Bool {
      return lhs._offset < rhs._offset
    }
  }

  public var startIndex: Index { return Index(_offset: 0) }

  public var endIndex: Index { return Index(_offset: removals.count + insertions.count) }

  public func index(after i: Index) -> Index {
    return Index(_offset: i._offset + 1)
  }

  public func index(before i: Index) -> Index {
    return Index(_offset: i._offset - 1)
  }

  public func distance(from start: Index, to end: Index) -> Int {
    return end._offset - start._offset
  }

  public subscript(position: Index) -> Change {
    if position._offset < removals.count { return removals[removals.count - 1 - position._offset] }
    return insertions[position._offset - removals.count]
  }
}

extension CollectionDifference.Change: Equatable where ChangeElement: Equatable {}
extension CollectionDifference.Change: Hashable where ChangeElement: Hashable {}
extension CollectionDifference: Equatable where ChangeElement: Equatable {}
extension CollectionDifference: Hashable where ChangeElement: Hashable {}

extension CollectionDifference where ChangeElement: Hashable {
  /// The same changes, where each element that is removed once and inserted once is a move.
  public func inferringMoves() -> CollectionDifference<ChangeElement> {
    let removed = Dictionary<ChangeElement, [Change]>(grouping: removals, by: { $0._parts.element })
    let inserted = Dictionary<ChangeElement, [Change]>(
      grouping: insertions, by: { $0._parts.element })
    let changes: [Change] = map({ (change: Change) -> Change in
      let (offset, element, _) = change._parts
      guard let sources = removed[element], let targets = inserted[element],
        sources.count == 1, targets.count == 1
      else { return change }
      if case .insert = change {
        return .insert(offset: offset, element: element, associatedWith: sources[0]._parts.offset)
      }
      return .remove(offset: offset, element: element, associatedWith: targets[0]._parts.offset)
    })
    return CollectionDifference<ChangeElement>(_unchecked: changes)
  }
}

extension RangeReplaceableCollection {
  /// The result of the changes, or `nil` if their offsets don't fit this collection.
  public func applying(_ difference: CollectionDifference<Element>) -> Self? {
    var kept = Array<Element>()
    var removals: ArraySlice<CollectionDifference<Element>.Change> = difference.removals[...]
    for (offset, element) in enumerated() {
      if removals.first?._parts.offset == offset {
        removals.removeFirst()
      } else {
        kept.append(element)
      }
    }
    if !removals.isEmpty { return nil }

    var result = Self()
    var used: Int = 0
    for (earlier, insertion) in difference.insertions.enumerated() {
      let end: Int = insertion._parts.offset - earlier
      if end > kept.count { return nil }
      result.append(contentsOf: kept[used..<end])
      result.append(insertion._parts.element)
      used = end
    }
    result.append(contentsOf: kept[used..<kept.count])
    return result
  }
}

extension BidirectionalCollection {
  /// The fewest changes that turn `other` into this collection, by Myers's algorithm.
  public func difference<C: BidirectionalCollection>(
    from other: C, by areEquivalent: (C.Element, Element) -> Bool
  ) -> CollectionDifference<Element> where C.Element == Element {
    typealias Change = CollectionDifference<Element>.Change
    let old: [Element] = other._copyToArray()
    let new: [Element] = _copyToArray()

    // `reach[d][i]` is how far into `old` one gets with `d` changes, of which `i` are removals.
    var reach = Array<[Int]>()
    func endsInInsertion(_ d: Int, _ i: Int) -> Bool {
      return i == 0 || (i < d && reach[d - 1][i - 1] < reach[d - 1][i])
    }
    var removalCount: Int? = nil
    while removalCount == nil {
      let d: Int = reach.count
      var row = Array<Int>()
      for i in 0...d {
        var x: Int = 0
        if d > 0 { x = endsInInsertion(d, i) ? reach[d - 1][i] : reach[d - 1][i - 1] + 1 }
        let lead: Int = d - 2 * i
        while x < old.count && x + lead < new.count && areEquivalent(old[x], new[x + lead]) {
          x += 1
        }
        row.append(x)
        if x >= old.count && x + lead >= new.count {
          removalCount = i
          break
        }
      }
      reach.append(row)
    }

    var changes = Array<Change>()
    var i: Int = removalCount!
    for d in (1..<reach.count).reversed() {
      if endsInInsertion(d, i) {
        let y: Int = reach[d - 1][i] + d - 1 - 2 * i
        changes.append(Change.insert(offset: y, element: new[y], associatedWith: nil))
      } else {
        i -= 1
        let x: Int = reach[d - 1][i]
        changes.append(Change.remove(offset: x, element: old[x], associatedWith: nil))
      }
    }
    return CollectionDifference<Element>(_unchecked: changes)
  }
}

extension BidirectionalCollection where Element: Equatable {
  /// The fewest changes that turn `other` into this collection.
  public func difference<C: BidirectionalCollection>(from other: C) -> CollectionDifference<Element>
  where C.Element == Element {
    return difference(from: other, by: { (a: Element, b: Element) -> Bool in a == b })
  }
}

extension CollectionDifference: Codable where ChangeElement: Codable {}

extension CollectionDifference.Change: Codable where ChangeElement: Codable {
  private enum Key: CodingKey {
    case isRemove, offset, element, associatedOffset
  }

  public init(from decoder: any Decoder) throws {
    let container = try decoder.container(keyedBy: Key.self)
    let offset = try container.decode(Int.self, forKey: .offset)
    let element = try container.decode(ChangeElement.self, forKey: .element)
    let partner = try container.decodeIfPresent(Int.self, forKey: .associatedOffset)
    self =
      try container.decode(Bool.self, forKey: .isRemove)
      ? .remove(offset: offset, element: element, associatedWith: partner)
      : .insert(offset: offset, element: element, associatedWith: partner)
  }

  public func encode(to encoder: any Encoder) throws {
    var container = encoder.container(keyedBy: Key.self)
    let isRemove = if case .remove = self { true } else { false }
    try container.encode(isRemove, forKey: .isRemove)
    try container.encode(_parts.offset, forKey: .offset)
    try container.encode(_parts.element, forKey: .element)
    try container.encode(_parts.partner, forKey: .associatedOffset)
  }
}
