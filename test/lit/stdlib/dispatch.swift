// RUN: %run | %FileCheck --match-full-lines %s
import Dispatch
import Glibc

nonisolated(unsafe) var log: [Int] = []
let serial = DispatchQueue(label: "serial")
for number in 0..<200 { serial.async { log.append(number) } }
print(serial.sync { log == Array(0..<200) })
// CHECK: true

let readers = DispatchQueue(label: "readers", attributes: .concurrent)
let group = DispatchGroup()
for _ in 0..<100 { readers.async(group: group, flags: .barrier) { log.removeLast() } }
group.wait()
print(readers.sync { log.count })
// CHECK-NEXT: 100

let gate = DispatchSemaphore(value: 0)
print(gate.wait(timeout: .now() + .milliseconds(5)))
// CHECK-NEXT: timedOut
let cancelled = DispatchWorkItem { log.removeAll() }
cancelled.cancel()
serial.async(execute: cancelled)
serial.asyncAfter(deadline: .now() + 0.01) { gate.signal() }
print(gate.wait(timeout: .now() + 60), log.count)
// CHECK-NEXT: success 100

DispatchQueue.global().async(group: group) { log = [1] }
group.notify(queue: .main) {
  print("on main", log)
  exit(0)
}
// CHECK-NEXT: on main [1]
dispatchMain()
