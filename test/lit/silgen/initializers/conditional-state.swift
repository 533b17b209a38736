final class Noisy {
  let name: String
  init(_ name: String) { self.name = name }
  deinit { print("deinit", name) }
}
func work(_ flag: Bool) {
  var maybe: Noisy
  let pair: (Noisy, Int)
  if flag { maybe = Noisy("early") }
  maybe = Noisy("late")
  pair.1 = 1
  guard flag else { return }
  pair.0 = maybe
  var boxed: Noisy
  if pair.1 == 2 { return }
  boxed = Noisy("boxed")
  let escaping = [{ boxed = Noisy("replaced") }]
  escaping[0]()
  print(pair.0.name, boxed.name)
}
work(true)
work(false)
struct Pair {
  let a: Noisy, b: Noisy
  init?(complete: Bool) {
    a = Noisy("a")
    if !complete { return nil }
    b = a
  }
}
print(Pair(complete: false) == nil)
