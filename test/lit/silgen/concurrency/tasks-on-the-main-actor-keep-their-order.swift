// RUN: %run | %FileCheck --match-full-lines %s
var log: [Int] = []
let tasks = (1...5).map { n in Task { @MainActor in log.append(n) } }
log.append(0)
for task in tasks { await task.value }
print(log)

// CHECK: [0, 1, 2, 3, 4, 5]
// CHECK-NOT: {{.+}}
