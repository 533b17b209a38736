/// A collection of values, each stored under a different key, in no particular order.
public struct Dictionary<Key: Hashable, Value>: ExpressibleByDictionaryLiteral {
  public typealias Element = (key: Key, value: Value)

  internal var _table: _HashTable<Key, Value>

  @inline(__always)
  internal init(_table: _HashTable<Key, Value>) {
    self._table = _table
  }

  @inline(__always)
  public init() {
    _table = _HashTable<Key, Value>()
  }

  public init(minimumCapacity: Int) {
    _table = _HashTable<Key, Value>(capacity: minimumCapacity)
  }

  public init(dictionaryLiteral elements: (Key, Value)...) {
    self.init(minimumCapacity: elements.count)
    for pair in elements {
      _precondition(
        updateValue(pair.1, forKey: pair.0)._isNone, "Dictionary literal contains duplicate keys")
    }
  }

  /// Makes a dictionary from pairs whose keys must all differ.
  public init<S: Sequence>(uniqueKeysWithValues keysAndValues: S) where S.Element == (Key, Value) {
    self.init(minimumCapacity: keysAndValues.underestimatedCount)
    for pair in keysAndValues {
      if !updateValue(pair.1, forKey: pair.0)._isNone {
        _fail("Fatal error", "Duplicate values for key: '" + String(describing: pair.0) + "'")
      }
    }
  }

  /// Makes a dictionary from pairs; `combine` joins the old and the new value of a repeated key.
  public init<S: Sequence>(
    _ keysAndValues: S, uniquingKeysWith combine: (Value, Value) throws -> Value
  ) rethrows where S.Element == (Key, Value) {
    self.init()
    for pair in keysAndValues { try _merge(pair.0, pair.1, combine) }
  }

  /// Makes a dictionary of the arrays of those `values` that have the same key.
  public init<S: Sequence>(grouping values: S, by keyForValue: (S.Element) throws -> Key) rethrows
  where Value == [S.Element] {
    self.init()
    for value in values {
      let key: Key = try keyForValue(value)
      self[key, default: Array<S.Element>()].append(value)
    }
  }

  /// How many pairs the dictionary can hold before it must move to new storage.
  public var capacity: Int { return _table.storage.capacity }

  public mutating func reserveCapacity(_ minimumCapacity: Int) {
    _table.reserve(minimumCapacity)
  }

  /// The value for `key`, if any. Assigning `nil` removes the key.
  public subscript(key: Key) -> Value? {
    @inline(__always) get {
      guard let bucket = _table.find(key) else { return Optional<Value>.none }
      return Optional<Value>.some(_table.entries[bucket].value)
    }
    @inline(__always) set {
      if let value = newValue {
        updateValue(value, forKey: key)
      } else {
        removeValue(forKey: key)
      }
    }
    @inline(__always) _modify {
      // The entry is moved out for the time, so that the value is not shared while it changes.
      let slot: _HashSlot = _table.slotForWriting(key)
      var value: Value? = Optional<Value>.none
      if slot.isOccupied { value = Optional<Value>.some(_valueAddress(slot.bucket).move()) }
      defer { _finishModifying(key, at: slot, &value) }
      yield &value
    }
  }

  @inline(__always)
  private func _valueAddress(_ bucket: Int) -> UnsafeMutablePointer<Value> {
    return Builtin.addressOf(&_table.entries[bucket].value)
  }

  @inline(__always)
  private func _finishModifying(_ key: Key, at slot: _HashSlot, _ result: inout Value?) {
    if let value = exchange(&result, with: Optional<Value>.none) {
      if slot.isOccupied {
        _valueAddress(slot.bucket).initialize(to: value)
      } else {
        _table.insert(key, value, at: slot)
      }
    } else if slot.isOccupied {
      let keyAddress: UnsafeMutablePointer<Key> = Builtin.addressOf(
        &_table.entries[slot.bucket].key)
      keyAddress.deinitialize(count: 1)
      _table.close(slot.bucket)
    }
  }

  /// The value for `key`, or else `defaultValue`, which a change first stores under the key.
  public subscript(key: Key, default defaultValue: @autoclosure () -> Value) -> Value {
    @inline(__always) get {
      guard let bucket = _table.find(key) else { return defaultValue() }
      return _table.entries[bucket].value
    }
    @inline(__always) set { updateValue(newValue, forKey: key) }
    @inline(__always) _modify {
      let slot: _HashSlot = _table.slotForWriting(key)
      if !slot.isOccupied { _table.insert(key, defaultValue(), at: slot) }
      let entry: UnsafeMutablePointer<_HashEntry<Key, Value>> = _table.entries._at(slot.bucket)
      yield &entry.pointee.value
    }
  }

