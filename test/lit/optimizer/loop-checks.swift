// An inner loop gets a copy without its checks, and the original runs whenever one of them could fail.
// RUN: %swiftc -O -module-name main -emit-sil %s | %FileCheck %s --check-prefix=SIL
// RUN: %swiftc -O -module-name main -sil-verify-all %s -o %t
// RUN: %t | %FileCheck %s
// RUN: not --crash %t index 2>&1 | %FileCheck %s --check-prefix=INDEX
// RUN: not --crash %t overflow 2>&1 | %FileCheck %s --check-prefix=OVERFLOW

// SIL-LABEL: // accumulate
// SIL-DAG: builtin addOverflow
// SIL-DAG: builtin addChecked
// SIL: {{^}}}
@inline(never) func accumulate(_ sums: inout [Int], _ terms: [Int], count: Int, offset: Int) {
  for i in 0..<count { sums[i] &+= terms[offset + i] }
}

@inline(never) func firstAbove(_ limit: Int, rows: inout [[Int]], row: Int) -> Int {
  var column = 0
  while column < rows[row].count {
    rows[row][column] += 1
    if rows[row][column] > limit { break }
    column += 1
  }
  return column
}

@inline(never) func fill(_ cells: inout [Int], from low: Int, through high: Int) {
  for i in low...high { cells[i - low] = i }
}

@inline(never) func sweep(_ cells: inout [Int], step: Int) {
  var i = cells.count - 1
  while i >= 0 {
    cells[i] = -cells[i]
    i -= step
  }
}

var sums = [1, 2, 3]
let shared = sums
accumulate(&sums, [10, 20, 30, 40], count: 3, offset: 1)
accumulate(&sums, [10, 20, 30, 40], count: 3, offset: 0)
accumulate(&sums, [], count: 0, offset: .max)
print(sums, shared)  // CHECK: [31, 52, 73] [1, 2, 3]

var rows = [[Int]](repeating: [1, 5, 2], count: 2)
print(firstAbove(5, rows: &rows, row: 1), firstAbove(9, rows: &rows, row: 1), rows)
// CHECK-NEXT: 1 3 {{\[\[}}1, 5, 2], [3, 7, 3]]

fill(&sums, from: .max - 1, through: .max)
print(sums.map { Int.max - $0 }.prefix(2))  // CHECK-NEXT: [1, 0]
fill(&sums, from: 4, through: 6)
sweep(&sums, step: 2)
print(sums)  // CHECK-NEXT: [-4, 5, -6]

// INDEX: Index out of range
if CommandLine.arguments.last == "index" { accumulate(&sums, [1, 2, 3], count: 3, offset: 1) }
// OVERFLOW: overflow
if CommandLine.arguments.last == "overflow" { fill(&sums, from: .min, through: .min + 1); sweep(&sums, step: 1) }
