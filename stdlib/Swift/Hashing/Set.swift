/// A collection of distinct values, in no particular order.
public struct Set<Element: Hashable>: ExpressibleByArrayLiteral {
  public typealias ArrayLiteralElement = Element

  internal var _table: _HashTable<Element, Void>

  @inline(__always)
  public init() {
    _table = _HashTable<Element, Void>()
  }

  public init(minimumCapacity: Int) {
    _table = _HashTable<Element, Void>(capacity: minimumCapacity)
  }

  public init<Source: Sequence>(_ sequence: Source) where Source.Element == Element {
    self.init(minimumCapacity: sequence.underestimatedCount)
    for element in sequence { insert(element) }
  }

  public init(arrayLiteral elements: Element...) {
    self.init(elements)
  }

  /// How many members the set can hold before it must move to new storage.
  public var capacity: Int { return _table.storage.capacity }

  public mutating func reserveCapacity(_ minimumCapacity: Int) {
    _table.reserve(minimumCapacity)
  }

  @inline(__always)
  public func contains(_ member: Element) -> Bool {
    return !_table.find(member)._isNone
  }

  /// Adds `newMember` unless an equal member is present, and tells which is now in the set.
  @discardableResult @inline(__always)
  public mutating func insert(
    _ newMember: Element
  ) -> (inserted: Bool, memberAfterInsert: Element) {
    let slot: _HashSlot = _table.slotForWriting(newMember)
    if slot.isOccupied {
      return (inserted: false, memberAfterInsert: _table.entries[slot.bucket].key)
    }
    _table.insert(newMember, (), at: slot)
    return (inserted: true, memberAfterInsert: newMember)
  }

  /// Adds `newMember`, and returns the equal member that it replaces, if any.
  @discardableResult
  public mutating func update(with newMember: Element) -> Element? {
    let slot: _HashSlot = _table.slotForWriting(newMember)
    if !slot.isOccupied {
      _table.insert(newMember, (), at: slot)
      return nil
    }
    return Optional<Element>.some(exchange(&_table.entries[slot.bucket].key, with: newMember))
  }

  /// Removes and returns the member equal to `member`, if any.
  @discardableResult
  public mutating func remove(_ member: Element) -> Element? {
    guard let bucket = _table.find(member) else { return nil }
    return Optional<Element>.some(_table.remove(at: bucket).key)
  }

  public mutating func removeAll(keepingCapacity keepCapacity: Bool = false) {
    if keepCapacity {
      _table.removeAllKeepingCapacity()
    } else {
      _table = _HashTable<Element, Void>()
    }
  }

  /// A set of the members that satisfy `isIncluded`.
  public func filter(_ isIncluded: (Element) throws -> Bool) rethrows -> Set<Element> {
    var result = Set<Element>()
    for member in self {
      if try isIncluded(member) { result.insert(member) }
    }
    return result
  }
}

extension Set: @unchecked Sendable where Element: Sendable {}

public typealias SetIndex<Element: Hashable> = Set<Element>.Index
public typealias SetIterator<Element: Hashable> = Set<Element>.Iterator

extension Set: Collection {
  public typealias SubSequence = Slice<Set<Element>>
  public typealias Indices = DefaultIndices<Set<Element>>

  public typealias Index = _HashIndex<Element, Void>

  public struct Iterator: IteratorProtocol {
    internal let _table: _HashTable<Element, Void>
    internal var _cursor: _BucketCursor

    @inline(__always)
    public mutating func next() -> Element? {
      guard let entry = _table.nextEntry(from: &_cursor) else { return nil }
      return Optional<Element>.some(entry.pointee.key)
    }
  }

  public func makeIterator() -> Iterator {
    return Iterator(_table: _table, _cursor: _BucketCursor(_table.storage))
  }

  @inline(__always) public var count: Int { return _table.count }

  @inline(__always) public var isEmpty: Bool { return _table.count == 0 }

  public var startIndex: Index { return Index(_bucket: _table.startBucket) }

  public var endIndex: Index { return Index(_bucket: _table.storage.bucketCount) }

  public func index(after i: Index) -> Index {
    return Index(_bucket: _table.bucket(after: i._bucket))
  }

  public subscript(position: Index) -> Element {
    _table.check(position._bucket)
    return _table.entries[position._bucket].key
  }

  /// The position of the member equal to `member`, if any.
  public func firstIndex(of member: Element) -> Index? {
    guard let bucket = _table.find(member) else { return nil }
    return Index(_bucket: bucket)
  }

  public func _customContainsEquatableElement(_ element: Element) -> Bool? {
    return contains(element)
  }

  @discardableResult
  public mutating func remove(at position: Index) -> Element {
    _table.check(position._bucket)
    return _table.remove(at: position._bucket).key
  }

  /// Removes and returns the first member, which must exist.
  @discardableResult
  public mutating func removeFirst() -> Element {
    _precondition(!isEmpty, "Can't removeFirst from an empty Set")
    return remove(at: startIndex)
  }

  /// Removes and returns the first member, or gives `nil` if there is none.
  public mutating func popFirst() -> Element? {
    if isEmpty { return nil }
    return Optional<Element>.some(remove(at: startIndex))
  }
}

extension Set: Hashable {
  public static func == (lhs: Set<Element>, rhs: Set<Element>) -> Bool {
    if lhs._table.storage === rhs._table.storage { return true }
    return lhs.count == rhs.count && rhs._containsAll(of: lhs)
  }

  public func hash(into hasher: inout Hasher) {
    // A sum does not depend on the order of the members.
    var sum: UInt64 = 0
    for member in self { sum &+= _hash(member) }
    hasher._combine(sum)
  }
}

/// Converts each member by a cast that must succeed. The compiler calls this.
public func _setUpCast<Source: Hashable, Target: Hashable>(_ source: Set<Source>) -> Set<Target> {
  var result = Set<Target>(minimumCapacity: source.count)
  for member in source { result.insert(member as! Target) }
  return result
}
