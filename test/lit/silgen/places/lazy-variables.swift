// RUN: %run | %FileCheck --match-full-lines %s
// RUN: %run-optimized | %FileCheck --match-full-lines %s
func compute(_ label: String) -> Int { print("computing", label); return label.count }
struct Value { var base = 1; lazy var total = base + compute("struct") }
class Object { lazy var items = [compute("class")]; lazy var count: Int = { self.items.count }() }
enum Table { static let first = compute("static"); static var second = first + 1 }
var value = Value()
print("made")
print(value.total, value.total)
let object = Object()
object.items.append(2)
print(object.count, Table.second, Table.first)
func local() {
  lazy var late = compute("local")
  print("before")
  print(late + late)
}
local()

// CHECK: made
// CHECK-NEXT: computing struct
// CHECK-NEXT: 7 7
// CHECK-NEXT: computing class
// CHECK-NEXT: computing static
// CHECK-NEXT: 2 7 6
// CHECK-NEXT: before
// CHECK-NEXT: computing local
// CHECK-NEXT: 10
// CHECK-NOT: {{.+}}
