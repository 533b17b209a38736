// RUN: %run | %FileCheck %s
enum Level: Comparable, Hashable { case low, middle(Int, String), high }
print(Level.low < .middle(0, ""), Level.middle(1, "a") < .middle(1, "b"), Level.high < .middle(9, "z"))
// CHECK: true true false
print(Set<Level>([.low, .middle(1, "a"), .middle(1, "a"), .middle(1, "b")]).count)
// CHECK-NEXT: 3
