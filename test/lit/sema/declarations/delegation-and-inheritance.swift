// RUN: %swiftc %s -o %t && %t | FileCheck %s
actor Account {
  let balance: Int
  init(balance: Int) { self.balance = balance }
  init() { self.init(balance: 4) }
}
print(Account().balance) // CHECK: 4

protocol Tame {}
extension Int: Tame {}
class Horse<Rider> {
  init() { print("wild") }
  init() where Rider: Tame { print("tame") }
}
class Pony<Rider>: Horse<Rider> {}
_ = Pony<Int>() // CHECK: tame
_ = Pony<String>() // CHECK: wild

@TaskLocal var depth = 1
$depth.withValue(2) { print(depth) } // CHECK: 2

struct Passing<Base: AsyncIteratorProtocol>: AsyncIteratorProtocol {
  var base: Base
  mutating func next() async rethrows -> Base.Element? { try await base.next() }
}
print(Passing<AsyncStream<Int>.Iterator>.Failure.self) // CHECK: Never
