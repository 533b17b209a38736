// RUN: %run | %FileCheck %s
let labeled: [(id: Int, name: Any)] = [(1, "a")] as [(Int, String)]
let shuffled: (b: Int, a: Double?) = (a: 1.5, b: 2)
let missing: Int? = nil
print(labeled, shuffled, (missing as Int??) as Any, (missing as Any?) as Any)
// CHECK: [(id: 1, name: "a")] (b: 2, a: Optional(1.5)) Optional(nil) nil
