// Wraps a flaky service in limiters, retries and a circuit breaker.
final class Clock { var now = 0 }
enum Failure: Error, Equatable { case limited(retryIn: Int), open, upstream(code: Int), gaveUp(attempts: Int) }
protocol Service { associatedtype Request; associatedtype Response; mutating func call(_ request: Request) throws -> Response }
struct Scripted: Service {
    var codes: [Int]
    mutating func call(_ path: String) throws -> (path: String, length: Int) {
        let code = codes.isEmpty ? 200 : codes.removeFirst()
        guard code / 100 == 2 else { throw Failure.upstream(code: code) }
        return (path, path.count)
    }
}
struct Limited<Base: Service>: Service {
    var base: Base
    unowned let clock: Clock
    let allowance: Int, window: Int
    private var stamps: [Int] = []
    init(_ base: Base, clock: Clock, allowance: Int, per window: Int) { self.base = base; self.clock = clock; self.allowance = allowance; self.window = window }
    mutating func call(_ request: Base.Request) throws -> Base.Response {
        stamps = Array(stamps.drop { [now = clock.now, window] in $0 <= now - window })
        if stamps.count >= allowance { throw Failure.limited(retryIn: stamps[0] + window - clock.now) }
        stamps.append(clock.now)
        return try base.call(request)
    }
}
struct Breaker<Base: Service>: Service {
    enum State: Equatable { case closed(failures: Int), open(until: Int) }
    var base: Base
    let clock: Clock
    var state = State.closed(failures: 0) { didSet { if case .open = state { print("  breaker \(state)") } } }
    mutating func call(_ request: Base.Request) throws -> Base.Response {
        if case .open(let until) = state, clock.now < until { throw Failure.open }
        do {
            let response = try base.call(request)
            state = .closed(failures: 0)
            return response
        } catch Failure.upstream(let code) where code >= 500 {
            if case .closed(let n) = state, n < 1 { state = .closed(failures: n + 1) } else { state = .open(until: clock.now + 5) }
            throw Failure.upstream(code: code)
        }
    }
}
extension Service {
    mutating func retrying(_ request: Request, on clock: Clock, delays: some Sequence<Int>) throws -> Response {
        var attempts = 0
        for delay in delays {
            attempts += 1
            do { return try call(request) }
            catch Failure.limited(retryIn: let wait) { clock.now += wait }
            catch Failure.upstream(500...), Failure.open { clock.now += delay }
        }
        throw Failure.gaveUp(attempts: attempts)
    }
}
let clock = Clock()
var service = Limited(Breaker(base: Scripted(codes: [200, 503, 500, 200, 404, 500, 500, 500]), clock: clock), clock: clock, allowance: 3, per: 10)
for path in ["/a", "/bb", "/ccc", "/dddd", "/e"] {
    defer { print("  t=\(clock.now)", service.base.state) }
    do { print(try service.retrying(path, on: clock, delays: sequence(first: 1) { $0 < 8 ? $0 * 2 : nil })) }
    catch { print(path, error, error as? Failure == .upstream(code: 404)) }
}
