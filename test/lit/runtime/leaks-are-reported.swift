// RUN: %swiftc -module-name main %s -o %t
// RUN: env SWIFT_RUNTIME_LEAKS=1 %t 2>&1 | %FileCheck %s
// RUN: %swiftc -O -module-name main %s -o %t
// RUN: env SWIFT_RUNTIME_LEAKS=1 %t 2>&1 | %FileCheck %s
// A cycle is a leak. What a global variable holds is not.
final class Node { var next: Node? }

@inline(never)
func makeCycle() {
  let node = Node()
  node.next = node
}
let kept = [Node(), Node()]
makeCycle()
// CHECK: leaked: main.Node
// CHECK-NEXT: 1 leaked object
