final class Noisy {
  let name: String
  init(_ name: String) { self.name = name }
  deinit { print("deinit", name) }
}
struct Failure: Error {}
class Base {
  let first: Noisy
  let second: Noisy
  init(failAt step: Int) throws {
    first = Noisy("first")
    if step == 2 { throw Failure() }
    second = Noisy("second")
    if step == 3 { throw Failure() }
  }
  deinit { print("Base.deinit") }
}
class Derived: Base {
  let own: Noisy
  init?(step: Int) throws {
    if step == 0 { return nil }
    own = Noisy("own")
    if step == 1 { return nil }
    try super.init(failAt: step)
    if step == 4 { return nil }
  }
  convenience init?(checked step: Int) {
    try? self.init(step: step)
    if step == 5 { return nil }
  }
  deinit { print("Derived.deinit") }
}
for step in 0...6 {
  print("step", step)
  print(Derived(checked: step) == nil)
}
