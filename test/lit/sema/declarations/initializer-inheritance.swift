// RUN: %run | %FileCheck %s
class Base {
  let size: Int
  init(size: Int) { self.size = size }
  convenience init() { self.init(size: 1) }
}
class Silent: Base { var extra = 5 }
class Doubling: Base { override init(size: Int) { super.init(size: size * 2) } }
print(Silent(size: 3).size, Silent().extra, Doubling().size)
// CHECK: 3 5 2
