// Date arithmetic with nested types, failable initializers and sequences.
struct Date: Hashable, Comparable, CustomStringConvertible {
    enum Month: Int, CaseIterable { case jan = 1, feb, mar, apr, may, jun, jul, aug, sep, oct, nov, dec
        func days(in year: Int) -> Int {
            switch self {
            case .feb: year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 29 : 28
            case .apr, .jun, .sep, .nov: 30
            default: 31
            }
        }
    }
    enum Weekday: String, CaseIterable { case mon, tue, wed, thu, fri, sat, sun
        var isWeekend: Bool { [.sat, .sun].contains(self) } }
    let year: Int, month: Month, day: Int
    init?(_ year: Int, _ month: Int, _ day: Int) {
        guard let month = Month(rawValue: month), 1...month.days(in: year) ~= day else { return nil }
        (self.year, self.month, self.day) = (year, month, day)
    }
    init!(iso: String) {
        let parts = iso.split(separator: "-").compactMap { Int($0) }
        if parts.count != 3 { return nil }
        self.init(parts[0], parts[1], parts[2])
    }
    var ordinal: Int {
        let y = year - 1
        return y * 365 + y / 4 - y / 100 + y / 400 + Month.allCases.prefix { $0 != month }.reduce(day) { $0 + $1.days(in: year) }
    }
    var weekday: Weekday { Weekday.allCases[(ordinal - 1) % 7] }
    var tomorrow: Date { Date(year, month.rawValue, day + 1) ?? Date(year, month.rawValue + 1, 1) ?? Date(year + 1, 1, 1)! }
    static func < (a: Date, b: Date) -> Bool { a.ordinal < b.ordinal }
    static func - (a: Date, b: Date) -> Int { a.ordinal - b.ordinal }
    var description: String { "\(day) \(month) \(year)" }
}
extension Int {
    var roman: String {
        var rest = self
        return zip([1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1], "M CM D CD C XC L XL X IX V IV I".split(separator: " ")).map { value, letters in
            defer { rest %= value }
            return String(repeating: String(letters), count: rest / value)
        }.joined()
    }
    func times(_ body: (Int) -> Void) { (0..<self).forEach(body) }
    mutating func square() { self *= self }
}
let leap = Date(iso: "2024-02-28")!
let days = sequence(first: leap, next: \.tomorrow)
print(Array(days.prefix(3)), leap.weekday, Date(2023, 2, 29) as Any, Date(iso: "nope") == nil, Date(iso: "1999-12-31").tomorrow)
print(days.prefix { $0.year == 2024 }.filter { $0.day == 13 && $0.weekday == .fri }, Date(2025, 1, 1)! - leap)
print(days.lazy.filter { !$0.weekday.isWeekend }.dropFirst(10).first { _ in true }!, 1994.roman, (leap..<leap.tomorrow).contains(leap))
let first = Date(2024, 9, 1)!
let cells = Array(repeating: "  ", count: Date.Weekday.allCases.firstIndex(of: first.weekday)!) + (1...30).map { $0 < 10 ? " \($0)" : "\($0)" }
for start in stride(from: 0, to: cells.count, by: 7) { print(cells[start..<min(start + 7, cells.count)].joined(separator: " ")) }
var n = 3
2.times { _ in n.square() }
print(n, Array(sequence(state: (0, 1)) { (s: inout (Int, Int)) -> Int? in s = (s.1, s.0 + s.1); return s.0 < 30 ? s.0 : nil }))
