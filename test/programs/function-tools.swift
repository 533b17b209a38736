// Composes, curries and memoizes functions.
precedencegroup Pipeline { associativity: left higherThan: AssignmentPrecedence lowerThan: TernaryPrecedence }
precedencegroup Composition { associativity: right higherThan: Pipeline }
infix operator |>: Pipeline
infix operator >>>: Composition
prefix operator √
postfix operator %%
func |> <A, B>(value: A, f: (A) throws -> B) rethrows -> B { try f(value) }
func >>> <A, B, C>(f: @escaping (A) -> B, g: @escaping (B) -> C) -> (A) -> C { { g(f($0)) } }
prefix func √ (x: Double) -> Double { x.squareRoot() }
postfix func %% (x: Int) -> Double { Double(x) / 100 }
func curry<A, B, C>(_ f: @escaping (A, B) -> C) -> (A) -> (B) -> C { { a in { f(a, $0) } } }
func memoize<In: Hashable, Out>(_ body: @escaping ((In) -> Out, In) -> Out) -> (In) -> Out {
    var cache: [In: Out] = [:]
    func call(_ x: In) -> Out {
        if let known = cache[x] { return known }
        let result = body(call, x)
        cache[x] = result
        return result
    }
    return call
}
func update<T>(_ value: inout T, _ changes: ((inout T) -> Void)...) { for change in changes { change(&value) } }
func log(_ message: @autoclosure () -> String, when enabled: Bool = false, from function: String = #function, line: Int = #line) {
    if enabled { print("\(function):\(line) \(message())") }
}
func attempt<T>(_ work: () throws -> T, otherwise fallback: (any Error) -> T) -> T { do { return try work() } catch { return fallback(error) } }
func overloaded(_ x: Int) -> String { "int" }
func overloaded(_ x: Double) -> String { "double" }
func overloaded<T>(_ x: T) -> String { "generic" }
func overloaded(_ x: Int?) -> String { "optional" }
func overloaded<T: Collection>(_ x: T) -> String { "collection" }

struct Greeter {
    var greeting: String
    func greet(_ name: String, punctuation: Character) -> String { "\(greeting), \(name)\(punctuation)" }
    static func shout(_ text: String) -> String { text.uppercased() }
}
struct Lens<Whole, Part> {
    let get: (Whole) -> Part, set: (inout Whole, Part) -> Void
    func modify(_ f: @escaping (Part) -> Part) -> (inout Whole) -> Void { { set(&$0, f(get($0))) } }
}
struct Nope: Error {}

let addThree = curry(+)(3) as (Int) -> Int
print(4 |> addThree >>> { $0 * $0 } >>> String.init, √16 + 50%%)
let fibonacci = memoize { (recurse: (Int) -> Int, n: Int) in n < 2 ? n : recurse(n - 1) + recurse(n - 2) }
print(fibonacci(80))
var greeter = Greeter(greeting: "Hi")
let bound = greeter.greet, unbound = Greeter.greet(_:punctuation:)
update(&greeter, Lens(get: { $0.greeting }, set: { $0.greeting = $1 }).modify(Greeter.shout), { $0.greeting += "YA" })
print(bound("Al", "."), unbound(greeter)("Bo", "!"), ["x"].map(Greeter.init(greeting:)))
func work(count: Int) { log("skipped \(fibonacci(-1))"); log("count \(count)", when: true) }
work(count: 2)
print(attempt { throw Nope() } otherwise: { "caught \($0)" }, attempt({ 7 }, otherwise: { _ in 0 }))
print(overloaded(1), overloaded(1.5), overloaded("s"), overloaded(nil), overloaded(true), overloaded(Int("1")), overloaded([1]))
let operations: [(String, (Int, Int) -> Int)] = [("+", +), ("*", *), ("max", max), ("first", { a, _ in a })]
print(operations.map { "\($0)=\($1(6, 7))" }, type(of: addThree), type(of: operations))
let widen: (Int) -> Any? = addThree
print(widen(1) as Any, { () -> Int in var n = 0; for i in 1...4 { n += i }; return n }())
