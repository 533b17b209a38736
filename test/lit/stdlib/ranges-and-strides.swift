// RUN: %run | %FileCheck --match-full-lines %s
// RUN: %run-optimized | %FileCheck --match-full-lines %s
print(Array(UInt8(253)...255), Array((1..<4).reversed()), (1...10).count, (0..<0).isEmpty, (1...3).last as Any)
// CHECK: [253, 254, 255] [3, 2, 1] 10 true Optional(3)
print(Array((1...10).dropFirst(7)), Array((1...5).reversed().prefix(2)), Array((5...).prefix(2)), (3..<9).suffix(2))
// CHECK-NEXT: [8, 9, 10] [5, 4] [5, 6] 7..<9
print((0..<10).clamped(to: 5..<20), (0...5).overlaps(5..<6), (0..<5).overlaps(5...6), ("a"..."f").contains("c"))
// CHECK-NEXT: 5..<10 true false true
print(Array(stride(from: 10, to: 0, by: -4)), Array(stride(from: 0, through: 0.5, by: 0.1)))
// CHECK-NEXT: [10, 6, 2] [0.0, 0.1, 0.2, 0.30000000000000004, 0.4, 0.5]
print(Array(stride(from: UInt8(250), through: 255, by: 3)), Array(stride(from: Int.max - 1, through: .max, by: 1)).count)
// CHECK-NEXT: [250, 253] 2
print(Array(stride(from: UInt(4), through: 0, by: -2)), Array(stride(from: 0, to: 0, by: 1)))
// CHECK-NEXT: [4, 2, 0] []
let letters = ["a", "b", "c", "d"]
print(letters[..<1], letters[...1], letters[2...], letters[1...2], letters[...])
// CHECK-NEXT: ["a"] ["a", "b"] ["c", "d"] ["b", "c"] ["a", "b", "c", "d"]
switch 15 {
case ..<0: print("negative")
case 10...: print("large")
// CHECK-NEXT: large
default: print("small")
}
