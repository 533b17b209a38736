// RUN: %run | %FileCheck --match-full-lines %s
// RUN: %run-optimized | %FileCheck --match-full-lines %s
struct Token: ~Copyable {
  let id: Int
  consuming func redeem() -> Int {
    let id = self.id
    discard self
    return id
  }
  deinit { print("expired", id) }
}
print(Token(id: 1).redeem())
_ = Token(id: 2)

// CHECK: 1
// CHECK-NEXT: expired 2
// CHECK-NOT: {{.+}}
