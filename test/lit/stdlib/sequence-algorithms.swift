// RUN: %run | %FileCheck --match-full-lines %s
let once = AnySequence(1...7)
print(Array(once.dropFirst(5)), once.dropLast(5), once.suffix(3), Array(once.drop { $0 < 6 }), once.prefix { $0 < 3 })
// CHECK: [6, 7] [1, 2] [5, 6, 7] [6, 7] [1, 2]
print(once.split(separator: 3), [0, 1, 0, 0, 2, 0].split(separator: 0, maxSplits: 2, omittingEmptySubsequences: false))
// CHECK-NEXT: [ArraySlice([1, 2]), ArraySlice([4, 5, 6, 7])] [ArraySlice([]), ArraySlice([1]), ArraySlice([0, 2, 0])]
let pairs = [(1, "a"), (0, "b"), (1, "c"), (0, "d")]
print(pairs.min { $0.0 < $1.0 }!, pairs.max { $0.0 < $1.0 }!, pairs.lastIndex { $0.0 == 1 }!, pairs.count { $0.0 == 1 })
// CHECK-NEXT: (0, "b") (1, "a") 2 2
print([1, 2].lexicographicallyPrecedes([1, 2, 0]), [1, 2].starts(with: [1]), [1, 2].elementsEqual(1...3))
// CHECK-NEXT: true true false
print(Array(zip("abc", 1...)), Array([7, 8].enumerated()), Array(sequence(first: 1) { $0 < 5 ? $0 * 2 : nil }))
// CHECK-NEXT: [("a", 1), ("b", 2), ("c", 3)] [(offset: 0, element: 7), (offset: 1, element: 8)] [1, 2, 4, 8]
print(["1", "x", "3"].compactMap { Int($0) }, [1, 2].flatMap { [$0, $0] }, (1...4).reduce(into: "") { $0 += "\($1)" })
// CHECK-NEXT: [1, 3] [1, 1, 2, 2] 1234
let nested = [[], [1, 2], [], [3]].joined()
print(nested.count, nested.last!, Array(nested.reversed()), Array(repeatElement(0, count: 2)), Array(CollectionOfOne(1)))
// CHECK-NEXT: 3 3 [3, 2, 1] [0, 0] [1]
print((1, "b") < (1, "c"), (1, 2, 3) == (1, 2, 3), (2, 0) <= (1, 9))
// CHECK-NEXT: true true false
let erased = AnyBidirectionalCollection([1, 2, 3, 4])
print(erased.count, Array(erased.dropFirst().reversed()), erased.last!)
// CHECK-NEXT: 4 [4, 3, 2] 4
