// Simulates a print queue with a heap, a seeded generator and synthesized conformances.
struct SplitMix: RandomNumberGenerator {
    var state: UInt64
    mutating func next() -> UInt64 {
        state &+= 0x9E37_79B9_7F4A_7C15
        var z = state
        z = (z ^ (z >> 30)) &* 0xBF58_476D_1CE4_E5B9
        z = (z ^ (z >> 27)) &* 0x94D0_49BB_1331_11EB
        return z ^ (z >> 31)
    }
}
struct PriorityQueue<T> {
    private var heap: [T] = []
    private let precedes: (T, T) -> Bool
    init(by precedes: @escaping (T, T) -> Bool) { self.precedes = precedes }
    var isEmpty: Bool { heap.isEmpty }
    mutating func insert(_ item: T) {
        heap.append(item)
        var i = heap.endIndex - 1
        while i > 0, precedes(heap[i], heap[(i - 1) / 2]) { heap.swapAt(i, (i - 1) / 2); i = (i - 1) / 2 }
    }
    mutating func next() -> T? {
        guard heap.count > 1 else { return heap.popLast() }
        let top = heap[0]
        heap[0] = heap.removeLast()
        var i = 0
        while let child = [2 * i + 1, 2 * i + 2].filter({ $0 < heap.count }).min(by: { precedes(heap[$0], heap[$1]) }), precedes(heap[child], heap[i]) {
            heap.swapAt(i, child); i = child
        }
        return top
    }
}
extension PriorityQueue: Sequence, IteratorProtocol {}
extension PriorityQueue where T: Comparable { init() { self.init(by: <) } }
enum Urgency: Comparable, Hashable, CaseIterable { case low, medium, high }
enum Paper: String, CaseIterable { case a4 = "A4", letter, photo }
struct Job: Identifiable, Hashable { let id: Int; var urgency: Urgency; var paper: Paper; var pages: UInt16 }
struct Version: Comparable, LosslessStringConvertible {
    let parts: [Int]
    init?(_ text: String) {
        let pieces = text.split(separator: ".", omittingEmptySubsequences: false).map { Int($0) }
        guard !pieces.contains(nil) else { return nil }
        parts = pieces.map { $0! }
    }
    var description: String { parts.map(String.init).joined(separator: ".") }
    static func < (a: Self, b: Self) -> Bool { a.parts.lexicographicallyPrecedes(b.parts) }
}

var generator = SplitMix(state: 42)
func pick<C: RandomAccessCollection>(_ options: C) -> C.Element { options[options.index(options.startIndex, offsetBy: Int(generator.next() % UInt64(options.count)))] }
let jobs = (1...8).map { Job(id: $0, urgency: pick(Urgency.allCases), paper: pick(Paper.allCases), pages: pick(1...40)) }
var queue = PriorityQueue<Job> { ($0.urgency, $1.pages) > ($1.urgency, $0.pages) }
jobs.forEach { queue.insert($0) }
print(queue.map(\.id), queue.isEmpty, queue.next()!)
let pages = jobs.reduce(into: [Paper: Int]()) { $0[$1.paper, default: 0] += Int($1.pages) }
for paper in Paper.allCases { print(paper, paper.rawValue, pages[paper].map { "\($0) pages" } ?? "unused") }
var versions = PriorityQueue<Version>()
for case let version? in ["1.10", "1.2.3", "1..2", "0.9", "x"].map(Version.init) { versions.insert(version) }
print(Array(versions), Set(jobs + jobs).count, jobs.map(\.urgency).max()!)
var list = Array(1...10)
list.removeSubrange(2..<4); list.insert(contentsOf: [0, 0], at: 1); list.removeAll { $0 > 8 }
print(list, list.lastIndex(of: 0)!, list.drop { $0 < 2 }, list.starts(with: [1, 0]), list.prefix(upTo: 2), list.count { $0 == 0 })
let a: Set = [1, 2, 3, 4], b = Set(3...6)
print(a.intersection(b).sorted(), a.symmetricDifference(b).sorted(), a.isDisjoint(with: [9]), a.filter { $0 > 3 })
