final class Noisy {
  let name: String
  init(_ name: String) { self.name = name }
  deinit { print("deinit", name) }
}
struct Holder {
  var count = 0
  init(_ a: Noisy, _ b: Noisy) { print("in init") }
}
func eat(_ value: consuming Noisy) { print("eating") }
func work() {
  _ = Holder(Noisy("a"), Noisy("b"))
  eat(Noisy("c"))
  print("end")
}
work()
