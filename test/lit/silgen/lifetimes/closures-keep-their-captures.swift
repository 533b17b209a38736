final class Noisy {
  let name: String
  init(_ name: String) { self.name = name }
  deinit { print("deinit", name) }
}
func run(_ body: () -> Void) { body(); print("ran") }
func make() -> () -> Void {
  let first = Noisy("first"), second = Noisy("second")
  var third = Noisy("third")
  third = Noisy("fourth")
  return { print(second.name, first.name, third.name) }
}
func work() {
  var action: (() -> Void)? = make()
  action?()
  action = nil
  run { [item = Noisy("listed")] in print(item.name) }
  let stored = { [item = Noisy("stored")] in print(item.name) }
  stored()
  make()()
  print("end")
}
work()
