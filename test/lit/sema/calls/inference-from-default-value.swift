// RUN: %run | %FileCheck %s
func describe<C: Collection>(_ items: C = [1, 2]) -> String { "\(C.self) \(items.count)" }
print(describe(), describe("abc"))
// CHECK: Array<Int> 2 String 3
