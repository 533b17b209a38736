// RUN: %run | %FileCheck --match-full-lines %s
// RUN: %run-optimized | %FileCheck --match-full-lines %s
final class Noisy {
  let name: String
  init(_ name: String) { self.name = name }
  deinit { print("deinit", name) }
}
final class Owner {
  var pet: Pet?
  deinit { print("owner gone") }
}
final class Pet {
  unowned let owner: Owner
  weak var friend: Noisy?
  init(owner: Owner) { self.owner = owner }
  deinit { print("pet gone") }
}
func work() {
  let owner = Owner()
  owner.pet = Pet(owner: owner)
  var friend: Noisy? = Noisy("friend")
  owner.pet?.friend = friend
  weak var local = friend
  let report = { [weak friend] in print(friend?.name ?? "nobody") }
  report()
  friend = nil
  report()
  print(local == nil, owner.pet!.friend == nil, owner.pet!.owner === owner)
  local = nil
}
work()

// CHECK: friend
// CHECK-NEXT: deinit friend
// CHECK-NEXT: nobody
// CHECK-NEXT: true true true
// CHECK-NEXT: owner gone
// CHECK-NEXT: pet gone
// CHECK-NOT: {{.+}}
