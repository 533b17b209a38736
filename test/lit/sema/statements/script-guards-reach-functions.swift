// RUN: %run | %FileCheck %s
guard var count = Int("4") else { fatalError() }
func bump() { count += 1 }
bump()
print(count)
// CHECK: 5
