// Runs and rewrites relational plans over rows of mixed values.
enum Value: Hashable, Comparable, CustomStringConvertible, ExpressibleByIntegerLiteral, ExpressibleByStringLiteral, ExpressibleByNilLiteral {
    case null, int(Int), text(String)
    init(integerLiteral n: Int) { self = .int(n) }
    init(stringLiteral s: String) { self = .text(s) }
    init(nilLiteral: ()) { self = .null }
    var description: String { switch self { case .null: "∅"; case .int(let n): "\(n)"; case .text(let s): s } }
}
typealias Row = [String: Value]
struct Column { let name: String }
struct Test { let column: String, label: String, holds: (Value) -> Bool }
prefix operator %
prefix func % (name: String) -> Column { Column(name: name) }
func > (c: Column, v: Value) -> Test { Test(column: c.name, label: "\(c.name)>\(v)") { $0 > v } }
func != (c: Column, v: Value) -> Test { Test(column: c.name, label: "\(c.name)≠\(v)") { $0 != v } }
protocol Plan { var columns: Set<String> { get }; var rows: AnySequence<Row> { get }; var explained: String { get } }
struct Scan: Plan {
    static var reads = 0
    let name: String, header: [String], data: [[Value]]
    var columns: Set<String> { Set(header) }
    var rows: AnySequence<Row> { AnySequence(data.lazy.map { Scan.reads += 1; return Row(uniqueKeysWithValues: zip(header, $0)) }) }
    var explained: String { name }
}
struct Filter: Plan {
    let input: any Plan, test: Test
    var columns: Set<String> { input.columns }
    var rows: AnySequence<Row> { AnySequence(input.rows.lazy.filter { test.holds($0[test.column, default: .null]) }) }
    var explained: String { "σ[\(test.label)](\(input.explained))" }
}
struct Join: Plan {
    var left, right: any Plan
    var columns: Set<String> { left.columns.union(right.columns) }
    var rows: AnySequence<Row> {
        let shared = left.columns.intersection(right.columns).sorted()
        let index = Dictionary(grouping: right.rows) { row in shared.map { row[$0] } }
        return AnySequence(left.rows.lazy.flatMap { row in index[shared.map { row[$0] }, default: []].map { row.merging($0) { a, _ in a } } })
    }
    var explained: String { "(\(left.explained) ⋈ \(right.explained))" }
}
extension Plan {
    func `where`(_ test: Test) -> some Plan { Filter(input: self, test: test) }
    var optimized: any Plan {
        guard let filter = self as? Filter else { return self }
        guard var join = filter.input.optimized as? Join else { return filter }
        if join.left.columns.contains(filter.test.column) { join.left = join.left.where(filter.test) } else { join.right = join.right.where(filter.test) }
        return join
    }
    func show(_ names: String...) { print(explained, rows.map { row in names.map { row[$0]! } }.sorted { $0.lexicographicallyPrecedes($1) }) }
}
let people = Scan(name: "people", header: ["who", "city", "age"], data: [["ann", "oslo", 31], ["bob", "rome", 17], ["cy", "oslo", 45], ["di", nil, 52]])
let cities = Scan(name: "cities", header: ["city", "land"], data: [["oslo", "no"], ["rome", "it"], [nil, nil]])
let plan = Join(left: people, right: cities).where(%"age" > 18).where(%"land" != nil)
plan.show("who", "land")
plan.optimized.show("age", "city")
print(Scan.reads, ([3, "a", nil, 1] as [Value]).sorted())
