func trace(_ label: String) -> Int { print("init", label); return label.count }
class Registry {
  static var total = trace("total") { willSet { print("will", newValue) } didSet { if total > 9 { total = 9 } } }
  static let (low, high) = (trace("low"), trace("high"))
  class var name: String { get { "base" } set { print("base set", newValue) } }
  static subscript(key: Int) -> Int { get { total + key } set { total = newValue } }
  static weak var current: Registry?
}
class Special: Registry { override class var name: String { get { "special " + super.name } set { super.name = newValue + "!" } } }
print("start")
Registry.total = trace("value")
Registry[1] += 20
let kind: Registry.Type = Special.self
kind.name += "?"
do { let one = Special(); Special.current = one; print(Registry.current === one) }
print(Registry.high, Registry.low, kind.total, Registry.current == nil)
