/// A run of an array's elements, under the same indices and in the same storage.
public struct ArraySlice<Element>: RandomAccessCollection, MutableCollection,
  RangeReplaceableCollection, ExpressibleByArrayLiteral
{
  public typealias Index = Int
  public typealias Indices = Range<Int>
  public typealias SubSequence = ArraySlice<Element>
  public typealias Iterator = IndexingIterator<ArraySlice<Element>>
  public typealias ArrayLiteralElement = Element

  internal var _array: [Element]
  /// The index that the first element of `_array` has. It is not zero after a slice was copied out.
  internal var _firstIndex: Int
  internal var _start: Int
  internal var _end: Int

  @inline(__always)
  internal init(_array array: [Element], firstIndex: Int, bounds: Range<Int>) {
    _array = array
    _firstIndex = firstIndex
    _start = bounds.lowerBound
    _end = bounds.upperBound
  }

  internal init(_whole array: [Element]) {
    self.init(_array: array, firstIndex: 0, bounds: array.indices)
  }

  public init() {
    self.init(_whole: Array<Element>())
  }

  public init(arrayLiteral elements: Element...) {
    self.init(_whole: elements)
  }

  public init<S: Sequence>(_ elements: S) where S.Element == Element {
    self.init(_whole: elements._copyToArray())
  }

  public init(repeating repeatedValue: Element, count: Int) {
    self.init(_whole: Array<Element>(repeating: repeatedValue, count: count))
  }

  @_transparent public var startIndex: Int { return _start }

  @_transparent public var endIndex: Int { return _end }

  @_transparent public var count: Int { return _end &- _start }

  /// How many elements the slice can hold before it must move to new storage.
  public var capacity: Int { return _reachesEnd ? _array.capacity - (_start - _firstIndex) : count }

  private var _reachesEnd: Bool { return _end &- _firstIndex == _array.count }

  @_transparent
  internal func _address(of index: Int) -> UnsafeMutablePointer<Element> {
    return _array._elements._at(index &- _firstIndex)
  }

  @inline(__always)
  private func _checkIndex(_ index: Int) {
    _precondition(Builtin.and(_start <= index, index < _end), "Index out of bounds")
  }

  private func _checkRange(_ bounds: Range<Int>) {
    _precondition(
      bounds.lowerBound >= _start, "ArraySlice index is out of range (before startIndex)")
    _precondition(bounds.upperBound <= _end, "ArraySlice index is out of range")
  }

  /// Moves to storage of its own, which holds nothing else.
  @inline(never)
  private mutating func _copyOut() {
    _array = Array<Element>(_copying: _address(of: _start), count: count)
    _firstIndex = _start
  }

  @inline(__always)
  private mutating func _makeUnique() {
    if _slowPath(!Builtin.isUnique(&_array._storage)) { _copyOut() }
  }

  /// Makes `_array` unshared and end where the slice does, so that edits can go straight to it.
  /// Elements before the slice are let go once they outnumber it, as happens in a queue.
  private mutating func _prepareToEdit() {
    if !Builtin.isUnique(&_array._storage) || !_reachesEnd || _start &- _firstIndex > count {
      _copyOut()
    }
  }

  public subscript(index: Int) -> Element {
    @inline(__always) unsafeAddress {
      _checkIndex(index)
      return UnsafePointer<Element>(_raw: _address(of: index)._raw)
    }
    @inline(__always) unsafeMutableAddress {
      _checkIndex(index)
      _makeUnique()
      return _address(of: index)
    }
  }

  public subscript(bounds: Range<Int>) -> ArraySlice<Element> {
    get {
      _checkRange(bounds)
      return ArraySlice<Element>(_array: _array, firstIndex: _firstIndex, bounds: bounds)
    }
    set { replaceSubrange(bounds, with: newValue) }
  }

  @inline(__always)
  public func _nextElement(at position: inout Int) -> Element? {
    let current: Int = position
    if current >= _end { return nil }
    position = current &+ 1
    return Optional<Element>.some(_address(of: current).pointee)
  }

  public mutating func replaceSubrange<C: Collection>(_ subrange: Range<Int>, with newElements: C)
  where C.Element == Element {
    _checkRange(subrange)
    _prepareToEdit()
    let bounds = Range<Int>(
      _lower: subrange.lowerBound &- _firstIndex, upper: subrange.upperBound &- _firstIndex)
    _array.replaceSubrange(bounds, with: newElements)
    _end = _firstIndex &+ _array.count
  }

  public mutating func append(_ newElement: __owned Element) {
    _prepareToEdit()
    _array.append(newElement)
    _end &+= 1
  }

  public mutating func reserveCapacity(_ minimumCapacity: Int) {
    _prepareToEdit()
    _array.reserveCapacity(minimumCapacity + (_start - _firstIndex))
  }

  public func _copyToArray() -> [Element] {
    if count == _array.count { return _array }
    return Array<Element>(_copying: _address(of: _start), count: count)
  }

  /// Calls `body` with the elements, indexed from zero.
  @inline(__always)
  public func withUnsafeBufferPointer<R>(
    _ body: (UnsafeBufferPointer<Element>) throws -> R
  ) rethrows -> R {
    defer { Builtin.keepAlive(_array) }
    let start = UnsafePointer<Element>(_raw: _address(of: _start)._raw)
    return try body(UnsafeBufferPointer<Element>(start: start, count: count))
  }

  /// Calls `body` with the elements, indexed from zero, which it may change.
  @inline(__always)
  public mutating func withUnsafeMutableBufferPointer<R>(
    _ body: (inout UnsafeMutableBufferPointer<Element>) throws -> R
  ) rethrows -> R {
    _makeUnique()
    var buffer = UnsafeMutableBufferPointer<Element>(start: _address(of: _start), count: count)
    return try body(&buffer)
  }
}

extension ArraySlice: Sendable where Element: Sendable {}
