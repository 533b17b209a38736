// Numeric helpers that lean on in-place access, callable values and recent syntax.
struct Grid<Cell> {
    let columns: Int
    private(set) var cells: [Cell]
    init(rows: Int, columns: Int, fill: (_ row: Int, _ column: Int) -> Cell) {
        self.columns = columns
        cells = (0..<rows * columns).map { fill($0 / columns, $0 % columns) }
    }
    subscript(r: Int, c: Int) -> Cell {
        _read { yield cells[r * columns + c] }
        _modify { yield &cells[r * columns + c] }
    }
    subscript(row r: Int) -> [Cell] {
        get { Array(cells[r * columns..<(r + 1) * columns]) }
        set { cells.replaceSubrange(r * columns..<(r + 1) * columns, with: newValue) }
    }
    subscript<T>(all path: WritableKeyPath<Cell, T>) -> [T] {
        get { cells.map { $0[keyPath: path] } }
        set { for (i, value) in zip(cells.indices, newValue) { cells[i][keyPath: path] = value } }
    }
}
protocol Layer {
    associatedtype Input
    associatedtype Output
    func callAsFunction(_ input: Input) -> Output
}
struct Dense: Layer {
    var weights: Grid<Double>, bias = 0.0
    func callAsFunction(_ input: [Double]) -> [Double] {
        (0..<weights.cells.count / weights.columns).map {
            zip(weights[row: $0], input).map(*).reduce(bias, +)
        }
    }
}
struct Relu: Layer {
    func callAsFunction(_ input: [Double]) -> [Double] { input.map { if $0 > 0 { $0 } else { 0 } } }
}
struct Best: Layer {
    func callAsFunction(_ input: [Double]) -> Int? { input.max().flatMap(input.firstIndex) }
}
struct Stacked<A: Layer, B: Layer>: Layer where A.Output == B.Input {
    var a: A, b: B
    func callAsFunction(_ input: A.Input) -> B.Output { b(a(input)) }
}
@resultBuilder enum Network {
    static func buildPartialBlock<L: Layer>(first: L) -> L { first }
    static func buildPartialBlock<A, B>(accumulated: A, next: B) -> Stacked<A, B> {
        Stacked(a: accumulated, b: next)
    }
}
func network<L: Layer>(@Network _ build: () -> L) -> L { build() }
struct Average {
    private var sum = 0.0, count = 0
    mutating func callAsFunction(_ values: Double..., weight: Int = 1) -> Double {
        for v in values {
            sum += v * Double(weight)
            count += weight
        }
        return sum / Double(count)
    }
}
func update<T, E>(_ value: inout T, _ change: (inout T) throws(E) -> Void) throws(E) { try change(&value) }
func balance(_ a: inout Double, _ b: inout Double) { (a, b) = ((a + b) / 2, (a + b) / 2) }
final class Trainer { var rates = (fast: 1.0, slow: 0.0), steps = 0, log: [Int] = [] }
var model = network {
    Dense(weights: Grid(rows: 3, columns: 2) { Double($0 - $1) })
    Relu()
    Dense(weights: Grid(rows: 2, columns: 3) { $0 == $1 ? 1 : -0.5 }, bias: 0.25)
    Best()
}
print(type(of: model), [[1, 0], [0, -3], [2, 5]].map(model.callAsFunction))
let weights = \Stacked<Stacked<Stacked<Dense, Relu>, Dense>, Best>.a.a.a.weights
update(&model[keyPath: weights]) {
    $0[0, 0] += 9
    $0[row: 2].reverse()
}
model[keyPath: weights.appending(path: \.[1, 1])] = 4
print(model.a.a.a.weights.cells, model([1, 0]) ?? -1, model.a([1, 1]))
var board = Grid(rows: 2, columns: 2) { (mark: "\($0)\($1)", hits: [$0 + $1]) }
board[1, 0].hits.append(7)
board[all: \.mark].sort(by: >)
board[all: \.hits[0]][3] *= 10
print(board.cells)
var average = Average()
print(average(1, 2, 3), average(10, weight: 3))
let trainer = Trainer()
func train() {
    var rates = trainer.rates
    balance(&rates.fast, &rates.slow)
    update(&trainer.steps) {
        $0 += 2
        trainer.log.append($0)
    }
    let verdict =
        switch (rates.fast, trainer.steps) {
        case (..<0.5, _): "slow"
        case (_, let n) where n > 1: if trainer.log.isEmpty { "odd" } else { "warm" }
        default: "cold"
        }
    print(rates, verdict, trainer.log)
}
train()
