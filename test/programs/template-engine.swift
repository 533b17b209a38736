// Custom string interpolation, output streams and the default descriptions of values.
struct HTML: ExpressibleByStringInterpolation, CustomStringConvertible {
    struct StringInterpolation: StringInterpolationProtocol {
        var output = ""
        init(literalCapacity: Int, interpolationCount: Int) { output.reserveCapacity(literalCapacity) }
        mutating func appendLiteral(_ literal: String) { output += literal }
        mutating func appendInterpolation(_ text: String) { for c in text { output += c == "<" ? "&lt;" : c == "&" ? "&amp;" : String(c) } }
        mutating func appendInterpolation(_ html: HTML) { output += html.description }
        mutating func appendInterpolation<S: Sequence>(each items: S, _ render: (S.Element) -> HTML) { for item in items { appendInterpolation(render(item)) } }
    }
    let description: String
    init(stringLiteral value: String) { description = value }
    init(stringInterpolation: StringInterpolation) { description = stringInterpolation.output }
}
extension String.StringInterpolation {
    mutating func appendInterpolation(_ value: some CustomStringConvertible, width: Int) {
        appendLiteral(String(repeating: " ", count: max(0, width - value.description.count)) + value.description)
    }
}
struct Numbered: TextOutputStream {
    var lines = [""]
    mutating func write(_ string: String) { for c in string { if c.isNewline { lines.append("") } else { lines[lines.count - 1].append(c) } } }
}
struct Plain { var id = 7; var name: String? = "n"; var pair = (1, b: 2.0); var nested: [Inner] = [.leaf, .wrap(-1, note: "x")]
    enum Inner { case leaf, wrap(Int, note: String) } }
struct Debugged: CustomDebugStringConvertible { var debugDescription: String { "<debug>" } }
struct Both: CustomStringConvertible, CustomDebugStringConvertible { let description = "plain", debugDescription = "detailed" }
class Thing {}
struct Empty {}

let items = ["fish & chips", "<b>"]
let page: HTML = "<ul>\(each: items, { "<li>\($0)</li>" })</ul>"
print(page, "[\(42, width: 5)|\(1.5, width: 2)]")
var sink = Numbered()
print("one", 2, to: &sink)
print("three", terminator: "", to: &sink)
print(sink.lines)
print(Plain())
print(Debugged(), [Both()], Both(), Optional(Both()) as Any, String(reflecting: Both()), Empty(), (), [1: [nil, "a"]])
print(1...3, 0..<0, 2..., [1, 2][1...], "abc".dropFirst(), ["abc".dropFirst()], Set([1]), Character("\n").asciiValue!, ["\u{1}\\'"])
print(Int.self, [String: Int?].self, ((Int, String) throws -> Void).self, (any Error).self, (a: Int, Bool).self, Plain.Inner.self, type(of: Int.self))
print(String(describing: Thing.self), String(reflecting: [Int].self), Optional<Int>.none as Any, Int??.some(.none) as Any)
for child in Mirror(reflecting: Plain()).children { print(child.label ?? "_", type(of: child.value)) }
