// RUN: %run | %FileCheck --match-full-lines %s
var calls = 0
let squares = (1...100).lazy.map { (n: Int) -> Int in calls += 1; return n * n }
print(squares.count, calls, squares.first { $0 > 10 }!, calls, squares.last!, calls)
// CHECK: 100 0 16 4 10000 5
let odd = [1, 2, 3, 4, 5].lazy.filter { $0 % 2 == 1 }
print(odd.count, Array(odd.reversed()), Array(odd.dropFirst()), Array(odd.suffix(1)))
// CHECK-NEXT: 3 [5, 3, 1] [3, 5] [5]
print(Array((1...).lazy.map { $0 * 3 }.filter { $0 % 2 == 0 }.prefix(3)))
// CHECK-NEXT: [6, 12, 18]
print(Array([1, 2, 9, 1].lazy.prefix { $0 < 5 }.reversed()), Array([1, 2, 9, 1].lazy.drop { $0 < 5 }))
// CHECK-NEXT: [2, 1] [9, 1]
print(Array(["1", "x"].lazy.compactMap { Int($0) }), Array((1...2).lazy.flatMap { 0..<$0 }))
// CHECK-NEXT: [1] [0, 0, 1]
print(type(of: squares), type(of: odd.map { "\($0)" }))
// CHECK-NEXT: LazyMapSequence<ClosedRange<Int>, Int> LazyMapSequence<LazyFilterSequence<Array<Int>>, String>
