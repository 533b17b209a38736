// What only a mutable typed buffer can do: allocate, initialize, update and destroy.

extension UnsafeMutableBufferPointer: MutableCollection {
  public subscript(bounds: Range<Int>) -> Slice<UnsafeMutableBufferPointer<Element>> {
    get {
      _checkBounds(bounds)
      return Slice<UnsafeMutableBufferPointer<Element>>(base: self, bounds: bounds)
    }
    nonmutating set {
      let target: UnsafeMutableBufferPointer<Element> = extracting(bounds)
      let source = UnsafeMutableBufferPointer<Element>(rebasing: newValue)
      _precondition(target.count == source.count, "Cannot replace a slice with one of another size")
      target._start.update(from: UnsafePointer<Element>(source._start), count: source.count)
    }
  }

  public mutating func withContiguousMutableStorageIfAvailable<R>(
    _ body: (inout UnsafeMutableBufferPointer<Element>) throws -> R
  ) rethrows -> R? {
    var buffer: UnsafeMutableBufferPointer<Element> = self
    return Optional<R>.some(try body(&buffer))
  }

  public func initialize(repeating repeatedValue: Element) {
    _start.initialize(repeating: repeatedValue, count: count)
  }

  /// Initializes values from `source` until either runs out, and tells how far each got.
  public func initialize<S: Sequence>(from source: S) -> (unwritten: S.Iterator, index: Int)
  where S.Element == Element {
    var iterator: S.Iterator = source.makeIterator()
    var position: Int = 0
    while position < count, let element = iterator.next() {
      _start._at(position).initialize(to: element)
      position &+= 1
    }
    return (unwritten: iterator, index: position)
  }

  /// Initializes values with all of `source`, and returns the index after the last.
  public func initialize<C: Collection>(fromContentsOf source: C) -> Int
  where C.Element == Element {
    _checkRoom(for: source.count)
    return initialize(from: source).index
  }

  public func update(repeating repeatedValue: Element) {
    _start.update(repeating: repeatedValue, count: count)
  }

  @available(*, deprecated, renamed: "update(repeating:)")
  public func assign(repeating repeatedValue: Element) {
    update(repeating: repeatedValue)
  }

  /// Replaces values from `source` until either runs out, and tells how far each got.
  public func update<S: Sequence>(from source: S) -> (unwritten: S.Iterator, index: Int)
  where S.Element == Element {
    var iterator: S.Iterator = source.makeIterator()
    var position: Int = 0
    while position < count, let element = iterator.next() {
      _start[position] = element
      position &+= 1
    }
    return (unwritten: iterator, index: position)
  }

  /// Replaces values with all of `source`, and returns the index after the last.
  public func update<C: Collection>(fromContentsOf source: C) -> Int where C.Element == Element {
    _checkRoom(for: source.count)
    return update(from: source).index
  }

  public func moveInitialize(
    fromContentsOf source: Slice<UnsafeMutableBufferPointer<Element>>
  ) -> Int {
    return moveInitialize(fromContentsOf: UnsafeMutableBufferPointer<Element>(rebasing: source))
  }

  public func moveUpdate(fromContentsOf source: Slice<UnsafeMutableBufferPointer<Element>>) -> Int {
    return moveUpdate(fromContentsOf: UnsafeMutableBufferPointer<Element>(rebasing: source))
  }
}

// What copies no value.
extension UnsafeMutableBufferPointer where Element: ~Copyable {
  public init(mutating other: UnsafeBufferPointer<Element>) {
    self.init(start: Builtin.bitCast(other.baseAddress), count: other.count)
  }

  /// Uninitialized memory for `count` values, to be freed with `deallocate()`.
  public static func allocate(capacity count: Int) -> UnsafeMutableBufferPointer<Element> {
    return UnsafeMutableBufferPointer<Element>(
      start: UnsafeMutablePointer<Element>.allocate(capacity: count), count: count)
  }

  @inline(__always)
  public func swapAt(_ i: Int, _ j: Int) {
    _checkBufferIndex(i, count: count)
    _checkBufferIndex(j, count: count)
    _start._at(i)._exchange(with: _start._at(j))
  }

  /// Moves all of `source` into uninitialized memory, and returns the index after the last value.
  public func moveInitialize(fromContentsOf source: UnsafeMutableBufferPointer<Element>) -> Int {
    _checkRoom(for: source.count)
    _start.moveInitialize(from: source._start, count: source.count)
    return source.count
  }

  /// Replaces values by moving all of `source`, and returns the index after the last.
  public func moveUpdate(fromContentsOf source: UnsafeMutableBufferPointer<Element>) -> Int {
    _checkRoom(for: source.count)
    _start.moveUpdate(from: source._start, count: source.count)
    return source.count
  }

  /// Destroys the values, and leaves their memory allocated.
  @discardableResult
  public func deinitialize() -> UnsafeMutableRawBufferPointer {
    _start.deinitialize(count: count)
    return UnsafeMutableRawBufferPointer(self)
  }

  public func initializeElement(at index: Int, to value: consuming Element) {
    _checkBufferIndex(index, count: count)
    _start._at(index).initialize(to: value)
  }

  public func moveElement(from index: Int) -> Element {
    _checkBufferIndex(index, count: count)
    return _start._at(index).move()
  }

  public func deinitializeElement(at index: Int) {
    _checkBufferIndex(index, count: count)
    _start._at(index).deinitialize(count: 1)
  }

  internal func _checkRoom(for needed: Int) {
    _precondition(needed <= count, "buffer cannot contain every element from source.")
  }
}
