// RUN: %swiftc -O %s -o %t
// RUN: not --crash %t index 2>&1 | %FileCheck --check-prefix=INDEX %s
// RUN: not --crash %t slice 2>&1 | %FileCheck --check-prefix=SLICE %s
// RUN: not --crash %t empty 2>&1 | %FileCheck --check-prefix=EMPTY %s
// RUN: not --crash %t range 2>&1 | %FileCheck --check-prefix=RANGE %s
// RUN: not --crash %t negative 2>&1 | %FileCheck --check-prefix=NEGATIVE %s
// RUN: not --crash %t float 2>&1 | %FileCheck --check-prefix=FLOAT %s
// RUN: not --crash %t duplicate 2>&1 | %FileCheck --check-prefix=DUPLICATE %s
let two = CommandLine.arguments.count
var numbers: [Int] = []
switch CommandLine.arguments[1] {
case "index": print([1][two])
// INDEX: Fatal error: Index out of range
case "slice": print([1, 2, 3][1..<two][0])
// SLICE: Fatal error: Index out of bounds
case "empty": _ = numbers.removeLast()
// EMPTY: Fatal error: Can't remove last element from an empty collection
case "range": print(two..<1)
// RANGE: Fatal error: Range requires lowerBound <= upperBound
case "negative": print(UInt8(-two))
// NEGATIVE: Fatal error: Negative value is not representable
case "float": print(Int(Double(two) / 0))
// FLOAT: Fatal error: Double value cannot be converted to Int because it is either infinite or NaN
case "duplicate": print(Dictionary(uniqueKeysWithValues: [(2, 0), (two, 1)]))
// DUPLICATE: Fatal error: Duplicate values for key: '2'
default: break
}
