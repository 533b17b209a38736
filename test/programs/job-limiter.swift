// Runs jobs with bounded parallelism, and shares in-flight results.
actor Gate {
    private var free: Int, waiting: [CheckedContinuation<Void, Never>] = []
    private(set) var peak = 0, active = 0
    init(_ n: Int) { free = n }
    private func enter() async {
        if free > 0 { free -= 1 } else { await withCheckedContinuation { waiting.append($0) } }
        active += 1
        peak = max(peak, active)
    }
    private func leave() {
        active -= 1
        if waiting.isEmpty { free += 1 } else { waiting.removeFirst().resume() }
    }
    func with<T: Sendable>(_ body: @Sendable () async throws -> T) async rethrows -> T {
        await enter()
        defer { leave() }
        return try await body()
    }
}
actor Memo<Key: Hashable & Sendable, Value: Sendable> {
    enum Entry { case running(Task<Value, any Error>), done(Value) }
    private var entries: [Key: Entry] = [:]
    private(set) var loads = 0
    let load: @Sendable (Key) async throws -> Value
    init(load: @escaping @Sendable (Key) async throws -> Value) { self.load = load }
    subscript(key: Key) -> Value {
        get async throws {
            switch entries[key] {
            case .done(let v): return v
            case .running(let t): return try await t.value
            case nil:
                let task = Task {
                    loads += 1
                    return try await load(key)
                }
                entries[key] = .running(task)
                let value = try await task.value
                entries[key] = .done(value)
                return value
            }
        }
    }
}
extension Sequence where Element: Sendable {
    func concurrentMap<T: Sendable>(_ f: @escaping @Sendable (Element) async throws -> T) async rethrows
        -> [T]
    {
        try await withThrowingTaskGroup(of: (Int, T).self) { group in
            for (i, e) in enumerated() { _ = group.addTaskUnlessCancelled { (i, try await f(e)) } }
            var out: [(Int, T)] = []
            for try await pair in group { out.append(pair) }
            return out.sorted { $0.0 < $1.0 }.map(\.1)
        }
    }
}
final class Draft { var lines: [String] = [] }
actor Outbox {
    var drafts: [Draft] = []
    func take(_ d: sending Draft) -> Int {
        drafts.append(d)
        return d.lines.count
    }
}
func fib(_ n: Int) async -> Int {
    if n < 2 { return n }
    async let a = fib(n - 1)
    async let b = fib(n - 2)
    return await a + b
}
func both<each T: Sendable>(_ work: repeat @Sendable () async -> each T) async -> (repeat each T) {
    (repeat await (each work)())
}
struct Negative: Error {}
let gate = Gate(3)
let memo = Memo { (n: Int) in
    guard n >= 0 else { throw Negative() }
    return await fib(n)
}
print(
    try await (0..<30).concurrentMap { n in try await gate.with { try await memo[n % 12] } }.suffix(14),
    await memo.loads, await gate.peak <= 3)
do { _ = try await [1, -1, 2].concurrentMap { try await memo[$0] } } catch { print(type(of: error)) }
func compose() async {
    let d = Draft()
    d.lines = ["a", "b"]
    print(await Outbox().take(d))
}
await compose()
print(await both({ await fib(5) }, { "two" }))
await withTaskGroup(of: Bool.self) { group in
    group.cancelAll()
    group.addTask { withUnsafeCurrentTask { $0!.isCancelled } }
    print(group.isCancelled, await group.next()!, group.isEmpty)
}
