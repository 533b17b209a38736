// RUN: %swiftc %s -o %t && %t | FileCheck %s
@propertyWrapper struct Tagged<Value> {
  var wrappedValue: Value
  var tag = "plain"
  var projectedValue: Tagged { self }
  init(wrappedValue: Value) { self.wrappedValue = wrappedValue }
  init(projectedValue: Tagged) { (wrappedValue, tag) = (projectedValue.wrappedValue, "projected") }
}
func show<T>(@Tagged first: T, @Tagged _ second: Int) {
  let describe = { "\(first) \($first.tag) \(second) \($second.tag)" }
  print(describe())
}
struct Label {
  init(@Tagged text: String) {
    struct Local { var tag: String }
    print(text, Local(tag: $text.tag).tag)
  }
}
show(first: "a", 1) // CHECK: a plain 1 plain
show($first: Tagged(wrappedValue: "b"), 2) // CHECK: b projected 2 plain
show(first: "c", $_: Tagged(wrappedValue: 3)) // CHECK: c plain 3 projected
_ = Label($text: Tagged(wrappedValue: "d")) // CHECK: d projected

final class Cell { var value = 0 }
@propertyWrapper struct Shared {
  let projectedValue: Cell
  var wrappedValue: Int { get { projectedValue.value } nonmutating set { projectedValue.value = newValue } }
  init(projectedValue: Cell) { self.projectedValue = projectedValue }
}
func bump(@Shared count: Int) { count += 1 }
let cell = Cell()
bump($count: cell)
print(cell.value) // CHECK: 1