  /// Stores `value` under `key`, and returns the value that was there, if any.
  @discardableResult
  public mutating func updateValue(_ value: __owned Value, forKey key: Key) -> Value? {
    let slot: _HashSlot = _table.slotForWriting(key)
    if !slot.isOccupied {
      _table.insert(key, value, at: slot)
      return Optional<Value>.none
    }
    let address: UnsafeMutablePointer<Value> = _valueAddress(slot.bucket)
    let old: Value = address.move()
    address.initialize(to: value)
    return Optional<Value>.some(old)
  }

  /// Removes `key`, and returns its value, if any.
  @discardableResult
  public mutating func removeValue(forKey key: Key) -> Value? {
    guard let bucket = _table.find(key) else { return Optional<Value>.none }
    return Optional<Value>.some(_table.remove(at: bucket).value)
  }

  public mutating func removeAll(keepingCapacity keepCapacity: Bool = false) {
    if keepCapacity {
      _table.removeAllKeepingCapacity()
    } else {
      _table = _HashTable<Key, Value>()
    }
  }

  /// The same keys, with the results of `transform` on their values.
  public func mapValues<T>(_ transform: (Value) throws -> T) rethrows -> [Key: T] {
    return Dictionary<Key, T>(_table: try _table.mapValues(transform))
  }

  /// The keys for whose values `transform` has a result, with those results.
  public func compactMapValues<T>(_ transform: (Value) throws -> T?) rethrows -> [Key: T] {
    var result = Dictionary<Key, T>()
    for pair in self {
      if let value = try transform(pair.value) { result.updateValue(value, forKey: pair.key) }
    }
    return result
  }

  /// A dictionary of the pairs that satisfy `isIncluded`.
  public func filter(_ isIncluded: (Element) throws -> Bool) rethrows -> [Key: Value] {
    var result = Dictionary<Key, Value>()
    for pair in self {
      if try isIncluded(pair) { result.updateValue(pair.value, forKey: pair.key) }
    }
    return result
  }

  private mutating func _merge(
    _ key: Key, _ value: Value, _ combine: (Value, Value) throws -> Value
  ) rethrows {
    let slot: _HashSlot = _table.slotForWriting(key)
    if slot.isOccupied {
      let address: UnsafeMutablePointer<Value> = _valueAddress(slot.bucket)
      address.pointee = try combine(address.pointee, value)
    } else {
      _table.insert(key, value, at: slot)
    }
  }

  /// Adds pairs; `combine` joins the present and the new value of a key that is already there.
  public mutating func merge<S: Sequence>(
    _ other: S, uniquingKeysWith combine: (Value, Value) throws -> Value
  ) rethrows where S.Element == (Key, Value) {
    for pair in other { try _merge(pair.0, pair.1, combine) }
  }

  public mutating func merge(
    _ other: [Key: Value], uniquingKeysWith combine: (Value, Value) throws -> Value
  ) rethrows {
    for pair in other { try _merge(pair.key, pair.value, combine) }
  }

  /// A copy to which `merge(_:uniquingKeysWith:)` has added the pairs of `other`.
  public func merging<S: Sequence>(
    _ other: S, uniquingKeysWith combine: (Value, Value) throws -> Value
  ) rethrows -> [Key: Value] where S.Element == (Key, Value) {
    var result: [Key: Value] = self
    try result.merge(other, uniquingKeysWith: combine)
    return result
  }

  public func merging(
    _ other: [Key: Value], uniquingKeysWith combine: (Value, Value) throws -> Value
  ) rethrows -> [Key: Value] {
    var result: [Key: Value] = self
    try result.merge(other, uniquingKeysWith: combine)
    return result
  }
}

extension Dictionary: @unchecked Sendable where Key: Sendable, Value: Sendable {}

extension Dictionary: Equatable where Value: Equatable {
  public static func == (lhs: [Key: Value], rhs: [Key: Value]) -> Bool {
    if lhs._table.storage === rhs._table.storage { return true }
    if lhs.count != rhs.count { return false }
    for pair in lhs {
      guard let bucket = rhs._table.find(pair.key) else { return false }
      if rhs._table.entries[bucket].value != pair.value { return false }
    }
    return true
  }
}

extension Dictionary: Hashable where Value: Hashable {
  public func hash(into hasher: inout Hasher) {
    // A sum does not depend on the order of the pairs.
    var sum: UInt64 = 0
    for pair in self {
      var pairHasher = Hasher()
      pairHasher.combine(pair.key)
      pairHasher.combine(pair.value)
      sum &+= pairHasher._state
    }
    hasher._combine(sum)
  }
}

/// Converts each key and value by a cast that must succeed. The compiler calls this.
public func _dictionaryUpCast<Key: Hashable, Value, TargetKey: Hashable, TargetValue>(
  _ source: [Key: Value]
) -> [TargetKey: TargetValue] {
  var result = Dictionary<TargetKey, TargetValue>(minimumCapacity: source.count)
  for pair in source {
    result.updateValue(pair.value as! TargetValue, forKey: pair.key as! TargetKey)
  }
  return result
}
