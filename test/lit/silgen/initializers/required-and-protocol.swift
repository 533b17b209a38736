protocol Named { init(name: String); static var kind: String { get } }
extension Named {
  init() { self.init(name: "default") }
  static func make() -> Self { Self(name: kind) }
}
class Base: Named {
  let name: String
  class var kind: String { "base" }
  required init(name: String) { self.name = name }
  convenience init(number: Int) { self.init(name: "#\(number)") }
  func clone() -> Self { Self(name: name + "'") }
}
class Derived: Base { override class var kind: String { "derived" } }
enum Level: Named {
  case low, high
  static let kind = "high"
  init(name: String) { self = name == "high" ? .high : .low }
}
let types: [Base.Type] = [Base.self, Derived.self]
for each in types { print(type(of: each.init(name: "x").clone()), each.make().name) }
print(type(of: Derived(number: 1)), type(of: Derived()), Level.make(), Level())
let named: any Named.Type = Derived.self
print(type(of: named.init()), named.kind)
