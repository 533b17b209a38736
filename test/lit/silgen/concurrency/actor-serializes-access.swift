// RUN: %run | %FileCheck --match-full-lines %s
// RUN: %run-optimized | %FileCheck --match-full-lines %s
actor Counter {
  private(set) var count = 0
  func add() { count += 1 }
}
let counter = Counter()
await withTaskGroup(of: Void.self) { group in
  for _ in 0..<8 { group.addTask { for _ in 0..<5000 { await counter.add() } } }
}
print(await counter.count)

// CHECK: 40000
// CHECK-NOT: {{.+}}
