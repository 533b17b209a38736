// The algorithms that consume an async sequence. They rethrow its own errors too.

extension AsyncSequence {
  public func reduce<Result>(
    _ initialResult: Result, _ nextPartialResult: (Result, Element) async throws -> Result
  ) async rethrows -> Result {
    var result = initialResult
    for try await element in self { result = try await nextPartialResult(result, element) }
    return result
  }

  public func reduce<Result>(
    into initialResult: Result,
    _ updateAccumulatingResult: (inout Result, Element) async throws -> Void
  ) async rethrows -> Result {
    var result = initialResult
    for try await element in self { try await updateAccumulatingResult(&result, element) }
    return result
  }

  public func first(where predicate: (Element) async throws -> Bool) async rethrows -> Element? {
    for try await element in self {
      if try await predicate(element) { return element }
    }
    return nil
  }

  public func contains(where predicate: (Element) async throws -> Bool) async rethrows -> Bool {
    try await first(where: predicate) != nil
  }

  public func allSatisfy(_ predicate: (Element) async throws -> Bool) async rethrows -> Bool {
    try await !contains { try await !predicate($0) }
  }

  public func min(
    by areInIncreasingOrder: (Element, Element) async throws -> Bool
  ) async rethrows -> Element? {
    var least: Element?
    for try await element in self {
      if let known = least, try await !areInIncreasingOrder(element, known) { continue }
      least = element
    }
    return least
  }

  public func max(
    by areInIncreasingOrder: (Element, Element) async throws -> Bool
  ) async rethrows -> Element? {
    try await self.min { try await areInIncreasingOrder($1, $0) }
  }
}

extension AsyncSequence where Element: Equatable {
  public func contains(_ search: Element) async rethrows -> Bool {
    try await contains { $0 == search }
  }
}

extension AsyncSequence where Element: Comparable {
  public func min() async rethrows -> Element? { try await self.min { $0 < $1 } }

  public func max() async rethrows -> Element? { try await self.max { $0 < $1 } }
}
