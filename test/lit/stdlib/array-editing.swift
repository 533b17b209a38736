// RUN: %run | %FileCheck --match-full-lines %s
// RUN: %run-optimized | %FileCheck --match-full-lines %s
var a = Array(1...6)
let original = a
a.replaceSubrange(1..<3, with: [20, 21, 22])
a.insert(contentsOf: 7...8, at: 0)
a.insert(0, at: a.count)
print(a, a.remove(at: 2), a.removeFirst(), a.removeLast(), a.popLast() as Any, a, original)
// CHECK: [7, 8, 1, 20, 21, 22, 4, 5, 6, 0] 1 7 0 Optional(6) [8, 20, 21, 22, 4, 5] [1, 2, 3, 4, 5, 6]
a.removeAll { $0 % 2 == 0 }
a += a
a[1...2] = []
a.swapAt(0, 1)
print(a, a + [9], [[1], [2, 3]].joined(separator: [0]).map { $0 }, Array(repeating: "x", count: 2))
// CHECK-NEXT: [5, 21] [5, 21, 9] [1, 0, 2, 3] ["x", "x"]
var slice = original[2..<5]
slice[3] = 40
slice.append(50)
slice.removeFirst()
print(slice, slice.startIndex, slice.endIndex, original, Array(slice) == [40, 5, 50])
// CHECK-NEXT: [40, 5, 50] 3 6 [1, 2, 3, 4, 5, 6] true
var grid = [[0, 0], [0, 0]]
let before = grid
grid[1][0] += 5
grid[0].append(1)
print(grid, before, ContiguousArray(grid.joined()))
// CHECK-NEXT: {{\[\[}}0, 0, 1], [5, 0]] {{\[\[}}0, 0], [0, 0]] [0, 0, 1, 5, 0]
var numbers = [5, 2, 8, 1, 9, 4]
numbers[1..<5].sort()
numbers[0...1].reverse()
print(numbers, numbers.partition { $0 > 4 }, numbers)
// CHECK-NEXT: [1, 5, 2, 8, 9, 4] 3 [1, 4, 2, 8, 9, 5]
print([Int](unsafeUninitializedCapacity: 9) { buffer, count in buffer[0] = 7; count = 1 })
// CHECK-NEXT: [7]
