// RUN: %swiftc -typecheck -verify %s
func total(_ numbers: any AsyncSequence<Int, Never>, _ risky: any AsyncSequence<Int, any Error>) async {
  for await number in numbers { print(number + 1) }
  for await _ in risky {} // expected-error {{not marked with 'try'}}
}
func each(_ work: @escaping @Sendable () async throws -> Int) async rethrows {
  try await withThrowingTaskGroup(of: Int.self) { group in
    group.addTask { try await work() }
    print(try await group.next() ?? 0)
    for try await result in group { print(result) }
  }
}
