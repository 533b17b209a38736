/// An ordered collection with random access. Copies share their storage until one is changed.
public struct Array<Element>: RandomAccessCollection, MutableCollection, ExpressibleByArrayLiteral {
  public typealias Index = Int
  public typealias Indices = Range<Int>
  public typealias SubSequence = ArraySlice<Element>
  public typealias Iterator = IndexingIterator<Array<Element>>
  public typealias ArrayLiteralElement = Element

  internal var _storage: _ArrayHeader

  @inline(__always)
  public init() {
    _storage = _ArrayHeader._empty()
  }

  @_transparent
  public init(arrayLiteral elements: Element...) {
    self = elements
  }

  public init<S: Sequence>(_ elements: S) where S.Element == Element {
    self = elements._copyToArray()
  }

  public init(repeating repeatedValue: Element, count: Int) {
    _precondition(count >= 0, "Can't construct Array with count < 0")
    self.init(_uninitializedCount: count)
    _elements.initialize(repeating: repeatedValue, count: count)
  }

  /// Makes an array by letting `initializer` fill the start of a buffer and say how far it got.
  public init(
    unsafeUninitializedCapacity: Int,
    initializingWith initializer: (inout UnsafeMutableBufferPointer<Element>, inout Int) throws ->
      Void
  ) rethrows {
    let result = Array<Element>(_capacity: unsafeUninitializedCapacity)
    var buffer = UnsafeMutableBufferPointer<Element>(
      start: result._elements, count: unsafeUninitializedCapacity)
    var initializedCount: Int = 0
    defer {
      _precondition(
        initializedCount <= unsafeUninitializedCapacity,
        "Initialized count set to greater than specified capacity.")
      if initializedCount > 0 { result._storage.count = initializedCount }
    }
    try initializer(&buffer, &initializedCount)
    self = result
  }

  @_transparent public var count: Int { return _storage.count }

  /// How many elements the array can hold before it must move to new storage.
  public var capacity: Int { return _storage.capacity }

  @_transparent public var isEmpty: Bool { return _storage.count == 0 }

  @_transparent public var startIndex: Int { return 0 }

  @_transparent public var endIndex: Int { return _storage.count }

  @inline(__always)
  public var indices: Range<Int> { return Range<Int>(_lower: 0, upper: _storage.count) }

  @inline(__always)
  internal func _checkIndex(_ index: Int) {
    _precondition(UInt(bitPattern: index) < UInt(bitPattern: _storage.count), "Index out of range")
  }

  internal func _checkRange(_ bounds: Range<Int>) {
    _precondition(bounds.lowerBound >= 0, "Negative Array index is out of range")
    _precondition(bounds.upperBound <= _storage.count, "Array index is out of range")
  }

  public subscript(index: Int) -> Element {
    @inline(__always) unsafeAddress {
      _checkIndex(index)
      return UnsafePointer<Element>(_raw: _elements._at(index)._raw)
    }
    @inline(__always) unsafeMutableAddress {
      _makeUnique()
      _checkIndex(index)
      return _elements._at(index)
    }
  }

  public subscript(bounds: Range<Int>) -> ArraySlice<Element> {
    get {
      _checkRange(bounds)
      return ArraySlice<Element>(_array: self, firstIndex: 0, bounds: bounds)
    }
    set {
      _checkRange(bounds)
      replaceSubrange(bounds, with: newValue)
    }
  }

  @inline(__always)
  public func _nextElement(at position: inout Int) -> Element? {
    let current: Int = position
    if current >= _storage.count { return nil }
    position = current &+ 1
    return Optional<Element>.some(_elements[current])
  }

  @inline(__always)
  public mutating func swapAt(_ i: Int, _ j: Int) {
    _makeUnique()
    _checkIndex(i)
    _checkIndex(j)
    _elements._at(i)._exchange(with: _elements._at(j))
  }

  public func _copyToArray() -> [Element] {
    return self
  }

  /// Calls `body` with the elements, which stay where they are until it returns.
  @inline(__always)
  public func withUnsafeBufferPointer<R>(
    _ body: (UnsafeBufferPointer<Element>) throws -> R
  ) rethrows -> R {
    defer { Builtin.keepAlive(_storage) }
    let start = UnsafePointer<Element>(_raw: _elements._raw)
    return try body(UnsafeBufferPointer<Element>(start: start, count: count))
  }

  /// Calls `body` with the elements, which it may change.
  @inline(__always)
  public mutating func withUnsafeMutableBufferPointer<R>(
    _ body: (inout UnsafeMutableBufferPointer<Element>) throws -> R
  ) rethrows -> R {
    _makeUnique()
    var buffer = UnsafeMutableBufferPointer<Element>(start: _elements, count: count)
    return try body(&buffer)
  }
}

extension Array: @unchecked Sendable where Element: Sendable {}
