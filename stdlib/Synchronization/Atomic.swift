// Atomic values. No operation takes a lock, and each is sequentially consistent whatever ordering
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

@_extern(c, "swift_atomicFence") private func _runtimeAtomicFence()

public func atomicMemoryFence(ordering: AtomicUpdateOrdering) { _runtimeAtomicFence() }

/// A value that threads can read and change in single steps.
public struct Atomic<Value: AtomicRepresentable>: ~Copyable, @unchecked Sendable {
  let cell = _AtomicCell()

  public init(_ initialValue: consuming Value) {
    _ = Value.encodeAtomicRepresentation(initialValue)._exchange(in: cell)
  }

  /// Applies `transform`, again if another thread has changed the value meanwhile.
  func update(_ transform: (Value) -> Value) -> (oldValue: Value, newValue: Value) {
    var expected = Value.AtomicRepresentation._load(from: cell)
    while true {
      let old = Value.decodeAtomicRepresentation(expected)
      let new = transform(old)
      let found = Value.encodeAtomicRepresentation(new)._replace(expected, in: cell)
      if found == expected { return (old, new) }
      expected = found
    }
  }

  public func load(ordering: AtomicLoadOrdering) -> Value {
    Value.decodeAtomicRepresentation(Value.AtomicRepresentation._load(from: cell))
  }

  public func store(_ desired: consuming Value, ordering: AtomicStoreOrdering) {
    _ = Value.encodeAtomicRepresentation(desired)._exchange(in: cell)
  }

  /// Stores `desired`, and returns what was there.
  public func exchange(_ desired: consuming Value, ordering: AtomicUpdateOrdering) -> Value {
    Value.decodeAtomicRepresentation(Value.encodeAtomicRepresentation(desired)._exchange(in: cell))
  }

  /// Stores `desired` if the value has the same representation as `expected`.
  public func compareExchange(
    expected: consuming Value, desired: consuming Value, ordering: AtomicUpdateOrdering
  ) -> (exchanged: Bool, original: Value) {
    let bits = Value.encodeAtomicRepresentation(expected)
    let found = Value.encodeAtomicRepresentation(desired)._replace(bits, in: cell)
    return (found == bits, Value.decodeAtomicRepresentation(found))
  }

  public func compareExchange(
    expected: consuming Value, desired: consuming Value, successOrdering: AtomicUpdateOrdering,
    failureOrdering: AtomicLoadOrdering
  ) -> (exchanged: Bool, original: Value) {
    compareExchange(expected: expected, desired: desired, ordering: successOrdering)
  }

  public func weakCompareExchange(
    expected: consuming Value, desired: consuming Value, ordering: AtomicUpdateOrdering
  ) -> (exchanged: Bool, original: Value) {
    compareExchange(expected: expected, desired: desired, ordering: ordering)
  }

  public func weakCompareExchange(
    expected: consuming Value, desired: consuming Value, successOrdering: AtomicUpdateOrdering,
    failureOrdering: AtomicLoadOrdering
  ) -> (exchanged: Bool, original: Value) {
    compareExchange(expected: expected, desired: desired, ordering: successOrdering)
  }
}

/// A reference that is set once, by whichever thread comes first.
public struct AtomicLazyReference<Instance: AnyObject>: ~Copyable, @unchecked Sendable {
  private let reference = Atomic<Unmanaged<Instance>?>(nil)

  public init() {}

  deinit { reference.load(ordering: .acquiring)?.release() }

  public func load() -> Instance? { reference.load(ordering: .acquiring)?.takeUnretainedValue() }

  /// Stores `desired` unless there is a value already, and gives the value from then on.
  public func storeIfNil(_ desired: consuming Instance) -> Instance {
    let offered = Unmanaged.passRetained(desired)
    let (_, earlier) = reference.compareExchange(
      expected: nil, desired: offered, ordering: .acquiringAndReleasing)
    guard let earlier else { return offered.takeUnretainedValue() }
    offered.release()
    return earlier.takeUnretainedValue()
  }
}
