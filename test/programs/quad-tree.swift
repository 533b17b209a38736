// Indexes points in a quadtree and finds hulls and neighbours.
protocol Located { var point: Point { get } }
struct Point: Equatable, Located {
    var x: Double, y: Double
    var point: Point { self }
    static func - (a: Point, b: Point) -> Point { Point(x: a.x - b.x, y: a.y - b.y) }
}
infix operator ×: MultiplicationPrecedence
infix operator <->: RangeFormationPrecedence
func × (a: Point, b: Point) -> Double { a.x * b.y - a.y * b.x }
func <-> (a: some Located, b: some Located) -> Double { let d = a.point - b.point; return (d.x * d.x + d.y * d.y).squareRoot() }
struct Box {
    let xs: Range<Double>, ys: Range<Double>
    static func ~= (box: Box, p: Point) -> Bool { box.xs.contains(p.x) && box.ys.contains(p.y) }
    var quarters: [Box] {
        func halves(_ r: Range<Double>) -> [Range<Double>] { let m = (r.lowerBound + r.upperBound) / 2; return [r.lowerBound..<m, m..<r.upperBound] }
        return halves(xs).flatMap { x in halves(ys).map { Box(xs: x, ys: $0) } }
    }
}
struct Quadtree<Item: Located> {
    private enum Content { case items([Item]), children([Quadtree]) }
    let box: Box
    private var content = Content.items([])
    init(_ box: Box) { self.box = box }
    mutating func insert(_ item: Item) {
        guard case box = item.point else { return }
        switch content {
        case .items(let items) where items.count < 3: content = .items(items + [item])
        case .items(let items):
            content = .children(box.quarters.map(Quadtree.init))
            for each in items + [item] { insert(each) }
        case .children(var children):
            for i in children.indices { children[i].insert(item) }
            content = .children(children)
        }
    }
    func search(_ area: Box, _ found: (Item) throws -> Void) rethrows {
        guard box.xs.overlaps(area.xs), box.ys.overlaps(area.ys) else { return }
        switch content {
        case .items(let items): for item in items where area ~= item.point { try found(item) }
        case .children(let children): for child in children { try child.search(area, found) }
        }
    }
    var depth: Int { guard case .children(let all) = content else { return 1 }; return 1 + all.map(\.depth).max()! }
}
func hull(_ points: [Point]) -> [Point] {
    func half<S: Sequence<Point>>(_ sorted: S) -> ArraySlice<Point> {
        sorted.reduce(into: [Point]()) { chain, p in
            while chain.count > 1, (chain.last! - chain[chain.count - 2]) × (p - chain.last!) <= 0 { chain.removeLast() }
            chain.append(p)
        }.dropLast()
    }
    let sorted = points.sorted { ($0.x, $0.y) < ($1.x, $1.y) }
    return Array(half(sorted) + half(sorted.reversed()))
}
struct Town: Located { let id: Int, point: Point }
let towns = (1...30).map { Town(id: $0, point: Point(x: Double($0 * 37 % 64), y: Double($0 * $0 % 61))) }
var tree = Quadtree<Town>(Box(xs: 0..<64, ys: 0..<64))
towns.forEach { tree.insert($0) }
var near: [Int] = []
tree.search(Box(xs: 10..<40, ys: 0..<30)) { near.append($0.id) }
print(tree.depth, near, towns.min { $0 <-> Point(x: 32, y: 32) < $1 <-> Point(x: 32, y: 32) }!)
let outline = hull(towns.map(\.point))
print(outline.count, zip(outline, outline.dropFirst() + outline.prefix(1)).map(×).reduce(0, +) / 2)
