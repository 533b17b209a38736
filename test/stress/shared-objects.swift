// Threads share objects, copy-on-write storage, lazy globals and metadata that none has made yet.
import Dispatch
import Synchronization

protocol Shape: Sendable {
  var area: Int { get }
}

struct Scaled<Base: Shape>: Shape {
  let base: Base
  let padding = (1, 2, 3, 4)
  var area: Int { base.area + 1 }
}

final class Square: Shape {
  static let unit = Square()

  let area = 1
}

func nest(_ shape: some Shape, depth: Int) -> any Shape {
  depth == 0 ? shape : nest(Scaled(base: shape), depth: depth - 1)
}

let words = (0..<50).map { "word number \($0) of the shared list" }
let slots = Mutex([Square?](repeating: nil, count: 4))
let sum = Atomic(0)
let queue = DispatchQueue(label: "tally")
nonisolated(unsafe) var tally = 0

DispatchQueue.concurrentPerform(iterations: 4000) { number in
  var copy = words
  copy[number % 50] += "!"
  let shape: Any = nest(Square.unit, depth: number % 12)
  precondition(!"\(type(of: shape))".isEmpty)
  sum.add((shape as? any Shape)!.area + copy.count, ordering: .relaxed)
  // What one thread allocates, another frees.
  let fresh = Square()
  let old = slots.withLock { exchange(&$0[number % 4], with: fresh) }
  queue.async { tally += old?.area ?? 1 }
}
print(sum.load(ordering: .relaxed), queue.sync { tally })
