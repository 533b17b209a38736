// RUN: %swiftc -gline-tables-only %S/Inputs/program.swift -o %t
// RUN: not --crash %t 2>&1 | %FileCheck %s
// CHECK: Fatal error: Index out of range
// CHECK-NEXT: Backtrace:
// CHECK-NEXT: 0 measure at program.swift:15
// CHECK-NEXT: 1 main at program.swift:19
