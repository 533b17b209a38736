// RUN: %run | %FileCheck %s
@propertyWrapper struct Logged {
  var wrappedValue: String { didSet { print("set", wrappedValue) } }
  init(wrappedValue: String) {
    print("init", wrappedValue)
    self.wrappedValue = wrappedValue
  }
}
struct User {
  @Logged var name: String { didSet { print("was", oldValue) } }
  init() { name = "one" }
}
var user = User()
user.name = "two"
// CHECK: init one
// CHECK-NEXT: set two
// CHECK-NEXT: was one
