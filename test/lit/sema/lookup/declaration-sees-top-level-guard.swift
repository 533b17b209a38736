// RUN: %run | %FileCheck %s
guard let limit = Int("4") else { fatalError() }
func doubled() -> Int { limit * 2 }
print(doubled())
// CHECK: 8
