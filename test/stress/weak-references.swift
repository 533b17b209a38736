// Threads load weak references while another lets go of the last strong one.
import Dispatch
import Synchronization

let released = Atomic(0)

final class Node: Sendable {
  let values = [1, 2, 3]

  deinit { released.add(1, ordering: .relaxed) }
}

struct Watcher: @unchecked Sendable {
  weak var node: Node?
}

let group = DispatchGroup()
for _ in 0..<1000 {
  let owner = DispatchSemaphore(value: 0)
  var node: Node? = Node()
  let watcher = Watcher(node: node)
  for _ in 0..<3 {
    DispatchQueue.global().async(group: group) {
      owner.signal()
      for _ in 0..<50 {
        let copy = watcher
        guard let strong = copy.node else { break }
        precondition(strong.values.reduce(0, +) == 6)
      }
    }
  }
  owner.wait()
  node = nil
}
group.wait()
print(released.load(ordering: .relaxed))
