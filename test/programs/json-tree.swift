// Parses and prints a small JSON dialect with a recursive enum and literal conformances.
indirect enum JSON: Equatable {
    case null, bool(Bool), number(Double), string(String)
    case array([JSON]), object([String: JSON])
}
extension JSON: ExpressibleByNilLiteral, ExpressibleByBooleanLiteral, ExpressibleByIntegerLiteral, ExpressibleByFloatLiteral,
    ExpressibleByStringLiteral, ExpressibleByArrayLiteral, ExpressibleByDictionaryLiteral {
    init(nilLiteral: ()) { self = .null }
    init(booleanLiteral value: Bool) { self = .bool(value) }
    init(integerLiteral value: Int) { self = .number(Double(value)) }
    init(floatLiteral value: Double) { self = .number(value) }
    init(stringLiteral value: String) { self = .string(value) }
    init(arrayLiteral elements: JSON...) { self = .array(elements) }
    init(dictionaryLiteral elements: (String, JSON)...) { self = .object(Dictionary(uniqueKeysWithValues: elements)) }
}
extension JSON {
    subscript(key: String) -> JSON {
        get { if case .object(let fields) = self { fields[key] ?? .null } else { .null } }
        set {
            guard case .object(var fields) = self else { self = [key: newValue]; return }
            fields[key] = newValue
            self = .object(fields)
        }
    }
    subscript(index: Int) -> JSON {
        guard case .array(let items) = self, items.indices.contains(index) else { return nil }
        return items[index]
    }
    func rendered(indent: Int = 0) -> String {
        let pad = String(repeating: " ", count: indent + 2), close = String(repeating: " ", count: indent)
        switch self {
        case .null: return "null"
        case .bool(let flag): return "\(flag)"
        case .number(let n): return n == n.rounded() ? String(Int(n)) : String(n)
        case .string(let text): return text.debugDescription
        case .array(let items) where items.isEmpty: return "[]"
        case .array(let items): return "[" + items.map { $0.rendered(indent: indent) }.joined(separator: ", ") + "]"
        case .object(let fields):
            let lines = fields.keys.sorted().map { "\(pad)\"\($0)\": \(fields[$0]!.rendered(indent: indent + 2))" }
            return "{\n" + lines.joined(separator: ",\n") + "\n\(close)}"
        }
    }
}

struct Reader {
    struct Failure: Error, CustomStringConvertible {
        let offset: Int, wanted: String
        var description: String { "expected \(wanted) at \(offset)" }
    }
    let text: String
    var index: String.Index
    init(_ text: String) { self.text = text; index = text.startIndex }
    var current: Character? { index < text.endIndex ? text[index] : nil }
    mutating func advance() { index = text.index(after: index) }
    mutating func skip() { while let c = current, c.isWhitespace { advance() } }
    func fail(_ wanted: String) -> Failure { Failure(offset: text.distance(from: text.startIndex, to: index), wanted: wanted) }
    mutating func eat(_ word: String) -> Bool {
        skip()
        guard text[index...].hasPrefix(word) else { return false }
        index = text.index(index, offsetBy: word.count)
        return true
    }
    mutating func list<T>(until end: String, _ item: (inout Reader) throws -> T) throws -> [T] {
        var items: [T] = []
        if eat(end) { return items }
        repeat { items.append(try item(&self)) } while eat(",")
        guard eat(end) else { throw fail(end) }
        return items
    }
    mutating func value() throws -> JSON {
        if eat("null") { return nil } else if eat("true") { return true } else if eat("false") { return false }
        if eat("[") { return .array(try list(until: "]") { try $0.value() }) }
        if eat("{") {
            let pairs = try list(until: "}") { reader -> (String, JSON) in
                guard case .string(let key) = try reader.value(), reader.eat(":") else { throw reader.fail("a key") }
                return (key, try reader.value())
            }
            return .object(Dictionary(pairs, uniquingKeysWith: { $1 }))
        }
        if eat("\"") {
            guard let end = text[index...].firstIndex(of: "\"") else { throw fail("a quote") }
            defer { index = text.index(after: end) }
            return .string(String(text[index..<end]))
        }
        let digits = text[index...].prefix { $0.isNumber || "-.e".contains($0) }
        guard let number = Double(digits) else { throw fail("a value") }
        index = digits.endIndex
        return .number(number)
    }
}

var config: JSON = ["name": "café", "ports": [80, 443], "ratio": 0.75, "tls": ["on": true, "key": nil]]
config["tls"]["key"] = "secret\n"
config["extra"]["depth"] = 2
print(config.rendered())
print(config["ports"][1], config["ports"][5], config["tls"]["on"] == true)
for source in [#"{"a": [1, 2.5, -3e2], "a": {"b": []}}"#, "[1, 2", "{3: 4}", "  tru"] {
    var reader = Reader(source)
    do { print(try reader.value().rendered()) } catch { print(error) }
}
