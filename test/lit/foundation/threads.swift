// RUN: %run | %FileCheck --match-full-lines %s
import Foundation

final class Counter: @unchecked Sendable {
  let condition = NSCondition()
  var total = 0
  var finished = 0
}
let counter = Counter()
for _ in 0..<4 {
  Thread.detachNewThread {
    for _ in 0..<10_000 { counter.condition.withLock { counter.total += 1 } }
    counter.condition.withLock {
      counter.finished += 1
      counter.condition.signal()
    }
  }
}
counter.condition.withLock { while counter.finished < 4 { counter.condition.wait() } }
let recursive = NSRecursiveLock()
print(counter.total, recursive.withLock { recursive.try() }, Thread.isMainThread)
// CHECK: 40000 true true
setenv("GREETING", "a=b", 1)
print(ProcessInfo.processInfo.environment["GREETING"]!, ProcessInfo.processInfo.activeProcessorCount > 0)
// CHECK-NEXT: a=b true
