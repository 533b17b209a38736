// RUN: %run | %FileCheck %s
// Temporaries of an opened type reuse their stack memory: these rounds would need over 30 MB.
protocol Counter {
  var total: Int { get }
  func advanced() -> Self
}
struct Small: Counter {
  var total = 0
  func advanced() -> Small { Small(total: total + 1) }
}
struct Large: Counter {
  var total = 0
  var padding = (0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0)
  func advanced() -> Large { Large(total: total + 2) }
}

func run(_ first: any Counter, _ second: any Counter) -> Int {
  var sum = 0
  var round = 0
  while round < 500_000 {
    sum += (round % 2 == 0 ? first : second).advanced().total
    round += 1
  }
  return sum
}
print(run(Small(), Large()))
// CHECK: 750000
