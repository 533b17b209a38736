class Base<T> {
  func accept(_ value: Int) -> String? { "base" }
  func find() -> Base? { nil }
  func wrap<U>(_ a: T, _ b: U) -> String { "base \(a) \(b)" }
  var size: Int { 1 }
  subscript(index: Int) -> T? { nil }
}
class Middle: Base<String> {
  override func accept(_ value: Int?) -> String { "middle \(value ?? -1)" }
  override func find() -> Middle { self }
  override func wrap<U>(_ a: String, _ b: U) -> String { "middle " + super.wrap(a, b) }
  override var size: Int { get { 2 } set { print("set", newValue) } }
}
class Leaf: Middle {
  override func accept(_ value: Int?) -> String { "leaf " + super.accept(value) }
  override subscript(index: Int) -> String? { "item" }
}
let base: Base<String> = Leaf(), middle: Middle = Leaf()
print(base.accept(1), middle.accept(nil), base.find() != nil, base.wrap("a", 2), base.size, base[0]!)
middle.size += 1
