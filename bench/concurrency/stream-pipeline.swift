// Three tasks pass 300,000 numbers along async streams.
func numbers(upTo limit: Int) -> AsyncStream<Int> {
  let (stream, continuation) = AsyncStream.makeStream(of: Int.self)
  Task {
    for number in 0..<limit {
      continuation.yield(number)
      if number % 1000 == 0 { await Task.yield() }
    }
    continuation.finish()
  }
  return stream
}

func checksum() async -> Int {
  let (squares, continuation) = AsyncStream.makeStream(of: Int.self)
  Task {
    for await number in numbers(upTo: 300_000) where number % 3 != 0 {
      continuation.yield(number * number)
    }
    continuation.finish()
  }
  return await squares.map { $0 % 1009 }.reduce(0, +)
}

print(await checksum())
