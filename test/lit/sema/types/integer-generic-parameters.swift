// RUN: %run | %FileCheck %s
struct Matrix<let rows: Int, let columns: Int> {
  var cells = [rows of [columns of Int]](repeating: .init(repeating: 0))
  var size: Int { rows * columns }
}
func total<let n: Int>(_ values: [n of Int]) -> Int { values.indices.reduce(n * 100) { $0 + values[$1] } }
var matrix = Matrix<2, 3>()
let before = matrix
matrix.cells[1][2] = 7
let inferred: InlineArray = [1, 2, 3]
print(matrix.size, matrix.cells[1][2], before.cells[1][2], total(inferred), total([4, 5]))
// CHECK: 6 7 0 306 209
