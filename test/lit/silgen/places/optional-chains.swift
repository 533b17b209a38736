// RUN: %run | %FileCheck --match-full-lines %s
// RUN: %run-optimized | %FileCheck --match-full-lines %s
final class Link { var next: Link?; var value = 0; var tags: [String]? = [] }
func trace(_ n: Int) -> Int { print("evaluated", n); return n }
let head = Link()
head.next?.value = trace(1)
head.next = Link()
head.next?.value = trace(2)
head.next?.value += trace(3)
head.next?.tags?.append("x")
print(head.next?.value as Any, head.next?.next?.value as Any, head.next?.tags?.count ?? -1)
var action: ((Int) -> Int)?
print(action?(trace(4)) as Any)
action = { $0 * 2 }
print(action?(trace(5)) as Any)

// CHECK: evaluated 2
// CHECK-NEXT: evaluated 3
// CHECK-NEXT: Optional(5) nil 1
// CHECK-NEXT: nil
// CHECK-NEXT: evaluated 5
// CHECK-NEXT: Optional(10)
// CHECK-NOT: {{.+}}
