// RUN: %swiftc %s -o %t && not --crash %t 2>&1 | %FileCheck %s
final class Ledger {
  var total = 0, count = 0
  func add(to value: inout Int) { value += total + 1 }
}
let ledger = Ledger(), other = Ledger()
ledger.add(to: &ledger.count)
ledger.add(to: &other.total)
print("apart", ledger.count, other.total)
ledger.add(to: &ledger.total)
// CHECK: apart 1 1
// CHECK: Fatal access conflict detected.
