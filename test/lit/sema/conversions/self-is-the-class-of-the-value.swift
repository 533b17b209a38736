// RUN: %run | %FileCheck %s
class Base {
  required init() {}
  convenience init(named: String) { self.init() }
  static func make() -> Self { .init() }
  func later() -> () -> String { { "\(Self.self)" } }
}
final class Derived: Base { let own = 1 }
print(Derived.make().own, Derived(named: "").own, (Derived() as Base).later()())
// CHECK: 1 1 Derived
