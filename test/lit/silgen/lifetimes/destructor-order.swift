final class Noisy {
  let name: String
  init(_ name: String) { self.name = name }
  deinit { print("deinit", name) }
}
class Base {
  let first = Noisy("base first"), second = Noisy("base second")
  deinit { print("Base.deinit") }
}
class Derived: Base {
  let third = Noisy("derived")
  deinit {
    defer { print("deferred") }
    if third.name.count > 1 { return }
    print("not reached")
  }
}
func work() { _ = Derived() }
work()
