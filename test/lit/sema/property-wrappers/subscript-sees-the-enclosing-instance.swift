// RUN: %run | %FileCheck %s
@propertyWrapper struct Published<Value> {
  var wrappedValue: Value
  static subscript(
    _enclosingInstance model: Model, wrapped _: ReferenceWritableKeyPath<Model, Value>,
    storage path: ReferenceWritableKeyPath<Model, Self>
  ) -> Value {
    get { model[keyPath: path].wrappedValue }
    set {
      model.changes += 1
      model[keyPath: path].wrappedValue = newValue
    }
  }
}
final class Model {
  var changes = 0
  @Published var score = 1
}
let model = Model()
model.score += 1
print(model.score, model.changes)
// CHECK: 2 1
