// Interprets a small Forth with a dictionary of closures and typed throws.
enum Fault: Error { case underflow(word: String), unknown(String), divideByZero }
struct Machine {
    typealias Word = (inout Machine) throws -> Void
    var stack: [Int] = []
    var output: [String] = []
    private var words: [String: Word] = [
        "dup": { let x = try $0.pop("dup"); $0.stack += [x, x] },
        "swap": { m in let (b, a) = try (m.pop("swap"), m.pop("swap")); m.stack += [b, a] },
        ".": { try $0.output.append(String($0.pop("."))) },
    ]
    init() {
        let arithmetic: KeyValuePairs<String, (Int, Int) throws -> Int> = [
            "+": (+), "-": (-), "*": (*), "/": { if $1 == 0 { throw Fault.divideByZero }; return $0 / $1 },
        ]
        for (name, operation) in arithmetic {
            words[name] = { machine in
                let right = try machine.pop(name), left = try machine.pop(name)
                machine.stack.append(try operation(left, right))
            }
        }
    }
    mutating func pop(_ word: String) throws(Fault) -> Int {
        guard let top = stack.popLast() else { throw .underflow(word: word) }
        return top
    }
    mutating func run(_ source: String) throws { try run(source.split(separator: " ").map { String($0) }) }
    private mutating func run(_ tokens: [String]) throws {
        var rest = tokens.makeIterator()
        while let token = rest.next() {
            if let number = Int(token) { stack.append(number); continue }
            switch token {
            case ":", "times":
                let name = token == ":" ? rest.next() : nil
                var body: [String] = []
                while let next = rest.next(), next != ";" { body.append(next) }
                if let name { words[name] = { [body] in try $0.run(body) } } else { for _ in 0..<(try pop(token)) { try run(body) } }
            default:
                guard let word = words[token] else { throw Fault.unknown(token) }
                try word(&self)
            }
        }
    }
}
var machine = Machine()
for program in ["2 3 + 4 * .", ": square dup * ; 7 square .", "1 10 times 2 * ; .", "1 2 swap - .", "1 0 /", "+", "frob"] {
    machine.stack.removeAll(keepingCapacity: true)
    do { try machine.run(program); print(program, "=>", machine.output.removeFirst()) }
    catch Fault.underflow(let word), Fault.unknown(let word) { print(program, "=> trouble with", word) }
    catch { print(program, "=>", error) }
}
do { _ = try machine.pop("last") } catch { if case .underflow = error { print("typed", error) } }
print(try! ["1", "2"].map { text throws -> Int in Int(text)! })
#if os(Linux) && !DEBUG
print("linux")
#elseif canImport(Darwin)
print("darwin")
#else
print("other")
#endif
