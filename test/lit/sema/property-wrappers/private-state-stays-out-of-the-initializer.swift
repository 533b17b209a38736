// RUN: %swiftc -typecheck -verify %s
@propertyWrapper struct State<Value> { var wrappedValue: Value }
struct Button {
  @State private var taps = 0
  let title: String
}
let button = Button(title: "OK")
