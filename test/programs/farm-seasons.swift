// Grows crops through seasons, with class-constrained protocols and static registries.
enum Season: CaseIterable { case spring, summer, autumn, winter
    var next: Season { let all = Self.allCases; return all[(all.firstIndex(of: self)! + 1) % all.count] } }
struct Traits: OptionSet { let rawValue: UInt8; static let hardy = Traits(rawValue: 1), thirsty = Traits(rawValue: 2), perennial = Traits(rawValue: 4) }
class Plant {
    class var traits: Traits { [] }
    static private(set) var census: [String: Int] = [:]
    var height: UInt8 = 1 { didSet { height = min(height, 9) } }
    var species: String { "\(Self.self)" }
    required init() { Plant.census[species, default: 0] += 1 }
    deinit { Plant.census[species]! -= 1 }
    func grow(in season: Season, rain: Int) -> Bool {
        if season == .winter { return !Self.traits.isDisjoint(with: [.hardy, .perennial]) }
        height += UInt8(clamping: Self.traits.contains(.thirsty) ? rain - 2 : rain / 2 + 1)
        return true
    }
}
protocol Fruiting: Plant { associatedtype Fruit: CustomStringConvertible; func fruit() -> Fruit }
extension Fruiting { func harvest() -> [Fruit] { defer { height /= 2 }; return (0..<height / 3).map { _ in fruit() } } }
protocol Spreading where Self: Plant {}
extension Spreading { func seedling() -> Self? { height > 3 ? Self() : nil } }
class Wheat: Plant, Fruiting { func fruit() -> Character { "w" } }
final class Rye: Wheat { override class var traits: Traits { .hardy }; override func fruit() -> Character { "r" } }
final class Melon: Plant, Fruiting { override class var traits: Traits { .thirsty }; func fruit() -> Double { Double(height) / 2 } }
class Weed: Plant, Spreading { override class var traits: Traits { super.traits.union(.perennial) } }
final class Ivy: Weed { override func grow(in season: Season, rain: Int) -> Bool { height += 1; return super.grow(in: season, rain: rain) } }

var field: [Plant?] = [Wheat(), Rye(), nil, Ivy(), nil, Melon(), Weed()]
var season = Season.spring, barn: [any CustomStringConvertible] = []
for rain in [3, 6, 4, 1, 5] {
    for plot in field.indices where field[plot]?.grow(in: season, rain: rain) == false { field[plot] = nil }
    for case let spreader as any Spreading in field {
        if let gap = field.firstIndex(where: { $0 == nil }), let young = spreader.seedling() { field[gap] = young }
    }
    if season == .autumn { for plant in field { if let crop = plant as? any Fruiting { barn += crop.harvest() } } }
    print(season, field.map { $0.map { "\($0.species.prefix(2))\($0.height)" } ?? "___" }.joined(separator: " "))
    season = season.next
}
print(barn, Plant.census.filter { $1 > 0 }.sorted(by: <).map { "\($0)×\($1)" })
