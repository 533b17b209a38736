// A generic rope with cached measures, and a cursor over it.
protocol Measure { associatedtype Element; static var zero: Self { get }; init(_ element: Element); static func + (a: Self, b: Self) -> Self }
struct TextMeasure: Measure, Equatable {
    var characters = 0, lines = 0
    static let zero = Self()
    static func + (a: Self, b: Self) -> Self { Self(characters: a.characters + b.characters, lines: a.lines + b.lines) }
}
extension TextMeasure { init(_ c: Character) { self.init(characters: 1, lines: c.isNewline ? 1 : 0) } }
struct Largest<Element: Comparable>: Measure {
    var value: Element?
    static var zero: Self { .init(value: nil) }
    init(value: Element?) { self.value = value }
    init(_ element: Element) { value = element }
    static func + (a: Self, b: Self) -> Self { Self(value: [a.value, b.value].compactMap { $0 }.max()) }
}
struct Rope<M: Measure>: Collection {
    private indirect enum Node { case leaf([M.Element]), pair(Rope, Rope) }
    private let node: Node
    let measure: M, endIndex: Int
    var startIndex: Int { 0 }
    init<C: Collection>(_ items: C) where C.Element == M.Element {
        if items.count <= 4 { node = .leaf(Array(items)); measure = items.map(M.init).reduce(.zero, +); endIndex = items.count; return }
        self = Rope(items.prefix(items.count / 2)) + Rope(items.dropFirst(items.count / 2))
    }
    private init(_ left: Rope, _ right: Rope) { node = .pair(left, right); measure = left.measure + right.measure; endIndex = left.count + right.count }
    static func + (a: Rope, b: Rope) -> Rope { a.isEmpty ? b : b.isEmpty ? a : Rope(a, b) }
    func index(after i: Int) -> Int { i + 1 }
    subscript(i: Int) -> M.Element {
        switch node { case .leaf(let items): items[i]; case let .pair(l, r): i < l.endIndex ? l[i] : r[i - l.endIndex] }
    }
    func split(where passed: (M) -> Bool, before: M = .zero) -> (Rope, Rope) {
        switch node {
        case .leaf(let items):
            var sum = before
            let cut = items.firstIndex { sum = sum + M($0); return passed(sum) } ?? items.count
            return (Rope(items[..<cut]), Rope(items[cut...]))
        case let .pair(l, r) where passed(before + l.measure):
            let (a, b) = l.split(where: passed, before: before)
            return (a, b + r)
        case let .pair(l, r):
            let (a, b) = r.split(where: passed, before: before + l.measure)
            return (l + a, b)
        }
    }
}
extension Rope: CustomStringConvertible where M == TextMeasure {
    var description: String { String(self).debugDescription }
    func inserting(_ text: String, at offset: Int) -> Rope { let (a, b) = split { $0.characters > offset }; return a + Rope(text) + b }
}
let text = Rope<TextMeasure>("first line\nsecond 🙂 line\nthird")
let edited = text.inserting("NEW\n", at: 11)
print(edited, edited.measure, text.measure == TextMeasure(characters: 30, lines: 2), edited.split { $0.lines > 1 }.1, text[18])
let numbers = Rope<Largest<Int>>((1...20).map { $0 * 7 % 23 })
let (low, high) = numbers.split { $0.value ?? 0 >= 22 }
print(numbers.measure, Array(low), high.first!, numbers.filter { $0 < 5 }, numbers[2..<5].map { -$0 })
