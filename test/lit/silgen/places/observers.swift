struct Account {
  var balance = 0 {
    willSet { print("will", balance, newValue) }
    didSet { print("did", oldValue, balance); if balance < 0 { balance = 0 } }
  }
  var log: [Int] = [] { didSet { print("log", log.count) } }
  init() { balance = 1 }
  init(twice: Int) { self.init(); balance = twice * 2 }
}
class Base {
  var level = 0 { didSet { print("base", level) } }
  init() { level = 1; defer { level = 2 } }
  convenience init(level: Int) { self.init(); self.level = level }
}
class Derived: Base {
  override var level: Int { willSet { print("derived", newValue) } }
  override init() { super.init(); level = 3 }
}
var account = Account(twice: 2)
account.balance -= 10
account.log.append(account.balance)
let object: Base = Derived(level: 7)
object.level += 1
var global = 1 { didSet { print("global", oldValue, global) } }
global *= 5
func local() {
  var seen = 0
  var value = 0 { didSet { seen += value } }
  value = 2
  [1, 2].forEach { value += $0 }
  print(seen)
}
local()
