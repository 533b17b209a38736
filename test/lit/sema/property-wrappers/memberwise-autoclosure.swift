// RUN: %swiftc %s -o %t && %t | FileCheck %s
@propertyWrapper struct Deferred<Value> {
  let make: () -> Value
  var wrappedValue: Value { make() }
  init(wrappedValue: @autoclosure @escaping () -> Value) { make = wrappedValue }
}
func compute(_ value: Int) -> Int {
  print("computing", value)
  return value
}
struct Settings {
  @Deferred var width = compute(1)
  @Deferred var height: Int
}
let settings = Settings(height: compute(2))
print("made") // CHECK-NOT: computing
// CHECK: made
print(settings.width + settings.height)
// CHECK-NEXT: computing 1
// CHECK-NEXT: computing 2
// CHECK-NEXT: 3
