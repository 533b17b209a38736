// Publishes events to subscribers whose lifetimes are tied to tokens, with weak and unowned captures.
protocol Event { static var topic: String { get } }
extension Event { static var topic: String { "\(self)" } }
struct Login: Event { let user: String }
struct Logout: Event { let user: String; let minutes: Int }

final class Token {
    private let cancel: () -> Void
    init(cancel: @escaping () -> Void) { self.cancel = cancel }
    deinit { cancel() }
}

final class Bus {
    private var handlers: [ObjectIdentifier: [(id: Int, call: (any Event) -> Void)]] = [:]
    private var nextID = 0
    func on<E: Event>(_ type: E.Type = E.self, _ handler: @escaping (E) -> Void) -> Token {
        let key = ObjectIdentifier(type), id = nextID
        nextID += 1
        handlers[key, default: []].append((id, { handler($0 as! E) }))
        return Token { [weak self] in
            guard let self else { return print("bus is gone") }
            handlers[key]?.removeAll { $0.id == id }
            print("unsubscribed \(id) from \(E.topic)")
        }
    }
    func post<E: Event>(_ event: E) { handlers[ObjectIdentifier(E.self)]?.forEach { $0.call(event) } }
    deinit { print("bus deinit") }
}

class Screen {
    let title: String
    var tokens: [Token] = []
    lazy var banner: () -> String = { [unowned self] in "== \(title) ==" }
    init(title: String, bus: Bus) {
        self.title = title
        tokens.append(bus.on { [weak self] (event: Login) in self?.show("hello \(event.user)") })
    }
    func show(_ text: String) { print(banner(), text) }
    deinit { print("\(title) closed") }
}
final class Dashboard: Screen {
    var minutes = 0
    init(bus: Bus) {
        super.init(title: "dash", bus: bus)
        tokens.append(bus.on(Logout.self) { [unowned self] in minutes += $0.minutes; show("total \(minutes)") })
    }
    override func show(_ text: String) { super.show(text.uppercased()) }
    deinit { print("saving \(minutes)") }
}

var bus: Bus? = Bus()
var home: Screen? = Screen(title: "home", bus: bus!)
do {
    let dashboard = Dashboard(bus: bus!)
    bus?.post(Login(user: "ada"))
    bus?.post(Logout(user: "ada", minutes: 12))
    bus?.post(Logout(user: "bo", minutes: 30))
    print(dashboard.tokens.count, "tokens")
    withExtendedLifetime(dashboard) {}
}
bus?.post(Login(user: "cy"))
weak var watcher = home
bus = nil
home = nil
print(watcher == nil)

var counters: [() -> Int] = []
var shared = 0
for step in 1...3 {
    var own = 0
    counters.append { [snapshot = shared] in own += step; shared += 1; return own * 100 + shared * 10 + snapshot }
    shared += 1
}
print(counters.map { $0() }, counters[2](), shared)
