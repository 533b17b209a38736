// RUN: %run | %FileCheck %s
func index() -> Int { print("index"); return 1 }
print([[1, 2], [3, 4]].map(\.[index()]))
// CHECK: index
// CHECK-NEXT: [2, 4]
