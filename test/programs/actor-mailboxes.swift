// Cooperative processes that exchange typed messages through a scheduler.
protocol Process: AnyObject {
    associatedtype Message
    var id: String { get }
    func handle(_ message: Message, in system: System) throws
    func restart()
}
extension Process {
    var id: String { String(describing: type(of: self)).lowercased() }
    func restart() { print("  \(id) has nothing to reset") }
    fileprivate func deliver(_ payload: Any, in system: System) throws -> Bool {
        guard let message = payload as? Message else { return false }
        try handle(message, in: system)
        return true
    }
}
struct Queue<T> {
    private var inbox: [T] = [], outbox: [T] = []
    mutating func push(_ item: T) { inbox.append(item) }
    mutating func pop() -> T? { if outbox.isEmpty { swap(&inbox, &outbox); outbox.reverse() }; return outbox.popLast() }
}
final class System {
    private var processes: [String: any Process] = [:]
    private var pending = Queue<(to: String, payload: Any)>()
    func spawn<P: Process>(_ process: P) -> (P.Message) -> Void { processes[process.id] = process; return { [unowned self] in send($0, to: process.id) } }
    func send(_ payload: Any, to id: String) { pending.push((id, payload)) }
    func run() {
        while let (id, payload) = pending.pop() {
            guard let process = processes[id] else { print("dead letter:", payload); continue }
            do { if try !process.deliver(payload, in: self) { print("\(id) cannot take \(type(of: payload))") } }
            catch { print("\(id) crashed: \(error)"); process.restart() }
        }
    }
}
final class Counter: Process {
    enum Message { case add(Int), divide(by: Int), ask(reply: (Int) -> Void) }
    struct Crash: Error {}
    private var total = 0
    func handle(_ message: Message, in system: System) throws {
        switch message {
        case .add(let n): total += n
        case .divide(by: 0): throw Crash()
        case .divide(let n): total /= n
        case .ask(let reply): reply(total)
        }
    }
    func restart() { total = 0 }
}
class Printer<Value>: Process {
    let id: String
    init(_ id: String) { self.id = id }
    func handle(_ message: Value, in system: System) throws { print("\(id): \(message)") }
}
final class Echo: Printer<(hops: Int, text: String)> {
    struct Tired: Error { let text: String }
    override func handle(_ message: (hops: Int, text: String), in system: System) throws {
        try super.handle(message, in: system)
        guard message.hops > 0 else { throw Tired(text: message.text) }
        system.send((message.hops - 1, message.text + "!"), to: id)
    }
}
let system = System()
let count = system.spawn(Counter()), show = system.spawn(Printer<Int?>("out")), echo = system.spawn(Echo("echo"))
count(.add(40)); echo((2, "hey")); count(.divide(by: 3)); count(.ask(reply: show)); count(.divide(by: 0)); count(.ask { show($0 == 0 ? nil : $0) })
system.send("text", to: "counter"); system.send([1.5], to: "nobody"); system.send(7, to: "out")
system.run()
