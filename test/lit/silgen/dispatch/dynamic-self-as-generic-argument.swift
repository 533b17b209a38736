func make<T: Base>(_: T.Type) -> T { T() }
func name<T>(of _: T) -> String { "\(T.self)" }
class Base {
  required init() {}
  func fresh() -> Self { make(type(of: self)) }
  func named() -> Self { print(name(of: self), name(of: [self])); return self }
  static func made() -> Self { make(Self.self) }
}
class Derived: Base {}
let base: Base = Derived()
print(type(of: base.fresh().named()), type(of: Derived.made()), type(of: Base.made()))

struct Box<T> { var name: String { "\(T.self)" } }
extension Base { func names() -> String { "\([Self].self) \(Box<Self>().name)" } }
print(base.names())
