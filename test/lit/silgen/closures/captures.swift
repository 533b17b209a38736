final class Noisy {
  let name: String
  init(_ name: String) { self.name = name }
  deinit { print("deinit", name) }
}
func makeCounter() -> (next: () -> Int, reset: () -> Void) {
  var count = 0
  let witness = Noisy("captured")
  return ({ count += 1; return count + witness.name.count * 0 }, { count = 0 })
}
func work() {
  let counter = makeCounter()
  print(counter.next(), counter.next())
  counter.reset()
  var value = 1
  let snapshot = { [value] in value }, live = { value }
  value = 2
  print(counter.next(), snapshot(), live())
  var makers: [() -> Int] = []
  for i in 0..<3 { var square = i * i; makers.append { square += 1; return square } }
  print(makers.map { $0() }, makers.map { $0() })
}
work()
