// Runs a cellular automaton and a flood fill on sets and dictionaries of hashed structs.
struct Cell: Hashable {
    let x: Int, y: Int

    var neighbours: [Cell] {
        [(-1, -1), (0, -1), (1, -1), (-1, 0), (1, 0), (-1, 1), (0, 1), (1, 1)].map { Cell(x: x + $0, y: y + $1) }
    }
}

func step(_ alive: Set<Cell>) -> Set<Cell> {
    var counts: [Cell: Int] = [:]
    for cell in alive { for neighbour in cell.neighbours { counts[neighbour, default: 0] += 1 } }
    return Set(counts.compactMap { cell, count in count == 3 || (count == 2 && alive.contains(cell)) ? cell : nil })
}

func islands(in cells: Set<Cell>) -> Int {
    var left = cells, count = 0
    for start in cells where left.remove(start) != nil {
        var frontier = [start]
        while let cell = frontier.popLast() { frontier += cell.neighbours.filter { left.remove($0) != nil } }
        count += 1
    }
    return count
}

var alive: Set = [Cell(x: 1, y: 0), Cell(x: 3, y: 1), Cell(x: 0, y: 2), Cell(x: 1, y: 2), Cell(x: 4, y: 2), Cell(x: 5, y: 2), Cell(x: 6, y: 2)]
var seen = 0
for generation in 1...1200 {
    alive = step(alive)
    if generation % 5 == 0 { seen += islands(in: alive) }
}
print(alive.count, seen)
