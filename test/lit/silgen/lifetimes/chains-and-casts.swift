final class Noisy {
  let name: String
  init(_ name: String) { self.name = name }
  deinit { print("deinit", name) }
}
extension Noisy { func next() -> Noisy { Noisy(name + "'") }; var twin: Noisy? { Noisy(name + "?") } }
func erased() -> Any { Noisy("any") }
func work() {
  print(Noisy("a").next().next().name)
  print(Noisy("b").twin?.twin?.name ?? "none")
  if let item = erased() as? Noisy { print("cast", item.name) }
  print(erased() is Noisy)
  let text = "\(Noisy("x").name) \(Noisy("y").name)"
  print(text, Noisy("l").name == Noisy("r").name)
  let chosen = text.isEmpty ? Noisy("yes") : Noisy("no")
  Noisy("unused").next()
  print("end", chosen.name)
}
work()
