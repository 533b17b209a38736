// RUN: %run | %FileCheck --match-full-lines %s
// RUN: %run-optimized | %FileCheck --match-full-lines %s
var seed = 1
func next(_ bound: Int) -> Int {
  seed = seed * 48271 % 2_147_483_647
  return seed % bound
}
var failures = 0
for count in Array(0...140) + [1000, 4097] {
  let items = (0..<count).map { (key: next(20), place: "\($0)", order: $0) }
  let sorted = items.sorted { $0.key < $1.key }
  let expected = (0..<20).flatMap { key in items.filter { $0.key == key } }
  if sorted.map({ $0.place }) != expected.map({ $0.place }) { failures += 1 }
}
let falling = (0..<200).map { (key: -$0 / 2, order: $0) }
if falling.sorted(by: { $0.key < $1.key }).prefix(2).map({ $0.order }) != [198, 199] { failures += 1 }
if Array(0..<101).sorted(by: >) != (0..<101).reversed() { failures += 1 }
print(failures)
// CHECK: 0

// A comparison that throws loses no element.
struct Stop: Error {}
var words = (0..<300).map { _ in "a long enough word \(next(1000))" }
let all = words.sorted()
var budget = 1500
try? words.sort {
  budget -= 1
  if budget == 0 { throw Stop() }
  return $0 < $1
}
print(budget, words.sorted() == all)
// CHECK-NEXT: 0 true
