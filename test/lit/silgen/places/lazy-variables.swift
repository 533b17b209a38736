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
