final class Noisy {
  let name: String
  init(_ name: String) { self.name = name }
  deinit { print("deinit", name) }
}
struct Wrapper { var item: Noisy }
final class Holder { var item = Noisy("held") }
func make(_ name: String) -> Noisy { let scratch = Noisy("scratch " + name); defer { print("deferred", scratch.name) }; return Noisy(name) }
func holder() -> Holder { Holder() }
func work() {
  var wrapper = Wrapper(item: make("a"))
  wrapper.item = make("b")
  holder().item = make("c")
  var pair = (Noisy("p0"), Noisy("p1"))
  pair = (Noisy("q0"), Noisy("q1"))
  (pair.0, pair.1) = (Noisy("r0"), Noisy("r1"))
  var optional: Noisy? = Noisy("o")
  optional = nil
  print(optional == nil, wrapper.item.name, pair.0.name)
}
work()
