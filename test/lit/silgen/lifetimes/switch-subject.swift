final class Noisy {
  let name: String
  init(_ name: String) { self.name = name }
  deinit { print("deinit", name) }
}
enum Parcel { case one(Noisy), two(Noisy, Noisy), empty }
func make(_ n: Int) -> Parcel { n == 1 ? .one(Noisy("x")) : .two(Noisy("l"), Noisy("r")) }
func work(_ n: Int) {
  switch make(n) {
  case .one: print("one")
  case .two(let left, _): print("two", left.name)
  case .empty: print("empty")
  }
  print("after")
}
work(1)
work(2)
