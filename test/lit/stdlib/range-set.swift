// RUN: %run | %FileCheck --match-full-lines %s
var numbers = Array(1...10)
var even = numbers.indices { $0 % 2 == 0 }
even.insert(contentsOf: 2..<3)
print(even, even.contains(4), Array(numbers[even]), Array(numbers.removingSubranges(even)))
// CHECK: [Range(1..<4), Range(5..<6), Range(7..<8), Range(9..<10)] false [2, 3, 4, 6, 8, 10] [1, 5, 7, 9]
print(even.subtracting(RangeSet(2..<8)), even.intersection(RangeSet(2..<8)), even.symmetricDifference(RangeSet(0..<4)))
// CHECK-NEXT: [Range(1..<2), Range(9..<10)] [Range(2..<4), Range(5..<6), Range(7..<8)] [Range(0..<1), Range(5..<6), Range(7..<8), Range(9..<10)]
print(numbers.moveSubranges(even, to: 5), numbers)
// CHECK-NEXT: 2..<8 [1, 5, 2, 3, 4, 6, 8, 10, 7, 9]
var text = "a-b--c"
text.removeSubranges(text.indices(of: "-"))
print(text)
// CHECK-NEXT: abc
