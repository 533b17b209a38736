// An iterator and a sequence that hide the type they wrap.

/// An iterator of any type. Copies share their position.
public struct AnyIterator<Element>: IteratorProtocol, Sequence {
  public typealias Iterator = AnyIterator<Element>

  internal let _next: () -> Element?

  public init<I: IteratorProtocol>(_ base: I) where I.Element == Element {
    var iterator: I = base
    _next = { () -> Element? in iterator.next() }
  }

  /// Makes an iterator whose `next()` calls `body`.
  public init(_ body: @escaping () -> Element?) {
    _next = body
  }

  public func next() -> Element? {
    return _next()
  }
}

/// A sequence of any type.
public struct AnySequence<Element>: Sequence {
  public typealias Iterator = AnyIterator<Element>

  internal let _makeIterator: () -> AnyIterator<Element>

  public init<S: Sequence>(_ base: S) where S.Element == Element {
    _makeIterator = { () -> AnyIterator<Element> in AnyIterator<Element>(base.makeIterator()) }
  }

  /// Makes a sequence whose `makeIterator()` calls `makeUnderlyingIterator`.
  public init<I: IteratorProtocol>(_ makeUnderlyingIterator: @escaping () -> I)
  where I.Element == Element {
    _makeIterator = { () -> AnyIterator<Element> in AnyIterator<Element>(makeUnderlyingIterator()) }
  }

  public func makeIterator() -> AnyIterator<Element> {
    return _makeIterator()
  }

  public func dropFirst(_ k: Int = 1) -> AnySequence<Element> {
    return AnySequence<Element>(DropFirstSequence<AnySequence<Element>>(self, dropping: k))
  }

  public func prefix(_ maxLength: Int = 1) -> AnySequence<Element> {
    return AnySequence<Element>(PrefixSequence<AnySequence<Element>>(self, maxLength: maxLength))
  }
}
