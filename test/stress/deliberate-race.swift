// The control: two threads change one variable with no lock, and the sanitizer must say so.
import Dispatch

nonisolated(unsafe) var counter = 0
let group = DispatchGroup()
let started = DispatchSemaphore(value: 0)
let go = DispatchSemaphore(value: 0)
for _ in 0..<2 {
  DispatchQueue.global().async(group: group) {
    started.signal()
    go.wait()
    for _ in 0..<1_000_000 { counter += 1 }
  }
}
for _ in 0..<2 { started.wait() }
for _ in 0..<2 { go.signal() }
group.wait()
