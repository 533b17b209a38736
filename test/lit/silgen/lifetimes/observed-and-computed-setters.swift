final class Noisy {
  let name: String
  init(_ name: String) { self.name = name }
  deinit { print("deinit", name) }
}
final class Holder {
  var observed = Noisy("o1") { willSet { print("will") } didSet { print("did", oldValue.name) } }
  var simple = Noisy("s1") { didSet { print("simple") } }
  var computed: Noisy { get { Noisy("got") } set { print("set", newValue.name) } }
}
func touch(_ item: inout Noisy) { print("touch") }
func work() {
  let holder = Holder()
  holder.observed = Noisy("o2")
  holder.simple = Noisy("s2")
  holder.computed = Noisy("c")
  touch(&holder.computed)
  print("end")
}
work()
