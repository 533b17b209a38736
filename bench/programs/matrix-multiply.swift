// Multiplies and factors dense matrices held in a struct with a two-index subscript.
struct Matrix {
    let size: Int
    var cells: [Double]

    init(size: Int, _ cell: (Int, Int) -> Double) {
        self.size = size
        cells = (0..<size * size).map { cell($0 / size, $0 % size) }
    }

    subscript(row: Int, column: Int) -> Double {
        get { cells[row * size + column] }
        set { cells[row * size + column] = newValue }
    }

    static func * (a: Matrix, b: Matrix) -> Matrix {
        var product = Matrix(size: a.size) { _, _ in 0 }
        for i in 0..<a.size {
            for k in 0..<a.size {
                let factor = a[i, k]
                for j in 0..<a.size { product[i, j] += factor * b[k, j] }
            }
        }
        return product
    }

    var trace: Double { (0..<size).reduce(0) { $0 + self[$1, $1] } }
}

func eliminate(_ rows: inout [[Double]]) {
    for pivot in rows.indices {
        for row in pivot + 1..<rows.count {
            let factor = rows[row][pivot] / rows[pivot][pivot]
            for column in pivot..<rows.count { rows[row][column] -= factor * rows[pivot][column] }
        }
    }
}

let base = Matrix(size: 240) { Double(($0 * 7 + $1 * 3) % 11) / 1200 }
var power = base
for _ in 0..<8 { power = power * base }
print(Int(power.trace * 1e6))

var rows = (0..<420).map { r in (0..<420).map { c in r == c ? 500 : Double((r * c) % 7) } }
eliminate(&rows)
print(Int(rows[419][419] * 1000))
