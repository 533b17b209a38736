final class Node {
  var next: Node?
  init(next: Node?) { self.next = next }
}
func work() {
  var head: Node?
  for _ in 0..<500_000 { head = Node(next: head) }
  head = nil
  print("released")
}
work()
