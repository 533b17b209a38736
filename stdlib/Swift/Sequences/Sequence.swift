/// A source of values, given out one at a time.
public protocol IteratorProtocol<Element> {
  associatedtype Element

  /// The next value, or `nil` once there are no more.
  mutating func next() -> Element?
}

/// A series of values that can be walked from first to last, perhaps only once.
public protocol Sequence<Element> {
  associatedtype Element
  associatedtype Iterator: IteratorProtocol where Iterator.Element == Element

  func makeIterator() -> Iterator

  /// A lower bound on the number of elements, found without consuming any.
  var underestimatedCount: Int { get }

  /// Calls `body` on the elements if they lie next to each other in memory; otherwise gives `nil`.
  func withContiguousStorageIfAvailable<R>(
    _ body: (UnsafeBufferPointer<Element>) throws -> R
  ) rethrows -> R?

  /// Whether `element` is present, for sequences that can tell without a search; otherwise `nil`.
  func _customContainsEquatableElement(_ element: Element) -> Bool?

  /// The elements as an array.
  func _copyToArray() -> [Element]

  /// Initializes the start of `buffer`, and gives the rest of the elements and how many were copied.
  func _copyContents(initializing buffer: UnsafeMutableBufferPointer<Element>) -> (Iterator, Int)
}

extension Sequence where Iterator == Self {
  public func makeIterator() -> Self {
    return self
  }
}

extension Sequence {
  public var underestimatedCount: Int { return 0 }

  public func withContiguousStorageIfAvailable<R>(
    _ body: (UnsafeBufferPointer<Element>) throws -> R
  ) rethrows -> R? {
    return nil
  }

  public func _customContainsEquatableElement(_ element: Element) -> Bool? {
    return nil
  }

  public func _copyContents(initializing buffer: UnsafeMutableBufferPointer<Element>) -> (
    Iterator, Int
  ) {
    return buffer.initialize(from: self)
  }

  public func _copyToContiguousArray() -> ContiguousArray<Element> {
    return ContiguousArray<Element>(self)
  }

  public func _copyToArray() -> [Element] {
    var result = Array<Element>(_capacity: underestimatedCount)
    for element in self { result.append(element) }
    return result
  }
}

/// The sequence of values that an iterator has left.
public struct IteratorSequence<Base: IteratorProtocol>: IteratorProtocol, Sequence {
  public typealias Element = Base.Element
  public typealias Iterator = IteratorSequence<Base>

  internal var _base: Base

  public init(_ base: Base) {
    _base = base
  }

  public mutating func next() -> Base.Element? {
    return _base.next()
  }
}
