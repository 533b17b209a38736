// Generic containers that hold noncopyable elements.
struct Box<Value: ~Copyable>: ~Copyable {
    private let pointer: UnsafeMutablePointer<Value>
    init(_ value: consuming Value) {
        pointer = .allocate(capacity: 1)
        pointer.initialize(to: value)
    }
    deinit {
        pointer.deinitialize(count: 1)
        pointer.deallocate()
    }
    consuming func take() -> Value {
        let value = pointer.move()
        pointer.deallocate()
        discard self
        return value
    }
    var value: Value {
        _read { yield pointer.pointee }
        _modify { yield &pointer.pointee }
    }
    func with<R>(_ body: (borrowing Value) throws -> R) rethrows -> R { try body(pointer.pointee) }
}
enum List<Element: ~Copyable>: ~Copyable {
    case empty, node(Element, Box<List<Element>>)
    mutating func push(_ element: consuming Element) { self = .node(element, Box(self)) }
    mutating func pop() -> Element? {
        switch consume self {
        case .empty:
            self = .empty
            return nil
        case .node(let element, let rest):
            self = rest.take()
            return element
        }
    }
    borrowing func forEach(_ body: (borrowing Element) -> Void) {
        switch self {
        case .empty: break
        case .node(let element, let rest):
            body(element)
            rest.with { $0.forEach(body) }
        }
    }
}
protocol Job: ~Copyable {
    var cost: Int { get }
    mutating func discount()
    consuming func run() -> String
}
extension Job where Self: ~Copyable { func describe() -> String { "job costing \(cost)" } }
struct Ticket: Job, ~Copyable {
    var cost: Int
    mutating func discount() { cost -= 1 }
    consuming func run() -> String { "ran \(cost)" }
    deinit { print("ticket \(cost) gone") }
}
extension Int: Job {
    var cost: Int { self }
    mutating func discount() { self /= 2 }
    func run() -> String { "int \(self)" }
}
enum Maybe<Value: ~Copyable>: ~Copyable { case nothing, just(Value) }
extension Maybe: Copyable where Value: Copyable {}
func drain<J: Job & ~Copyable>(_ list: inout List<J>, budget: Int) {
    var left = budget
    while var job = list.pop() {
        job.discount()
        guard job.cost <= left else {
            list.push(job)
            return
        }
        left -= job.cost
        print(job.describe(), terminator: ": ")
        print(job.run())
    }
}
func inspect(_ job: borrowing any Job & ~Copyable) { print("inspecting", job.cost) }
func attempt(_ cost: Int) -> Result<Ticket, Refusal> {
    cost > 0 ? .success(Ticket(cost: cost)) : .failure(Refusal())
}
struct Refusal: Error {}
func main() {
    var tickets = List<Ticket>.empty
    var numbers = List<Int>.empty
    for cost in [20, 9, 4, 3] {
        tickets.push(Ticket(cost: cost))
        numbers.push(cost)
    }
    tickets.forEach { print($0.cost, terminator: " ") }
    print()
    drain(&tickets, budget: 6)
    drain(&numbers, budget: 9)
    var box = Box(Ticket(cost: 50))
    box.value.discount()
    let old = exchange(&box.value, with: Ticket(cost: 60))
    print(old.run())
    inspect(box.take())
    let a = Maybe.just("copy")
    let b = a
    if case .just(let x) = a, case .just(let y) = b { print(x, y) }
    for cost in [7, 0] { do { print(try attempt(cost).get().run()) } catch { print(error) } }
    print("leaving")
}
main()
