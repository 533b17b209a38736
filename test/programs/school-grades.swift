// Weighs marks, ranks students and draws a histogram.
enum Grade: Character, CaseIterable, Comparable {
    case f = "F", c = "C", b = "B", a = "A"
    init(_ percent: Double) { self = switch percent { case 90...: .a; case 75..<90: .b; case 60..<75: .c; default: .f } }
    static func < (l: Grade, r: Grade) -> Bool { l.rawValue > r.rawValue }
}
struct Counted<Element: Hashable>: ExpressibleByDictionaryLiteral, Equatable {
    private var counts: [Element: Int]
    init(dictionaryLiteral pairs: (Element, Int)...) { counts = Dictionary(pairs, uniquingKeysWith: +) }
    init(_ items: some Sequence<Element>) { counts = Dictionary(items.lazy.map { ($0, 1) }, uniquingKeysWith: +) }
    subscript(item: Element) -> Int { get { counts[item] ?? 0 } set { counts[item] = newValue > 0 ? newValue : nil } }
}
extension Counted: Sequence { func makeIterator() -> Dictionary<Element, Int>.Iterator { counts.makeIterator() } }
extension Collection where Element: BinaryFloatingPoint {
    var average: Element? { isEmpty ? nil : reduce(0, +) / Element(count) }
    var median: Element? { let s = sorted(); return s.isEmpty ? nil : (s[(s.count - 1) / 2] + s[s.count / 2]) / 2 }
}
struct Student {
    enum Work: Int, CaseIterable { case quiz = 1, essay = 3, exam = 6 }
    let name: (given: String, family: String)
    var marks: [Work: [Double?]]
    var score: Double {
        let parts = Work.allCases.compactMap { work in marks[work]?.map { $0 ?? 0 }.average.map { (weight: Double(work.rawValue), mean: $0) } }
        return parts.map(*).reduce(0, +) / parts.map(\.weight).reduce(0, +)
    }
    var missed: Int { marks.values.joined().filter { $0 == nil }.count }
}
var students = [
    Student(name: ("Ada", "King"), marks: [.quiz: [100, 90], .essay: [88], .exam: [97.5]]),
    Student(name: ("Bo", "Chen"), marks: [.quiz: [70, nil], .exam: [81]]),
    Student(name: ("Cy", "Abara"), marks: [.quiz: [nil, nil], .essay: [64, 71], .exam: [55]]),
    Student(name: ("Di", "Chen"), marks: [.quiz: [70, nil], .exam: [81]]),
]
students[2].marks[.quiz]?[1] = 80
students[2].marks[.exam, default: []].append(79)
let ranked = students.sorted { $0.score == $1.score ? ($0.name.family, $0.name.given) < ($1.name.family, $1.name.given) : $0.score > $1.score }
var place = 0, previous: Double? = nil
for (index, student) in ranked.enumerated() {
    if student.score != previous { place = index + 1 }
    previous = student.score
    print("\(place). \(student.name.family), \(student.name.given.first!). \((student.score * 10).rounded() / 10) \(Grade(student.score).rawValue)", student.missed > 0 ? "(\(student.missed) missed)" : "")
}
var histogram = Counted(students.map { Grade($0.score) })
for grade in Grade.allCases.sorted(by: >) { print(grade, String(repeating: "*", count: histogram[grade])) }
histogram[.a] -= 1
print(histogram == [.c: 2, .c: 1], histogram.max { $0.value < $1.value }!, students.map(\.score).median!, [Float]().average as Any)
