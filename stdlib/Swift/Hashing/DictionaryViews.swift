// A dictionary as a collection of pairs, of keys and of values.

public typealias DictionaryIndex<Key: Hashable, Value> = Dictionary<Key, Value>.Index
public typealias DictionaryIterator<Key: Hashable, Value> = Dictionary<Key, Value>.Iterator

extension Dictionary: Collection {
  public typealias SubSequence = Slice<Dictionary<Key, Value>>
  public typealias Indices = DefaultIndices<Dictionary<Key, Value>>

  /// The position of a pair. It is valid until a key is added or removed.
  public struct Index: Comparable, Hashable {
    internal let _bucket: Int

    public static func == (lhs: Index, rhs: Index) -> Bool {
      return lhs._bucket == rhs._bucket
    }

    public static func < (lhs: Index, rhs: Index) -> Bool {
      return lhs._bucket < rhs._bucket
    }

    public func hash(into hasher: inout Hasher) {
      hasher.combine(_bucket)
    }
  }

  public struct Iterator: IteratorProtocol {
    public typealias Element = (key: Key, value: Value)

    internal let _table: _HashTable<Key, Value>
    internal var _cursor: _BucketCursor

    @inline(__always)
    public mutating func next() -> (key: Key, value: Value)? {
      guard let entry = _table.nextEntry(from: &_cursor) else { return nil }
      return (key: entry.pointee.key, value: entry.pointee.value)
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

  /// The position of the pair with `key`, if any.
  public func index(forKey key: Key) -> Index? {
    guard let bucket = _table.find(key) else { return nil }
    return Index(_bucket: bucket)
  }

  internal func _entry(at position: Index) -> UnsafeMutablePointer<_HashEntry<Key, Value>> {
    _table.check(position._bucket)
    return _table.entries._at(position._bucket)
  }

  public subscript(position: Index) -> (key: Key, value: Value) {
    let entry: UnsafeMutablePointer<_HashEntry<Key, Value>> = _entry(at: position)
    return (key: entry.pointee.key, value: entry.pointee.value)
  }

  @discardableResult
  public mutating func remove(at index: Index) -> (key: Key, value: Value) {
    _table.check(index._bucket)
    let entry: _HashEntry<Key, Value> = _table.remove(at: index._bucket)
    return (key: entry.key, value: entry.value)
  }

  /// Removes and returns the first pair, or gives `nil` if there is none.
  public mutating func popFirst() -> (key: Key, value: Value)? {
    if isEmpty { return nil }
    return remove(at: startIndex)
  }

  /// The keys, in the order of the pairs.
  public var keys: Keys { return Keys(_base: self) }

  /// The values, in the order of the pairs.
  public var values: Values {
    get { return Values(_base: self) }
    set { self = newValue._base }
    _modify {
      var view = Values(_base: Dictionary<Key, Value>())
      swap(&view._base, &self)
      defer { self = view._base }
      yield &view
    }
  }

  /// A view of a dictionary's keys.
  public struct Keys: Collection, Equatable {
    public typealias Element = Key
    public typealias Index = Dictionary<Key, Value>.Index
    public typealias SubSequence = Slice<Keys>
    public typealias Indices = DefaultIndices<Keys>

    internal let _base: Dictionary<Key, Value>

    public struct Iterator: IteratorProtocol {
      public typealias Element = Key

      internal let _table: _HashTable<Key, Value>
      internal var _cursor: _BucketCursor

      @inline(__always)
      public mutating func next() -> Key? {
        guard let entry = _table.nextEntry(from: &_cursor) else { return nil }
        return Optional<Key>.some(entry.pointee.key)
      }
    }

    public func makeIterator() -> Iterator {
      return Iterator(_table: _base._table, _cursor: _BucketCursor(_base._table.storage))
    }

    public var count: Int { return _base.count }

    public var isEmpty: Bool { return _base.isEmpty }

    public var startIndex: Index { return _base.startIndex }

    public var endIndex: Index { return _base.endIndex }

    public func index(after i: Index) -> Index {
      return _base.index(after: i)
    }

    public subscript(position: Index) -> Key {
      return _base._entry(at: position).pointee.key
    }

    public func _customContainsEquatableElement(_ element: Key) -> Bool? {
      return !_base._table.find(element)._isNone
    }

    public static func == (lhs: Keys, rhs: Keys) -> Bool {
      return lhs.count == rhs.count && lhs.allSatisfy({ (key: Key) -> Bool in rhs.contains(key) })
    }
  }

  /// A view of a dictionary's values.
  public struct Values: MutableCollection {
    public typealias Element = Value
    public typealias Index = Dictionary<Key, Value>.Index
    public typealias SubSequence = Slice<Values>
    public typealias Indices = DefaultIndices<Values>

    internal var _base: Dictionary<Key, Value>

    public struct Iterator: IteratorProtocol {
      public typealias Element = Value

      internal let _table: _HashTable<Key, Value>
      internal var _cursor: _BucketCursor

      @inline(__always)
      public mutating func next() -> Value? {
        guard let entry = _table.nextEntry(from: &_cursor) else { return Optional<Value>.none }
        return Optional<Value>.some(entry.pointee.value)
      }
    }

    public func makeIterator() -> Iterator {
      return Iterator(_table: _base._table, _cursor: _BucketCursor(_base._table.storage))
    }

    public var count: Int { return _base.count }

    public var isEmpty: Bool { return _base.isEmpty }

    public var startIndex: Index { return _base.startIndex }

    public var endIndex: Index { return _base.endIndex }

    public func index(after i: Index) -> Index {
      return _base.index(after: i)
    }

    public subscript(position: Index) -> Value {
      get { return _base._entry(at: position).pointee.value }
      _modify {
        _base._table.makeUnique()
        let entry: UnsafeMutablePointer<_HashEntry<Key, Value>> = _base._entry(at: position)
        yield &entry.pointee.value
      }
    }
  }
}
