final class Noisy {
  let name: String
  init(_ name: String) { self.name = name }
  deinit { print("deinit", name) }
}
func items() -> [Noisy] { [Noisy("a"), Noisy("b"), Noisy("c")] }
func work() {
  for item in items() { print("visit", item.name) }
  print("after first")
  for item in items() where item.name == "b" { break }
  print("after second")
  var kept = items()
  kept.removeFirst()
  kept[0] = Noisy("d")
  print("end", kept.count)
}
work()
