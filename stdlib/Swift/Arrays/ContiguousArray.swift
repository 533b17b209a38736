/// An array whose elements always lie next to each other in memory, as those of `Array` do too.
public struct ContiguousArray<Element>: RandomAccessCollection, MutableCollection,
  RangeReplaceableCollection, ExpressibleByArrayLiteral
{
  public typealias Index = Int
  public typealias Indices = Range<Int>
  public typealias SubSequence = ArraySlice<Element>
  public typealias Iterator = IndexingIterator<ContiguousArray<Element>>
  public typealias ArrayLiteralElement = Element

  internal var _array: [Element]

  public init() {
    _array = Array<Element>()
  }

  public init(arrayLiteral elements: Element...) {
    _array = elements
  }

  public init<S: Sequence>(_ elements: S) where S.Element == Element {
    _array = elements._copyToArray()
  }

  public init(repeating repeatedValue: Element, count: Int) {
    _array = Array<Element>(repeating: repeatedValue, count: count)
  }

  public init(
    unsafeUninitializedCapacity: Int,
    initializingWith initializer: (inout UnsafeMutableBufferPointer<Element>, inout Int) throws ->
      Void
  ) rethrows {
    _array = try Array<Element>(
      unsafeUninitializedCapacity: unsafeUninitializedCapacity, initializingWith: initializer)
  }

  public var startIndex: Int { return 0 }

  public var endIndex: Int { return _array.count }

  public var count: Int { return _array.count }

  public var capacity: Int { return _array.capacity }

  public subscript(index: Int) -> Element {
    @inline(__always) unsafeAddress {
      _array._checkIndex(index)
      return UnsafePointer<Element>(_raw: _array._elements._at(index)._raw)
    }
    @inline(__always) unsafeMutableAddress {
      _array._makeUnique()
      _array._checkIndex(index)
      return _array._elements._at(index)
    }
  }

  public subscript(bounds: Range<Int>) -> ArraySlice<Element> {
    get { return _array[bounds] }
    set { _array[bounds] = newValue }
  }

  @inline(__always)
  public func _nextElement(at position: inout Int) -> Element? {
    return _array._nextElement(at: &position)
  }

  public mutating func swapAt(_ i: Int, _ j: Int) {
    _array.swapAt(i, j)
  }

  public mutating func replaceSubrange<C: Collection>(_ subrange: Range<Int>, with newElements: C)
  where C.Element == Element {
    _array.replaceSubrange(subrange, with: newElements)
  }

  public mutating func reserveCapacity(_ minimumCapacity: Int) {
    _array.reserveCapacity(minimumCapacity)
  }

  @inline(__always)
  public mutating func append(_ newElement: __owned Element) {
    _array.append(newElement)
  }

  public mutating func append<S: Sequence>(contentsOf newElements: S) where S.Element == Element {
    _array.append(contentsOf: newElements)
  }

  @discardableResult
  public mutating func remove(at index: Int) -> Element {
    return _array.remove(at: index)
  }

  public func _copyToArray() -> [Element] {
    return _array
  }

  public func withUnsafeBufferPointer<R>(
    _ body: (UnsafeBufferPointer<Element>) throws -> R
  ) rethrows -> R {
    return try _array.withUnsafeBufferPointer(body)
  }

  public mutating func withUnsafeMutableBufferPointer<R>(
    _ body: (inout UnsafeMutableBufferPointer<Element>) throws -> R
  ) rethrows -> R {
    return try _array.withUnsafeMutableBufferPointer(body)
  }
}

extension ContiguousArray: Sendable where Element: Sendable {}
