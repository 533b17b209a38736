// Stores components by type and runs systems over them, from an @main-less script with local types.
protocol Component { init() }
protocol Named { var name: String { get set } }
struct Position: Component, Equatable { var x = 0.0, y = 0.0 }
struct Velocity: Component { var dx = 0.0, dy = 0.0 }
struct Label: Component, Named { var name = "?" }
final class Health: Component, Named { var points = 10, name = "health"; init() {} }

struct World {
    struct Entity: Hashable, RawRepresentable { let rawValue: Int }
    private var tables: [ObjectIdentifier: [Entity: any Component]] = [:]
    private var count = 0
    mutating func spawn(_ components: any Component...) -> Entity {
        count += 1
        let entity = Entity(rawValue: count)
        for component in components { tables[ObjectIdentifier(type(of: component)), default: [:]][entity] = component }
        return entity
    }
    subscript<C: Component>(entity: Entity, _: C.Type = C.self) -> C? {
        get { tables[ObjectIdentifier(C.self)]?[entity] as? C }
        set { tables[ObjectIdentifier(C.self), default: [:]][entity] = newValue }
    }
    mutating func each<A: Component, B: Component>(_ body: (inout A, B) -> Void) {
        for id in 1...count {
            let entity = Entity(rawValue: id)
            guard var a: A = self[entity], let b: B = self[entity] else { continue }
            body(&a, b)
            self[entity] = a
        }
    }
    func components(of entity: Entity) -> [any Component] { tables.values.compactMap { $0[entity] }.sorted { "\(type(of: $0))" < "\(type(of: $1))" } }
}
func rename(_ item: inout some Named) { item.name += "!" }
func census(_ components: [any Component]) -> String {
    struct Tally { var values = 0, objects = 0 }
    enum Kind { case value, object }
    func kind<T>(of _: T) -> Kind { T.self is AnyClass ? .object : .value }
    var tally = Tally()
    for component in components { if type(of: component) is AnyClass { tally.objects += 1 } else { tally.values += 1 } }
    return "\(tally.values) values, \(tally.objects) objects, \(kind(of: 1)), \(kind(of: Health()))"
}

var world = World()
let ship = world.spawn(Position(), Velocity(dx: 1.5, dy: -1), Label(name: "ship"), Health())
let rock = world.spawn(Position(x: 9, y: 9))
for _ in 0..<4 { world.each { (p: inout Position, v: Velocity) in p.x += v.dx; p.y += v.dy } }
world[rock, Position.self]?.x = 0
world[ship, Health.self]?.points -= 3
print(world[ship, Position.self]!, world[rock] == Position(x: 0, y: 9), world[ship, Health.self]!.points, ship)
for case var named as any Named & Component in world.components(of: ship) {
    named.name = named.name.uppercased()
    rename(&named)
    print(named.name, type(of: named).init().name)
}
print(world[ship, Label.self]!.name, world[ship, Health.self]!.name, census(world.components(of: ship)))
let blanks = ([Position.self, Label.self] as [any Component.Type]).map { $0.init() }
print(blanks, (blanks as [Any]).count, (Health() as AnyObject) is Health)
