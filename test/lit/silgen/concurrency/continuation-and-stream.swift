// RUN: %run | %FileCheck --match-full-lines %s
func later(_ value: Int) async -> Int {
  await withCheckedContinuation { continuation in Task.detached { continuation.resume(returning: value) } }
}
let stream = AsyncStream<Int> { continuation in
  Task { for n in 1...5 { continuation.yield(await later(n)) }; continuation.finish() }
}
print(await stream.filter { $0 % 2 == 1 }.map { $0 * $0 }.reduce(0, +))

// CHECK: 35
// CHECK-NOT: {{.+}}
