struct Failure: Error {}

await withThrowingTaskGroup(of: Int.self) { group in
  group.addTask { throw Failure() }
  var iterator = group.makeAsyncIterator()
  print((try? await iterator.next()) == nil)
  group.addTask { 1 }
  print(try! await iterator.next() as Any, try! await group.next() as Any)
}
