func work<T>(_ seed: T) -> () -> String {
  var calls = 0
  func isEven(_ n: Int) -> Bool { calls += 1; return n == 0 || isOdd(n - 1) }
  func isOdd(_ n: Int) -> Bool { calls += 1; return n != 0 && isEven(n - 1) }
  func pair<U>(_ other: U, times: Int = 2) -> String { "\(seed) \(other) \(calls * times)" }
  func report() -> String { pair(isEven(3)) }
  var doubled: Int { get { calls * 2 } set { calls = newValue / 2 } }
  doubled += 4
  print(isEven(4), calls)
  return report
}
print(work("seed")())
