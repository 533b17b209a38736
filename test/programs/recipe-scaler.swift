// Scales recipes and builds a shopping list from nested components.
enum Amount: Hashable {
    case grams(Double), millilitres(Double), pieces(Int), toTaste
    static func * (amount: Amount, k: Double) -> Amount {
        switch amount {
        case .grams(let g): .grams(g * k)
        case .millilitres(let ml): .millilitres(ml * k)
        case .pieces(let n): .pieces(Int((Double(n) * k).rounded(.up)))
        case .toTaste: amount
        }
    }
    struct Mismatch: Error { let left, right: Amount }
    static func + (a: Amount, b: Amount) throws -> Amount {
        switch (a, b) {
        case let (.grams(x), .grams(y)): return .grams(x + y)
        case let (.millilitres(x), .millilitres(y)): return .millilitres(x + y)
        case let (.pieces(x), .pieces(y)): return .pieces(x + y)
        case (.toTaste, let other), (let other, .toTaste): return other
        default: throw Mismatch(left: a, right: b)
        }
    }
}
extension BinaryInteger { var g: Amount { .grams(Double(self)) }; var ml: Amount { .millilitres(.init(self)) } }
protocol Component { var name: String { get }; func needs(scaledBy k: Double) -> [(String, Amount)] }
struct Ingredient: Component {
    let name: String, amount: Amount
    init(_ amount: Amount = .toTaste, of name: String) { self.amount = amount; self.name = name }
    func needs(scaledBy k: Double) -> [(String, Amount)] { [(name, amount * k)] }
}
struct Recipe: Component {
    let name: String
    var serves = 4
    var parts: [Component]
    func needs(scaledBy k: Double) -> [(String, Amount)] { parts.flatMap { $0.needs(scaledBy: k) } }
    func shopping(for guests: Int) throws -> [String: Amount] { try Dictionary(needs(scaledBy: Double(guests) / Double(serves)), uniquingKeysWith: +) }
    func outline(_ depth: Int = 0) {
        print(String(repeating: "  ", count: depth) + name)
        for part in parts { (part as? Recipe)?.outline(depth + 1) ?? print(String(repeating: "  ", count: depth + 1) + "· " + part.name) }
    }
}
extension Component where Self == Ingredient { static func some(_ name: String) -> Self { Self(of: name) } }
let dough = Recipe(name: "dough", parts: [Ingredient(300.g, of: "flour"), Ingredient(180.ml, of: "water"), .some("salt")])
let sauce = Recipe(name: "sauce", parts: [Ingredient(.pieces(3), of: "tomato"), Ingredient(5.g, of: "salt"), Ingredient(20.ml, of: "water")])
var pizza = Recipe(name: "pizza", serves: 2, parts: [dough, sauce, Ingredient(.pieces(1), of: "tomato")])
pizza.outline()
for (name, amount) in try pizza.shopping(for: 3).sorted(by: { $0.key < $1.key }) { print(name, amount) }
pizza.parts.append(Ingredient(400.g, of: "tomato"))
do { print(try pizza.shopping(for: 1).count) } catch let error as Amount.Mismatch { print(error) }
print((try? 1.g + 2.ml) ?? .toTaste, try 1.g + 2.g * 1.5 == .grams(4))
