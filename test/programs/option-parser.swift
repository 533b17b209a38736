// Parses command lines into typed settings through a protocol with default conformances.
protocol Argument { init?(argument: String); static var hint: String { get } }
extension Argument { static var hint: String { "<\(Self.self)>".lowercased() } }
extension Argument where Self: LosslessStringConvertible { init?(argument: String) { self.init(argument) } }
extension Argument where Self: RawRepresentable, RawValue: Argument { init?(argument: String) { guard let raw = RawValue(argument: argument) else { return nil }; self.init(rawValue: raw) } }
extension Argument where Self: CaseIterable { static var hint: String { allCases.map { "\($0)" }.joined(separator: "|") } }
extension Int: Argument {}
extension Double: Argument {}
extension String: Argument {}
extension Array: Argument where Element: Argument {
    init?(argument: String) {
        self.init()
        for piece in argument.split(separator: ",") { guard let item = Element(argument: String(piece)) else { return nil }; append(item) }
    }
    static var hint: String { Element.hint + ",..." }
}
enum Format: String, Argument, CaseIterable { case json, text, table }
enum Level: Int, Argument { case low = 1, high = 9 }
struct Parser<Settings> {
    enum Mistake: Error { case unknown(String, suggestion: String?), needsValue(String), bad(value: String, expected: String) }
    private typealias Option = (hint: String?, apply: (inout Settings, String) throws -> Void)
    private var options: [String: Option] = [:]
    func flag(_ name: String, _ set: @escaping (inout Settings) -> Void) -> Self { var copy = self; copy.options[name] = (nil, { s, _ in set(&s) }); return copy }
    func option<T: Argument>(_ name: String, _ set: @escaping (inout Settings, T) -> Void) -> Self {
        var copy = self
        copy.options[name] = (T.hint, { settings, text in
            guard let value = T(argument: text) else { throw Mistake.bad(value: text, expected: T.hint) }
            set(&settings, value)
        })
        return copy
    }
    var usage: String { options.sorted { $0.key < $1.key }.map { "[--" + [$0.key, $0.value.hint].compactMap { $0 }.joined(separator: " ") + "]" }.joined(separator: " ") }
    func parse(_ line: String, into settings: inout Settings) throws -> [String] {
        var words = line.split(separator: " ").map(String.init)[...], rest: [String] = []
        while let word = words.popFirst() {
            if word == "--" { return rest + words }
            guard word.hasPrefix("--") else { rest.append(word); continue }
            let name = String(word.dropFirst(2))
            guard let (hint, apply) = options[name] else { throw Mistake.unknown(name, suggestion: options.keys.filter { $0.first == name.first }.min()) }
            guard let value = hint == nil ? "" : words.popFirst() else { throw Mistake.needsValue(name) }
            try apply(&settings, value)
        }
        return rest
    }
}
struct Settings { var verbosity = 0, format = Format.text, ports: [Int] = [], scale: Double? = nil, level: Level? }
let parser = Parser<Settings>()
    .flag("verbose") { $0.verbosity += 1 }
    .option("format") { $0.format = $1 }
    .option("ports") { (s, ports: [Int]) in s.ports += ports }
    .option("scale") { (s, scale: Double) in s.scale = scale }
    .option("level") { (s, level: Level) in s.level = level }
print(parser.usage)
for line in ["in --verbose --ports 1,2 --verbose --level 9 -- --x", "--format json --scale 1e3 --ports 4,z", "--formt x", "--scale"] {
    var settings = Settings()
    do { print(try parser.parse(line, into: &settings), terminator: " ") } catch { print(error, terminator: " ") }
    print(settings)
}
