// Walks a syntax tree of indirect enums, with environments in classes and errors for control flow.
enum Value { case number(Int), flag(Bool), text(String) }
indirect enum Node {
    case literal(Value), variable(String)
    case binary(Node, Character, Node)
    case assign(String, Node)
    case choose(Node, Node, Node)
    case loop(Node, [Node])
    case call(String, [Node])
}
enum Failure: Error { case unbound(String), mismatch }

final class Scope {
    var values: [String: Value] = [:]
    let parent: Scope?
    init(parent: Scope?) { self.parent = parent }

    func look(up name: String) throws -> Value {
        if let value = values[name] { return value }
        guard let parent else { throw Failure.unbound(name) }
        return try parent.look(up: name)
    }
}

struct Interpreter {
    let functions: [String: (parameters: [String], body: Node)]
    let globals = Scope(parent: nil)

    func evaluate(_ node: Node, in scope: Scope) throws -> Value {
        switch node {
        case .literal(let value): return value
        case .variable(let name): return try scope.look(up: name)
        case let .binary(left, symbol, right):
            switch try (evaluate(left, in: scope), symbol, evaluate(right, in: scope)) {
            case let (.number(a), "+", .number(b)): return .number(a + b)
            case let (.number(a), "-", .number(b)): return .number(a - b)
            case let (.number(a), "%", .number(b)): return .number(a % b)
            case let (.number(a), "<", .number(b)): return .flag(a < b)
            default: throw Failure.mismatch
            }
        case let .assign(name, source):
            let value = try evaluate(source, in: scope)
            scope.values[name] = value
            return value
        case let .choose(condition, yes, no):
            guard case .flag(let holds) = try evaluate(condition, in: scope) else { throw Failure.mismatch }
            return try evaluate(holds ? yes : no, in: scope)
        case let .loop(condition, body):
            while case .flag(true) = try evaluate(condition, in: scope) {
                for statement in body { _ = try evaluate(statement, in: scope) }
            }
            return .text("done")
        case let .call(name, arguments):
            guard let function = functions[name] else { throw Failure.unbound(name) }
            let inner = Scope(parent: globals)
            for (parameter, argument) in zip(function.parameters, arguments) {
                inner.values[parameter] = try evaluate(argument, in: scope)
            }
            return try evaluate(function.body, in: inner)
        }
    }
}

func number(_ n: Int) -> Node { .literal(.number(n)) }
func smaller(by step: Int) -> Node { .call("fib", [.binary(.variable("n"), "-", number(step))]) }
let fibonacci = Node.choose(.binary(.variable("n"), "<", number(2)), .variable("n"), .binary(smaller(by: 1), "+", smaller(by: 2)))
let interpreter = Interpreter(functions: ["fib": (["n"], fibonacci)])
let program: [Node] = [
    .call("fib", [number(26)]), .assign("i", number(0)), .assign("sum", number(0)),
    .loop(.binary(.variable("i"), "<", number(400_000)), [
        .assign("sum", .binary(.variable("sum"), "+", .binary(.variable("i"), "%", number(7)))),
        .assign("i", .binary(.variable("i"), "+", number(1))),
    ]),
    .variable("sum"),
]
for node in program { print(try interpreter.evaluate(node, in: interpreter.globals)) }
