/// A bounds-checked view of contiguous elements, which cannot outlive them.
@safe
public struct Span<Element>: ~Escapable {
  let _buffer: UnsafeBufferPointer<Element>
  /// Keeps the elements of an array alive, however early its variable is done with.
  let _owner: [Element]?

  @_lifetime(immortal)
  init(_ buffer: UnsafeBufferPointer<Element>, owner: [Element]?) {
    _buffer = buffer
    _owner = owner
  }

  @_lifetime(immortal)
  public init() {
    self.init(UnsafeBufferPointer(start: nil, count: 0), owner: nil)
  }

  @unsafe
  @_lifetime(borrow buffer)
  public init(_unsafeElements buffer: UnsafeBufferPointer<Element>) {
    self.init(buffer, owner: nil)
  }

  public typealias Index = Int

  public var count: Int { _buffer.count }
  public var isEmpty: Bool { count == 0 }
  public var indices: Range<Int> { 0..<count }

  public subscript(position: Int) -> Element {
    _precondition(position >= 0 && position < count, "Index out of bounds")
    return self[unchecked: position]
  }

  @unsafe
  public subscript(unchecked position: Int) -> Element {
    defer { _fixLifetime(_owner) }
    return _buffer[position]
  }

  @_lifetime(copy self)
  public func extracting(_ bounds: some RangeExpression<Int>) -> Span {
    let range = bounds.relative(to: indices)
    _precondition(range.lowerBound >= 0 && range.upperBound <= count, "Index range out of bounds")
    return Span(UnsafeBufferPointer(rebasing: _buffer[range]), owner: _owner)
  }

  @_lifetime(copy self)
  public func extracting(first maxLength: Int) -> Span {
    extracting(..<_clamped(maxLength))
  }

  @_lifetime(copy self)
  public func extracting(last maxLength: Int) -> Span {
    extracting((count - _clamped(maxLength))...)
  }

  @_lifetime(copy self)
  public func extracting(droppingFirst k: Int) -> Span {
    extracting(_clamped(k)...)
  }

  @_lifetime(copy self)
  public func extracting(droppingLast k: Int) -> Span {
    extracting(..<(count - _clamped(k)))
  }

  func _clamped(_ length: Int) -> Int {
    _precondition(length >= 0, "Can't have a span of negative length")
    return min(length, count)
  }

  /// Whether both view the same elements in the same memory.
  public func isIdentical(to other: Span) -> Bool {
    _buffer.baseAddress == other._buffer.baseAddress && count == other.count
  }

  public func withUnsafeBufferPointer<R>(
    _ body: (UnsafeBufferPointer<Element>) throws -> R
  ) rethrows -> R {
    defer { _fixLifetime(_owner) }
    return try body(_buffer)
  }
}

extension Array {
  public var span: Span<Element> { Span(withUnsafeBufferPointer { $0 }, owner: self) }
}

extension ContiguousArray {
  public var span: Span<Element> { _array.span }
}

extension ArraySlice {
  public var span: Span<Element> { Span(withUnsafeBufferPointer { $0 }, owner: _array) }
}

extension UnsafeBufferPointer {
  public var span: Span<Element> { Span(_unsafeElements: self) }
}

/// Says that `dependent` lives as long as `source` is borrowed, whatever it was made from.
@unsafe
@_lifetime(borrow source)
public func _overrideLifetime<T: ~Escapable, U: ~Escapable>(_ dependent: T, borrowing source: U) -> T {
  dependent
}

/// Says that `dependent` depends on what `source` depends on, whatever it was made from.
@unsafe
@_lifetime(copy source)
public func _overrideLifetime<T: ~Escapable, U: ~Escapable>(_ dependent: T, copying source: U) -> T {
  dependent
}
