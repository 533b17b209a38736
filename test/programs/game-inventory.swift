// Moves unique items between slots, so that none can be duplicated.
struct Stats { var attack = 0, weight = 0 }
protocol Item: ~Copyable {
    var name: String { get }
    var stats: Stats { get set }
}
extension Item where Self: ~Copyable {
    var label: String { "\(name)(\(stats.attack))" }
    mutating func improve(_ path: WritableKeyPath<Stats, Int>, by n: Int) { stats[keyPath: path] += n }
}
struct Sword: Item, ~Copyable {
    let name: String
    var stats: Stats
    deinit { print("  \(name) is destroyed") }
}
struct Coin: Item {
    let name = "coin"
    var stats = Stats(attack: 0, weight: 1)
}
enum SlotError: Error { case empty, tooHeavy(by: Int) }
struct Slot<Content: Item & ~Copyable>: ~Copyable {
    private var content: Content?
    private(set) var label = "empty"
    let limit: Int
    init(limit: Int) { self.limit = limit }
    mutating func put(_ item: consuming Content) throws(SlotError) -> Content? {
        let weight = item.stats.weight
        guard weight <= limit else { throw .tooHeavy(by: weight - limit) }
        label = item.label
        return exchange(&content, with: item)
    }
    mutating func take() throws(SlotError) -> Content {
        guard let item = content.take() else { throw .empty }
        label = "empty"
        return item
    }
    mutating func change(_ body: (inout Content) -> Void) throws(SlotError) {
        var item = try take()
        body(&item)
        _ = try put(item)
    }
}
func forge(_ a: consuming Sword, _ b: borrowing Sword) -> Sword {
    Sword(
        name: a.name + b.name,
        stats: Stats(attack: a.stats.attack + b.stats.attack, weight: a.stats.weight + 1))
}
final class Player {
    let name: String
    var hand = Slot<Sword>(limit: 5), purse = Slot<Coin>(limit: 1)
    init(_ name: String) { self.name = name }
    func give(to other: Player) throws(SlotError) {
        if let old = try other.hand.put(hand.take()) { _ = try hand.put(old) }
    }
    deinit { print("\(name) leaves") }
}
func play() {
    let ann = Player("ann")
    let bo = Player("bo")
    func turn(_ title: String, _ action: () throws -> Void) {
        print(title)
        do { try action() } catch { print("  failed:", error) }
        print("  ann \(ann.hand.label), bo \(bo.hand.label), purse \(ann.purse.label)")
    }
    turn("give nothing") { try ann.give(to: bo) }
    turn("equip") {
        _ = try ann.hand.put(Sword(name: "fang", stats: Stats(attack: 3, weight: 4)))
        _ = try bo.hand.put(Sword(name: "bit", stats: Stats(attack: 1, weight: 1)))
    }
    turn("trade") { try ann.give(to: bo) }
    turn("sharpen") { try bo.hand.change { $0.improve(\.attack, by: 2) } }
    turn("forge") {
        let extra = try ann.hand.take()
        let made = forge(try bo.hand.take(), extra)
        _ = try bo.hand.put(made)
        print("  done")
    }
    turn("coins") {
        let coin = Coin()
        _ = try ann.purse.put(coin)
        print("  swapped", try ann.purse.put(coin)?.label ?? "")
    }
    turn("overload") { try bo.hand.change { $0.improve(\.weight, by: 3) } }
}
play()
