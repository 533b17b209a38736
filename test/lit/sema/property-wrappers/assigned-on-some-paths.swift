// RUN: %swiftc %s -o %t && %t | FileCheck %s
@propertyWrapper struct Logged {
  var wrappedValue: Int { didSet { print("set", wrappedValue) } }
  init(wrappedValue: Int) {
    self.wrappedValue = wrappedValue
    print("init", wrappedValue)
  }
}
struct Counter {
  @Logged var count: Int
  init(early: Bool) {
    if early { count = 1 }
    count = 2
    count = 3
  }
  init() {
    self.init(early: false)
    count = 4
  }
}
func local() {
  @Logged var value: Int
  value = 5
  value = 6
}
_ = Counter()
local()
// CHECK: init 2
// CHECK-NEXT: set 3
// CHECK-NEXT: set 4
// CHECK-NEXT: init 5
// CHECK-NEXT: set 6
