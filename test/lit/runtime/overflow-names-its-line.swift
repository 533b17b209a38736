// RUN: %swiftc -module-name main %s -o %t
// RUN: not --crash %t 2>&1 | %FileCheck %s
func next(_ n: Int8) -> Int8 { n + 1 }
// CHECK: main/overflow-names-its-line.swift:[[@LINE-1]]: Fatal error: arithmetic overflow
print(next(.max))
