// The heap object behind every kind of array: a header, and the elements right after it.

/// All empty arrays without capacity share one header from the runtime, which is never uniquely
/// referenced and so never written to.
internal class _ArrayHeader {
  final var count: Int = 0
  final var capacity: Int = 0

  @inline(__always)
  static func _empty() -> _ArrayHeader {
    return Builtin.reinterpret(_runtimeEmptyStorage())
  }
}

internal final class _ArrayStorage<Element>: _ArrayHeader {
  deinit {
    Builtin.destroyArray(Builtin.tailAddress(self, Element.self), count, Element.self)
  }
}

extension Array {
  @inline(__always)
  internal init(_storage: _ArrayHeader) {
    self._storage = _storage
  }

  /// Makes an empty array with room for exactly `capacity` elements.
  internal init(_capacity capacity: Int) {
    if capacity <= 0 {
      _storage = _ArrayHeader._empty()
      return
    }
    let storage: _ArrayHeader = Builtin.allocateWithTail(
      _ArrayStorage<Element>.self, capacity, Element.self)
    storage.count = 0
    storage.capacity = capacity
    _storage = storage
  }

  /// Makes an array whose `count` elements the caller must initialize.
  @inline(__always)
  internal init(_uninitializedCount count: Int) {
    self.init(_capacity: count)
    if count > 0 { _storage.count = count }
  }

  /// Makes an array of copies of the `count` values at `source`.
  internal init(_copying source: UnsafeMutablePointer<Element>, count: Int) {
    self.init(_uninitializedCount: count)
    Builtin.copyArray(_elements, source, count, Element.self)
  }

  @_transparent
  internal var _elements: UnsafeMutablePointer<Element> {
    return Builtin.tailAddress(_storage, Element.self)
  }

  // The slow paths take the array by value and return new storage, so that the variable that holds
  // an array never has its address taken and can stay in a register.

  /// Gives this array storage that it shares with no other.
  @inline(__always)
  internal mutating func _makeUnique() {
    if _slowPath(!Builtin.isUnique(&_storage)) { _storage = _copiedStorage(capacity: count) }
  }

  /// Gives this array storage that it shares with no other, with room for `needed` elements.
  @inline(__always)
  internal mutating func _makeUnique(toHold needed: Int) {
    if _slowPath(!Builtin.isUnique(&_storage)) {
      _storage = _copiedStorage(capacity: _capacity(toHold: needed))
    } else if _slowPath(needed > _storage.capacity) {
      _grow(toCapacity: _capacity(toHold: needed))
    }
  }

  /// Growing by doubling keeps the average cost of an append constant.
  @inline(never)
  internal func _capacity(toHold needed: Int) -> Int {
    if needed <= _storage.count { return _storage.count }
    let smallest: Int = Builtin.strideOf(Element.self) <= 16 ? 4 : 1
    return Swift.max(needed, _storage.count &* 2, smallest)
  }

  @inline(never)
  internal func _copiedStorage(capacity: Int) -> _ArrayHeader {
    let result = Array<Element>(_capacity: capacity)
    if count > 0 {
      Builtin.copyArray(result._elements, _elements, count, Element.self)
      result._storage.count = count
    }
    return result._storage
  }

  /// The storage must be unshared.
  @inline(__always)
  internal mutating func _grow(toCapacity capacity: Int) {
    Builtin.resizeTail(&_storage, capacity, Element.self)
    _storage.capacity = capacity
  }
}
