// RUN: %run | %FileCheck %s
protocol Cloneable: AnyObject {
  init()
  func clone() -> Self
  static func make() -> Self
}
extension Cloneable {
  func clone() -> Self { Self() }
  static func make() -> Self { Self() }
}
class Base: Cloneable { required init() {} }
class Derived: Base { var extra = [1, 2] }
func duplicate<T: Cloneable>(_ value: T) -> (T, T) { (value.clone(), T.make()) }
let (first, second) = duplicate(Derived())
print(type(of: first), second.extra)
// CHECK: Derived [1, 2]
