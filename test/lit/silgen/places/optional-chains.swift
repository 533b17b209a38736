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
