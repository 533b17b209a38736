// Atomic values. Each operation holds a lock, and so is sequentially consistent whatever ordering
// it is asked for.

public enum AtomicLoadOrdering: Sendable {
  case relaxed, acquiring, sequentiallyConsistent
}

public enum AtomicStoreOrdering: Sendable {
  case relaxed, releasing, sequentiallyConsistent
}

public enum AtomicUpdateOrdering: Sendable {
  case relaxed, acquiring, releasing, acquiringAndReleasing, sequentiallyConsistent
}

/// A type that an `Atomic` can hold.
public protocol AtomicRepresentable {}

extension Bool: AtomicRepresentable {}
extension Int: AtomicRepresentable {}
extension Int8: AtomicRepresentable {}
extension Int16: AtomicRepresentable {}
extension Int32: AtomicRepresentable {}
extension Int64: AtomicRepresentable {}
extension UInt: AtomicRepresentable {}
extension UInt8: AtomicRepresentable {}
extension UInt16: AtomicRepresentable {}
extension UInt32: AtomicRepresentable {}
extension UInt64: AtomicRepresentable {}
extension Double: AtomicRepresentable {}
extension Float: AtomicRepresentable {}

/// A value that threads can read and change in single steps.
public struct Atomic<Value: AtomicRepresentable>: ~Copyable, @unchecked Sendable {
  internal let _guarded: _Guarded<Value>

  public init(_ initialValue: Value) {
    _guarded = _Guarded<Value>(initialValue)
  }

  internal func _update(_ transform: (Value) -> Value) -> (oldValue: Value, newValue: Value) {
    return _guarded.withLock({ (value: inout Value) -> (oldValue: Value, newValue: Value) in
      let old: Value = value
      value = transform(old)
      return (oldValue: old, newValue: value)
    })
  }

  public func load(ordering: AtomicLoadOrdering) -> Value {
    return _update({ $0 }).oldValue
  }

  public func store(_ desired: Value, ordering: AtomicStoreOrdering) {
    _ = _update({ _ in desired })
  }

  /// Stores `desired`, and returns what was there.
  public func exchange(_ desired: Value, ordering: AtomicUpdateOrdering) -> Value {
    return _update({ _ in desired }).oldValue
  }
}

extension Atomic where Value: Equatable {
  /// Stores `desired` if the value is `expected`.
  public func compareExchange(
    expected: Value, desired: Value, ordering: AtomicUpdateOrdering
  ) -> (exchanged: Bool, original: Value) {
    let original: Value = _update({ $0 == expected ? desired : $0 }).oldValue
    return (exchanged: original == expected, original: original)
  }

  public func compareExchange(
    expected: Value, desired: Value, successOrdering: AtomicUpdateOrdering,
    failureOrdering: AtomicLoadOrdering
  ) -> (exchanged: Bool, original: Value) {
    return compareExchange(expected: expected, desired: desired, ordering: successOrdering)
  }

  public func weakCompareExchange(
    expected: Value, desired: Value, ordering: AtomicUpdateOrdering
  ) -> (exchanged: Bool, original: Value) {
    return compareExchange(expected: expected, desired: desired, ordering: ordering)
  }
}
