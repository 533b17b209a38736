// A sequence that is its own iterator, with a rethrowing `next()`, fails as its base does.
// RUN: %swiftc -typecheck -verify %s
struct Same<Base: AsyncSequence>: AsyncSequence, AsyncIteratorProtocol {
  var base: Base.AsyncIterator
  mutating func next() async rethrows -> Base.Element? { try await base.next() }
  func makeAsyncIterator() -> Self { self }
}
let quiet: Never.Type = Same<AsyncStream<Int>>.Failure.self
let loud: (any Error).Type = Same<AsyncThrowingStream<Int, any Error>>.Failure.self
