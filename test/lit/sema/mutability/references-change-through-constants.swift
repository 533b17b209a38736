// RUN: %swiftc -typecheck -verify %s
final class Node {
  var next: Node?
  var tags: [String] = []
}
func link(_ node: Node) {
  node.next = Node()
  node.next?.tags.append("second")
}
