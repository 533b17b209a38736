final class Noisy {
  let name: String
  init(_ name: String) { self.name = name }
  deinit { print("deinit", name) }
}
func name(of value: Noisy) -> String { value.name }
func pair(_ a: Noisy, _ b: Noisy) { print("pair") }
func show(_ text: String) { print("show", text) }
func work() {
  show(name(of: Noisy("argument")))
  pair(Noisy("first"), Noisy("second"))
  show(Noisy("base").name)
  if Noisy("condition").name.isEmpty { print("empty") } else { print("not empty") }
  let (kept, _) = (Noisy("kept"), Noisy("dropped"))
  print("end", kept.name)
}
work()

final class Ignored {
  let n: Int
  init(_ n: Int) { self.n = n; print("make", n) }
  deinit { print("drop", n) }
}
func ignoredPair() -> (Ignored, Ignored) { (Ignored(3), Ignored(4)) }
_ = (Ignored(1), Ignored(2))
_ = ignoredPair()
