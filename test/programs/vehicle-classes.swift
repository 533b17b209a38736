// Follows the order of initializers, observers and deinitializers through a class hierarchy.
func trace<T>(_ label: String, _ value: T) -> T { print("  eval \(label)"); return value }
enum BuildError: Error { case tooHeavy(Int) }
class Part { let name: String; init(_ name: String) { self.name = name }; deinit { print("  scrap \(name)") } }

class Vehicle {
    static var built = 0
    class var category: String { "vehicle" }
    var wheels = trace("wheels", 4)
    let frame: Part
    var speed = 0.0 { didSet { print("  speed \(oldValue) -> \(speed)") } }
    init(frame: String) { self.frame = Part(frame); Vehicle.built += 1; print("  Vehicle.init") }
    required convenience init() { self.init(frame: "stock") }
    convenience init?(code: String) { guard code.hasPrefix("V") else { return nil }; self.init(frame: code) }
    class func make() -> Self { self.init() }
    func describe() -> String { "\(Self.category) on \(wheels) wheels" }
    subscript(gear: Int) -> Double { Double(gear) * 10 }
    deinit { print("  Vehicle.deinit") }
}
class Truck: Vehicle {
    override class var category: String { "truck" }
    let bed = trace("bed", Part("bed"))
    var load: Int
    override var speed: Double { willSet { print("  braking check at \(newValue)") } }
    init(load: Int) throws {
        self.load = load
        guard load < 100 else { throw BuildError.tooHeavy(load) }
        super.init(frame: "ladder")
        wheels = 6
        if load == 13 { throw BuildError.tooHeavy(-1) }
    }
    override init(frame: String) { load = 0; super.init(frame: frame + "+") }
    override func describe() -> String { super.describe() + " carrying \(load)" }
    override subscript(gear: Int) -> Double { super[gear] / 2 }
    deinit { print("  Truck.deinit") }
}
final class Tanker: Truck { var liquid: String? }

protocol Serviceable: AnyObject { var visits: Int { get set }; init() }
class Bike: Vehicle, Serviceable { var visits = 0 }
func serviced<T: Serviceable>(_: T.Type) -> T { let item = T(); item.visits += 2; return item }

for load in [500, 13, 20] {
    print("load \(load)")
    do { let truck = try Truck(load: load); truck.speed += 5; print(" ", truck.describe(), truck[3]) } catch { print(" ", error) }
}
print("codes")
print(Tanker(code: "X") == nil)
print(Tanker(code: "V8")?.frame.name ?? "-")
print("factory")
var fleet: [Vehicle] = [Vehicle.self, Tanker.self].map { $0.make() }
print(fleet.map { "\(type(of: $0)): \($0.describe())" }, fleet[1] is Truck, fleet as? [Truck] == nil, fleet[0] === fleet[1])
while let _ = fleet.popLast() {}
print(serviced(Bike.self).visits, Vehicle.built)
