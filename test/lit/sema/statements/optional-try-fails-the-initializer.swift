// RUN: %run | %FileCheck %s
struct Negative: Error {}
struct Size {
  let value: Int
  init(checking value: Int) throws {
    guard value >= 0 else { throw Negative() }
    self.value = value
  }
  init?(_ value: Int) { try? self.init(checking: value) }
}
print(Size(-1) as Any, Size(1)?.value as Any)
// CHECK: nil Optional(1)
