final class Noisy {
  let name: String
  init(_ name: String) { self.name = name }
  deinit { print("deinit", name) }
}
struct Failure: Error { let step: Int }
func step(_ n: Int, failAt: Int) throws -> Noisy {
  if n == failAt { throw Failure(step: n) }
  return Noisy("step \(n)")
}
func work(failAt: Int) throws {
  let first = try step(1, failAt: failAt)
  defer { print("deferred after", first.name) }
  let both = [try step(2, failAt: failAt), try step(3, failAt: failAt)]
  print(both.count)
}
for n in 1...3 {
  do { try work(failAt: n) } catch let failure as Failure { print("caught", failure.step) }
}
