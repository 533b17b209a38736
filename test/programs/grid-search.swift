// Solves a maze, runs the game of life and places queens.
struct Point: Hashable, CustomStringConvertible {
    var x, y: Int
    static func + (a: Point, b: Direction) -> Point { Point(x: a.x + b.offset.dx, y: a.y + b.offset.dy) }
    var description: String { "(\(x),\(y))" }
}
enum Direction: Character, CaseIterable {
    case up = "^", right = ">", down = "v", left = "<"
    var offset: (dx: Int, dy: Int) {
        switch self { case .up: (0, -1); case .right: (1, 0); case .down: (0, 1); case .left: (-1, 0) }
    }
    mutating func turn() { self = Self.allCases[(Self.allCases.firstIndex(of: self)! + 1) % 4] }
}
struct Grid<Cell> {
    var rows: [[Cell]]
    subscript(p: Point) -> Cell {
        get { rows[p.y][p.x] }
        set { rows[p.y][p.x] = newValue }
    }
    func contains(_ p: Point) -> Bool { rows.indices ~= p.y && rows[p.y].indices ~= p.x }
    var points: [Point] { rows.indices.flatMap { y in rows[y].indices.map { Point(x: $0, y: y) } } }
}
extension Grid where Cell == Character {
    init(_ picture: String) { rows = picture.split(separator: "\n").map(Array.init) }
    func show() { for row in rows { print(String(row)) } }
}

var maze = Grid("S..#....\n.#.#.##.\n.#...#..\n.####.#.\n......#E")
let start = maze.points.first { maze[$0] == "S" }!
var cameFrom: [Point: (Point, Direction)] = [:]
var queue: ArraySlice = [start]
var goal: Point?
search: while let point = queue.popFirst() {
    for direction in Direction.allCases {
        let next = point + direction
        guard maze.contains(next), maze[next] != "#", next != start, cameFrom[next] == nil else { continue }
        cameFrom[next] = (point, direction)
        if maze[next] == "E" { goal = next; break search }
        queue.append(next)
    }
}
let path = sequence(first: goal!) { cameFrom[$0]?.0 }.reversed()
for point in path { if let (from, direction) = cameFrom[point] { maze[from] = direction.rawValue } }
maze.show()
print(path.count, path.prefix(3).map(\.description))

var alive: Set<Point> = [.init(x: 1, y: 0), .init(x: 2, y: 1), .init(x: 0, y: 2), .init(x: 1, y: 2), .init(x: 2, y: 2)]
for _ in 1...8 {
    var neighbours: [Point: Int] = [:]
    for cell in alive { for dx in -1...1 { for dy in -1...1 where (dx, dy) != (0, 0) { neighbours[Point(x: cell.x + dx, y: cell.y + dy), default: 0] += 1 } } }
    alive = Set(neighbours.filter { $1 == 3 || ($1 == 2 && alive.contains($0)) }.keys)
}
print(alive.sorted { ($0.y, $0.x) < ($1.y, $1.x) })

func queens(_ n: Int) -> (count: Int, first: [Int]?) {
    var columns: [Int] = [], result: (count: Int, first: [Int]?) = (0, nil)
    func isSafe(_ column: Int) -> Bool { !columns.enumerated().contains { $1 == column || abs($1 - column) == columns.count - $0 } }
    func place() {
        if columns.count == n { result.count += 1; result.first = result.first ?? columns; return }
        for column in 0..<n where isSafe(column) { columns.append(column); place(); columns.removeLast() }
    }
    place()
    return result
}
print(queens(6), queens(3))
var heading = Direction.left
heading.turn()
print(heading, Direction(rawValue: "v") as Any)
