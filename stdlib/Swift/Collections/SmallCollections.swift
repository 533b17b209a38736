// Collections that need no storage on the heap: of none, of one, and of one repeated.

/// A collection with no elements.
public struct EmptyCollection<Element>: RandomAccessCollection, MutableCollection, Equatable {
  public typealias Index = Int
  public typealias Indices = Range<Int>
  public typealias SubSequence = EmptyCollection<Element>

  public struct Iterator: IteratorProtocol, Sequence {
    public init() {}

    public mutating func next() -> Element? {
      return nil
    }
  }

  public init() {}

  public func makeIterator() -> Iterator {
    return Iterator()
  }

  public var startIndex: Int { return 0 }

  public var endIndex: Int { return 0 }

  public subscript(position: Int) -> Element {
    get { _preconditionFailure("Index out of range") }
    set { _preconditionFailure("Index out of range") }
  }

  public subscript(bounds: Range<Int>) -> EmptyCollection<Element> {
    get {
      _checkBounds(bounds)
      return self
    }
    set { _checkBounds(bounds) }
  }

  public static func == (lhs: EmptyCollection<Element>, rhs: EmptyCollection<Element>) -> Bool {
    return true
  }
}

/// A collection with exactly one element.
public struct CollectionOfOne<Element>: RandomAccessCollection, MutableCollection {
  public typealias Index = Int
  public typealias Indices = Range<Int>
  public typealias SubSequence = Slice<CollectionOfOne<Element>>

  internal var _element: Element

  public struct Iterator: IteratorProtocol {
    internal var _element: Element?

    public mutating func next() -> Element? {
      return _element.take()
    }
  }

  public init(_ element: Element) {
    _element = element
  }

  public func makeIterator() -> Iterator {
    return Iterator(_element: Optional<Element>.some(_element))
  }

  public var startIndex: Int { return 0 }

  public var endIndex: Int { return 1 }

  public subscript(position: Int) -> Element {
    get {
      _precondition(position == 0, "Index out of range")
      return _element
    }
    set {
      _precondition(position == 0, "Index out of range")
      _element = newValue
    }
  }
}

/// A collection of `n` copies of `element`.
public func repeatElement<T>(_ element: T, count n: Int) -> Repeated<T> {
  _precondition(n >= 0, "Repetition count should be non-negative")
  return Repeated<T>(count: n, repeatedValue: element)
}

/// The result of `repeatElement(_:count:)`.
public struct Repeated<Element>: RandomAccessCollection {
  public typealias Index = Int
  public typealias Indices = Range<Int>
  public typealias SubSequence = Slice<Repeated<Element>>
  public typealias Iterator = IndexingIterator<Repeated<Element>>

  public let count: Int
  public let repeatedValue: Element

  public var startIndex: Int { return 0 }

  public var endIndex: Int { return count }

  public subscript(position: Int) -> Element {
    _precondition(position >= 0 && position < count, "Index out of range")
    return repeatedValue
  }
}
