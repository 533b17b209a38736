// Adding and removing the elements of an array.

extension Array: RangeReplaceableCollection {
  /// Makes room for `minimumCapacity` elements in all.
  public mutating func reserveCapacity(_ minimumCapacity: Int) {
    if !Builtin.isUnique(&_storage) {
      _storage = _copiedStorage(capacity: Swift.max(minimumCapacity, count))
    } else if minimumCapacity > _storage.capacity {
      _grow(toCapacity: minimumCapacity)
    }
  }

  @inline(__always)
  public mutating func append(_ newElement: __owned Element) {
    let end: Int = _storage.count
    _makeUnique(toHold: end &+ 1)
    _storage.count = end &+ 1
    _elements._at(end).initialize(to: newElement)
  }

  public mutating func append<S: Sequence>(contentsOf newElements: S) where S.Element == Element {
    let copied: Void? = newElements.withContiguousStorageIfAvailable({
      (source: UnsafeBufferPointer<Element>) -> Void in
      self._append(copying: source)
    })
    if !copied._isNone { return }
    let expected: Int = newElements.underestimatedCount
    if expected > 0 { _makeUnique(toHold: count + expected) }
    for element in newElements { append(element) }
  }

  internal mutating func _append(copying source: UnsafeBufferPointer<Element>) {
    if source.count == 0 { return }
    let end: Int = count
    _makeUnique(toHold: end + source.count)
    Builtin.copyArray(_elements._at(end), source._start, source.count, Element.self)
    _storage.count = end &+ source.count
  }

  /// Destroys the elements in `bounds`, and leaves `length` uninitialized ones in their place.
  internal mutating func _openGap(_ bounds: Range<Int>, length: Int) {
    let oldCount: Int = count
    let removed: Int = bounds.upperBound &- bounds.lowerBound
    if removed == 0 && length == 0 { return }
    let newCount: Int = oldCount &- removed + length
    _makeUnique(toHold: newCount)
    let gap: UnsafeMutablePointer<Element> = _elements._at(bounds.lowerBound)
    gap.deinitialize(count: removed)
    if length == removed { return }
    gap._at(length).moveInitialize(from: gap._at(removed), count: oldCount &- bounds.upperBound)
    _storage.count = newCount
  }

  public mutating func replaceSubrange<C: Collection>(_ subrange: Range<Int>, with newElements: C)
  where C.Element == Element {
    _precondition(subrange.lowerBound >= 0, "Array replace: subrange start is negative")
    _precondition(subrange.upperBound <= count, "Array replace: subrange extends past the end")
    let length: Int = newElements.count
    _openGap(subrange, length: length)
    let gap = UnsafeMutableBufferPointer<Element>(
      start: _elements._at(subrange.lowerBound), count: length)
    _precondition(
      gap.initialize(from: newElements).index == length,
      "invalid Collection: less than 'count' elements in collection")
  }

  public mutating func insert(_ newElement: __owned Element, at i: Int) {
    let position = Range<Int>(_lower: i, upper: i)
    _checkRange(position)
    _openGap(position, length: 1)
    _elements._at(i).initialize(to: newElement)
  }

  @discardableResult
  public mutating func remove(at index: Int) -> Element {
    _makeUnique()
    _checkIndex(index)
    let slot: UnsafeMutablePointer<Element> = _elements._at(index)
    let element: Element = slot.move()
    let newCount: Int = count &- 1
    slot.moveInitialize(from: slot._at(1), count: newCount &- index)
    _storage.count = newCount
    return element
  }

  /// Removes and returns the last element, which must exist.
  @discardableResult @inline(__always)
  public mutating func removeLast() -> Element {
    _makeUnique()
    let last: Int = _storage.count &- 1
    _precondition(last >= 0, "Can't remove last element from an empty collection")
    _storage.count = last
    return _elements._at(last).move()
  }

  /// Removes and returns the last element, or gives `nil` if there is none.
  @inline(__always)
  public mutating func popLast() -> Element? {
    if _storage.count <= 0 { return nil }
    return Optional<Element>.some(removeLast())
  }

  public mutating func removeAll(keepingCapacity keepCapacity: Bool = false) {
    if !keepCapacity {
      _storage = _ArrayHeader._empty()
    } else if Builtin.isUnique(&_storage) {
      _openGap(indices, length: 0)
    } else {
      self = Array<Element>(_capacity: capacity)
    }
  }

  public static func + (lhs: Array<Element>, rhs: Array<Element>) -> Array<Element> {
    if rhs.isEmpty { return lhs }
    if lhs.isEmpty { return rhs }
    let result = Array<Element>(_uninitializedCount: lhs.count + rhs.count)
    Builtin.copyArray(result._elements, lhs._elements, lhs.count, Element.self)
    Builtin.copyArray(result._elements._at(lhs.count), rhs._elements, rhs.count, Element.self)
    return result
  }

  public static func += (lhs: inout Array<Element>, rhs: Array<Element>) {
    lhs.append(contentsOf: rhs)
  }
}
