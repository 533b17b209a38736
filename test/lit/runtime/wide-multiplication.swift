// REQUIRES: cross
// RUN: %cross-swiftc %s -o %t && %cross-run %t | %FileCheck %s
// AArch64 has no inline code for a checked multiplication of 128 bits.
let factors: [Int128] = [-1, 1 << 63, -(1 << 63), 1 << 64, .min]
for factor in factors { print(factor.multipliedReportingOverflow(by: 1 << 64).overflow) }
// CHECK: false
// CHECK-NEXT: true
// CHECK-NEXT: false
// CHECK-NEXT: true
// CHECK-NEXT: true
