// A table-driven generic state machine with guards and hooks.
final class Machine<State: Hashable, Event: Hashable, Context> {
    struct Key: Hashable { let state: State?, event: Event }
    struct Rule { let target: State; var allowed: (Context) -> Bool = { _ in true }; var effect: ((inout Context) -> Void)? }
    struct Rejected: Error, @unchecked Sendable { let state: State, event: Event }
    private var rules: [Key: [Rule]] = [:]
    private(set) var trail: [State] = []
    var context: Context
    var onEnter: [State: (Machine) -> Void] = [:]
    private(set) var state: State {
        willSet(next) { if next != state { trail.append(state) } }
        didSet { onEnter[state]?(self) }
    }
    init(_ state: State, context: Context) { self.state = state; self.context = context }
    @discardableResult
    func on(_ event: Event, from state: State? = nil, to target: State, if allowed: ((Context) -> Bool)? = nil, then effect: ((inout Context) -> Void)? = nil) -> Machine {
        var rule = Rule(target: target, effect: effect)
        if let allowed { rule.allowed = allowed }
        rules[Key(state: state, event: event), default: []].append(rule)
        return self
    }
    func fire(_ event: Event) throws {
        let candidates = [state, nil].flatMap { rules[Key(state: $0, event: event)] ?? [] }
        guard let rule = candidates.first(where: { $0.allowed(context) }) else { throw Rejected(state: state, event: event) }
        rule.effect?(&context)
        state = rule.target
    }
}
enum Light: Hashable { case red, green, amber, walk(seconds: Int), flashing }
enum Signal: String, CaseIterable { case timer, button, fault, reset }
let crossing = Machine<Light, Signal, (waiting: Int, served: Int)>(.red, context: (0, 0))
crossing
    .on(.timer, from: .red, to: .walk(seconds: 20), if: { $0.waiting > 0 }) { $0 = (0, $0.served + $0.waiting) }
    .on(.timer, from: .red, to: .green)
    .on(.timer, from: .walk(seconds: 20), to: .green)
    .on(.timer, from: .green, to: .amber)
    .on(.timer, from: .amber, to: .red)
    .on(.button, from: .green, to: .green, then: { $0.waiting += 1 })
    .on(.fault, to: .flashing)
    .on(.reset, from: .flashing, to: .red)
crossing.onEnter[.flashing] = { print("alarm after \($0.trail.count) changes") }
for word in "timer button button timer timer timer button fault timer honk reset".split(separator: " ") {
    guard let signal = Signal(rawValue: String(word)) else { print("what is \(word)?"); continue }
    do { try crossing.fire(signal) } catch { print(error) }
}
print(crossing.trail, crossing.state, crossing.context)
