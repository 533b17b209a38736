// RUN: %swiftc %s -o %t
// RUN: not --crash %t 2>&1 | %FileCheck %s
func depth(_ n: Int) -> Int { n < 0 ? 0 : depth(n + 1) + 1 }
print("before")
print(depth(0))
// CHECK: before
// CHECK-NEXT: Fatal error: stack overflow
