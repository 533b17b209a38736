// Lends books, with holds, fines and a catalogue index.
struct ISBN: Hashable, CustomStringConvertible {
    let digits: [Int]
    init?(_ text: String) {
        digits = text.compactMap { $0 == "X" ? 10 : $0.wholeNumberValue }
        guard digits.count == 10, zip(digits, (1...10).reversed()).map(*).reduce(0, +) % 11 == 0 else { return nil }
    }
    var description: String { digits.suffix(4).map(String.init).joined() }
}
protocol Borrower: AnyObject { var name: String { get }; var limit: Int { get }; var fines: Int { get set } }
extension Borrower { var limit: Int { 2 }; var isBlocked: Bool { fines >= 50 } }
class Student: Borrower { let name: String; var fines = 0; init(_ name: String) { self.name = name } }
final class Staff: Borrower {
    let name: String, limit = 5
    var fines: Int { get { 0 } set { print("  waived \(newValue) for \(name)") } }
    init(_ name: String) { self.name = name }
}
struct Library {
    enum Status { case shelved, lent(to: any Borrower, due: Int, holds: [any Borrower]) }
    enum Refusal: Error { case unknown, blocked(fines: Int), limitReached, queued(position: Int) }
    var books: [ISBN: (title: String, status: Status)] = [:]
    var day = 0
    func loans(of person: some Borrower) -> Int {
        books.values.reduce(0) { if case .lent(let to, _, _) = $1.status, to === person { return $0 + 1 }; return $0 }
    }
    mutating func lend(_ isbn: ISBN?, to person: any Borrower) throws -> Int {
        guard let isbn, let book = books[isbn] else { throw Refusal.unknown }
        guard !person.isBlocked else { throw Refusal.blocked(fines: person.fines) }
        guard loans(of: person) < person.limit else { throw Refusal.limitReached }
        if case .lent(let holder, let due, var holds) = book.status {
            holds.append(person)
            books[isbn]?.status = .lent(to: holder, due: due, holds: holds)
            throw Refusal.queued(position: holds.count)
        }
        books[isbn]!.status = .lent(to: person, due: day + 14, holds: [])
        return day + 14
    }
    mutating func giveBack(_ isbn: ISBN) {
        guard case let .lent(holder, due, holds)? = books[isbn]?.status else { return }
        if day > due { holder.fines += (day - due) * 10 }
        books[isbn]?.status = holds.first.map { .lent(to: $0, due: day + 14, holds: Array(holds.dropFirst())) } ?? .shelved
    }
}
let codes = ["0-306-40615-2", "0-8044-2957-X", "0-19-852663-6", "1-23-456789-0"].map(ISBN.init)
var library = Library()
for case let (isbn?, title) in zip(codes, ["Optics", "Poems", "Atlas", "Fake"]) { library.books[isbn] = (title, .shelved) }
let sam = Student("Sam"), pat = Staff("Pat")
func attempt(_ index: Int, _ person: any Borrower) {
    let outcome = Result { try library.lend(codes[index], to: person) }
    print(person.name, codes[index]?.description ?? "????", outcome)
}
for i in 0...3 { attempt(i, sam) }
attempt(0, pat); attempt(2, pat)
library.day = 20
codes.compactMap { $0 }.forEach { library.giveBack($0) }
attempt(1, sam)
print(library.loans(of: pat), library.books.values.map(\.title).sorted())
