// RUN: %run | %FileCheck --match-full-lines %s
import Dispatch
import Synchronization

final class Totals: Sendable {
  let sum = Mutex(0)
  let calls = Atomic(0)
}
let totals = Totals()
DispatchQueue.concurrentPerform(iterations: 1000) { number in
  totals.sum.withLock { $0 += number }
  totals.calls.add(1, ordering: .relaxed)
}
print(totals.sum.withLock { $0 }, totals.calls.load(ordering: .relaxed))
// CHECK: 499500 1000
print(totals.calls.compareExchange(expected: 1000, desired: 1, ordering: .relaxed))
// CHECK-NEXT: (exchanged: true, original: 1000)
