/// A view of a run of another collection's elements, under the same indices.
public struct Slice<Base: Collection>: Collection {
  public typealias Element = Base.Element
  public typealias Index = Base.Index
  public typealias Indices = Base.Indices
  public typealias SubSequence = Slice<Base>
  public typealias Iterator = IndexingIterator<Slice<Base>>

  internal var _base: Base
  internal var _start: Base.Index
  internal var _end: Base.Index

  public init(base: Base, bounds: Range<Base.Index>) {
    _base = base
    _start = bounds.lowerBound
    _end = bounds.upperBound
  }

  /// The whole collection that this is a slice of.
  public var base: Base { return _base }

  public var startIndex: Base.Index { return _start }

  public var endIndex: Base.Index { return _end }

  internal func _checkIndex(_ position: Base.Index) {
    _precondition(_start <= position && position < _end, "Index out of bounds")
  }

  public subscript(position: Base.Index) -> Base.Element {
    _checkIndex(position)
    return _base[position]
  }

  public subscript(bounds: Range<Base.Index>) -> Slice<Base> {
    _checkBounds(bounds)
    return Slice<Base>(base: _base, bounds: bounds)
  }

  public var indices: Base.Indices {
    return _base.indices[Range<Base.Index>(_lower: _start, upper: _end)]
  }

  @inline(__always)
  public func _nextElement(at position: inout Base.Index) -> Base.Element? {
    if position == _end { return nil }
    return _base._nextElement(at: &position)
  }

  public func index(after i: Base.Index) -> Base.Index {
    return _base.index(after: i)
  }

  public func index(_ i: Base.Index, offsetBy distance: Int) -> Base.Index {
    return _base.index(i, offsetBy: distance)
  }

  public func index(
    _ i: Base.Index, offsetBy distance: Int, limitedBy limit: Base.Index
  ) -> Base.Index? {
    return _base.index(i, offsetBy: distance, limitedBy: limit)
  }

  public func distance(from start: Base.Index, to end: Base.Index) -> Int {
    return _base.distance(from: start, to: end)
  }

  public func withContiguousStorageIfAvailable<R>(
    _ body: (UnsafeBufferPointer<Base.Element>) throws -> R
  ) rethrows -> R? {
    return try _base.withContiguousStorageIfAvailable({
      (whole: UnsafeBufferPointer<Base.Element>) throws -> R in
      let offset: Int = _base.distance(from: _base.startIndex, to: _start)
      return try body(whole.extracting(offset..<offset + count))
    })
  }
}

extension Slice: BidirectionalCollection where Base: BidirectionalCollection {
  public func index(before i: Base.Index) -> Base.Index {
    return _base.index(before: i)
  }
}

extension Slice: RandomAccessCollection where Base: RandomAccessCollection {}

extension Slice: MutableCollection where Base: MutableCollection {
  public subscript(position: Base.Index) -> Base.Element {
    get {
      _checkIndex(position)
      return _base[position]
    }
    set {
      _checkIndex(position)
      _base[position] = newValue
    }
  }

  public subscript(bounds: Range<Base.Index>) -> Slice<Base> {
    get {
      _checkBounds(bounds)
      return Slice<Base>(base: _base, bounds: bounds)
    }
    set { _overwrite(bounds, with: newValue) }
  }
}

extension Slice: RangeReplaceableCollection where Base: RangeReplaceableCollection {
  public init() {
    let empty = Base()
    self.init(base: empty, bounds: empty.startIndex..<empty.endIndex)
  }

  public mutating func replaceSubrange<C: Collection>(
    _ subrange: Range<Base.Index>, with newElements: C
  ) where C.Element == Base.Element {
    _checkBounds(subrange)
    // The change may invalidate every index of the base, so the bounds go through offsets.
    let offset: Int = _base.distance(from: _base.startIndex, to: _start)
    let removed: Int = _base.distance(from: subrange.lowerBound, to: subrange.upperBound)
    let newCount: Int = count - removed + newElements.count
    _base.replaceSubrange(subrange, with: newElements)
    _start = _base.index(_base.startIndex, offsetBy: offset)
    _end = _base.index(_start, offsetBy: newCount)
  }
}
