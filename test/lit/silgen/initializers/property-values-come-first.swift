func trace(_ label: String) -> Int { print(label); return label.count }
class Base { var a = trace("base a"); init(_ n: Int = trace("default")) { print("base body"); hook() }; func hook() { print("base hook") } }
class Derived: Base {
  var b = trace("derived b"), (c, d) = (trace("c"), trace("dd"))
  let e: Int
  init() { print("derived body"); e = trace("e"); super.init(trace("argument")); print("done") }
  override func hook() { print("hook", b, c, d, e) }
}
class Leaf: Derived { var f = trace("leaf f") }
struct Value<T> { var x = trace("x"), y = trace("y"); var items: [T] = [] }
extension Value where T == Int { init(only item: Int) { items = [item] } }
_ = Leaf()
print(Value<Int>(y: trace("given")).x, Value(only: 3).items)
