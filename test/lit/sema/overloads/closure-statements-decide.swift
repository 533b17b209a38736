// RUN: %run | %FileCheck %s
func run(_ body: () -> Int) { print("Int") }
func run(_ body: () -> String) { print("String") }
func run(_ body: () -> Void) { print("Void") }
run { let n = 1; return n + 1 }
run { let n = 1; return "\(n)" }
run { _ = 1; _ = 2 }
// CHECK: Int
// CHECK-NEXT: String
// CHECK-NEXT: Void
