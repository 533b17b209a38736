// Resolves constructor arguments of any length from a container.
enum ResolveError: Error { case unregistered(String), cycle([String]) }
final class Container {
    private var factories: [ObjectIdentifier: (Container) throws(ResolveError) -> Any] = [:]
    private var shared: [ObjectIdentifier: Any] = [:], stack: [String] = []
    func register<Service, each Dependency>(
        _ type: Service.Type = Service.self, _ make: @escaping (repeat each Dependency) -> Service
    ) {
        factories[ObjectIdentifier(type)] = { (c: Container) throws(ResolveError) -> Any in
            make(repeat try c.resolve((each Dependency).self))
        }
    }
    func resolve<Service>(_ type: Service.Type = Service.self) throws(ResolveError) -> Service {
        let id = ObjectIdentifier(type)
        let name = "\(type)"
        if let known = shared[id] { return known as! Service }
        guard let factory = factories[id] else { throw .unregistered(name) }
        guard !stack.contains(name) else { throw .cycle(stack + [name]) }
        stack.append(name)
        defer { stack.removeLast() }
        let made = try factory(self)
        shared[id] = made
        return made as! Service
    }
    func call<each Dependency, R>(_ body: (repeat each Dependency) -> R) throws(ResolveError) -> R {
        body(repeat try resolve((each Dependency).self))
    }
}
let container = Container()
@propertyWrapper struct Injected<Service> {
    private lazy var service: Service = try! container.resolve()
    init() {}
    var wrappedValue: Service { mutating get { service } }
}
protocol Logging { func log(_ text: String, from: String) }
extension Logging { func callAsFunction(_ text: String, from: String = #function) { log(text, from: from) } }
struct Settings { var prefix = ">", retries = 2 }
struct Console: Logging {
    let settings: Settings
    func log(_ text: String, from: String) { print(settings.prefix, from, text) }
}
final class Database {
    let log: any Logging, retries: Int
    init(log: any Logging, settings: Settings) {
        self.log = log
        retries = settings.retries
        log("connected")
    }
    func rows(in table: String) -> [Int] {
        log("query \(table)")
        return Array(0...retries)
    }
}
struct Report { let database: Database, log: any Logging, settings: Settings }
struct Hen {
    let egg: [Egg]
    init(_ egg: Egg) { self.egg = [egg] }
}
struct Egg { let hen: Hen }
final class Controller {
    @Injected private var database: Database
    @Injected var log: any Logging
    func show() { log("rows \(database.rows(in: "users"))") }
}
container.register { Settings(prefix: "#") }
container.register((any Logging).self) { (settings: Settings) in Console(settings: settings) }
container.register(Database.self, Database.init)
container.register(Report.self, Report.init)
container.register(Hen.self, Hen.init)
container.register(Egg.self, Egg.init)
let controller = Controller()
print("nothing made yet")
controller.show()
print(try container.call { (report: Report, database: Database) in report.database === database })
do { _ = try container.resolve(Egg.self) } catch { print(error) }
do { try container.call { (_: Settings, n: Int) in print(n) } } catch { print(error) }
