final class Noisy {
  let name: String
  init(_ name: String) { self.name = name }
  deinit { print("deinit", name) }
}
func work() {
  var item = Noisy("first")
  _ = consume item
  print("consumed")
  item = Noisy("second")
  let moved = consume item
  print(moved.name)
}
work()
