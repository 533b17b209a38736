final class Noisy {
  let name: String
  init(_ name: String) { self.name = name }
  deinit { print("deinit", name) }
}
func find(_ name: String) -> Noisy? { Noisy(name) }
func work() {
  if let a = find("a"), let b = find("b"), a.name == b.name { print("same") } else { print("differ") }
  if let _ = find("c") { print("found") }
  guard let d = find("d") else { return }
  var count = 0
  while let e = find("e\(count)"), count < 2 {
    count += 1
    print("loop", e.name)
  }
  print("end", d.name)
}
work()
