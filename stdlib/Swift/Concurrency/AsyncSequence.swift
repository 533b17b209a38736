@rethrows
public protocol AsyncIteratorProtocol<Element, Failure> {
  associatedtype Element
  associatedtype Failure: Error = any Error

  /// The next element, or `nil` at the end.
  mutating func next() async throws(Failure) -> Element?
}

extension AsyncIteratorProtocol {
  public mutating func next(isolation actor: (any Actor)?) async throws(Failure) -> Element? {
    try await next()
  }
}

/// Values that arrive over time, which `for await` goes through.
@rethrows
public protocol AsyncSequence<Element, Failure> {
  associatedtype AsyncIterator: AsyncIteratorProtocol
  associatedtype Element where AsyncIterator.Element == Element
  associatedtype Failure: Error = any Error where AsyncIterator.Failure == Failure

  func makeAsyncIterator() -> AsyncIterator
}
