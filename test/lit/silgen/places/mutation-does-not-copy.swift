final class Storage { var value = 0 }
struct Shared {
  var storage = Storage()
  mutating func bump() { print(isKnownUniquelyReferenced(&storage) ? "unique" : "shared") }
}
protocol Holding { var item: Shared { get set } }
struct Plain: Holding { var item = Shared() }
class Object: Holding { var item = Shared() }
class Subclass: Object { override var item: Shared { didSet {} } }
struct Lending {
  var stored = Shared()
  var item: Shared { _read { yield stored } _modify { yield &stored } }
}
func generic<T: Holding>(_ holder: inout T) { holder.item.bump() }
func work() {
  var array = [[Shared()]], optional: Shared? = Shared(), table = [1: Shared()]
  array[0][array.count - 1].bump()
  optional?.bump()
  optional!.bump()
  table[1]?.bump()
  table[1, default: Shared()].bump()
  var plain = Plain(), object = Object(), any: any Holding = Plain(), lending = Lending()
  generic(&plain)
  generic(&object)
  any.item.bump()
  lending.item.bump()
}
work()
