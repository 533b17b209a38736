// Edits nested values in place and shows when copies and accessors happen.
final class Storage { var lines: [String]; init(_ lines: [String]) { self.lines = lines } }
struct Text {
    static var copies = 0
    private var storage = Storage([])
    var lines: [String] {
        get { storage.lines }
        _modify {
            if !isKnownUniquelyReferenced(&storage) { storage = Storage(storage.lines); Text.copies += 1 }
            yield &storage.lines
        }
    }
}
struct Margins { var top = 1, bottom = 1; var both: Int { get { print("get"); return top + bottom } set { print("set"); (top, bottom) = (newValue / 2, newValue - newValue / 2) } } }
struct Document {
    var title: String { didSet { edits += 1 } }
    var text = Text() { didSet { edits += 1 } }
    var margins: Margins? = Margins()
    var tags: [String: Set<Int>] = [:]
    private(set) var edits = 0
    lazy var summary = "\(title): \(text.lines.count) lines"
    enum Defaults { static let title: String = { print("defaults loaded"); return "Untitled" }() }
    init(title: String? = nil) { self.title = title ?? Defaults.title }
    static subscript(template name: String) -> Document { Document(title: name + " template") }
}
protocol Command { func apply(to document: inout Document) throws }
struct Append: Command { let line: String; func apply(to document: inout Document) { document.text.lines.append(line) } }
struct Delete: Command {
    struct OutOfRange: Error { let index: Int }
    let index: Int
    func apply(to document: inout Document) throws {
        document.title += "*"
        guard index < document.text.lines.count else { throw OutOfRange(index: index) }
        document.text.lines.remove(at: index)
    }
}
func double(_ n: inout Int) { print("double"); n *= 2 }

print("start")
var document = Document(), history: [Document] = []
let commands: [Command] = [Append(line: "one"), Append(line: "two"), Delete(index: 5), Delete(index: 0), Append(line: "three")]
for (step, command) in commands.enumerated() {
    if step % 2 == 0 { history.append(document) }
    do { try command.apply(to: &document) } catch { print(error) }
}
print(document.title, document.text.lines, document.edits, Text.copies, history.map { $0.text.lines.count })
print(document.summary)
document.text.lines[0].append("!")
document.text.lines += ["four"]
print(document.summary, document.text.lines, Text.copies)
double(&document.margins!.both)
document.margins?.both += 1
print(document.margins as Any)
document.margins = nil
print((document.margins?.top = 3) == nil)
document.tags["todo", default: []].insert(2)
document.tags["todo"]?.formUnion([5, 7])
document.tags["done"]?.insert(1)
print(document.tags.mapValues { $0.sorted() }, Document[template: "memo"].title, Document().title)
swap(&history[0], &document)
var table = [[Int]](repeating: [Int](repeating: 0, count: 3), count: 2)
table[1][2] = 9; table[0][0...1] = [4, 5, 6]; table[1].reverse()
print(document.edits, table)
