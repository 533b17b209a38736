// RUN: %run | %FileCheck %s
class Barn<T> {
  init() {}
  init(_: T) where T: AnyObject {}
}
class Small: Barn<Int> {}
print(type(of: Small()))
// CHECK: Small
