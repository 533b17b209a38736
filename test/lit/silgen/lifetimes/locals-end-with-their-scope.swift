final class Noisy {
  let name: String
  init(_ name: String) { self.name = name }
  deinit { print("deinit", name) }
}
func work() {
  let a = Noisy("a")
  var b = Noisy("b")
  do {
    let c = Noisy("c")
    print("inner", c.name)
  }
  b = Noisy("b2")
  _ = Noisy("ignored")
  print("end", a.name, b.name)
}
work()
