// RUN: %swiftc %s -o %t
// RUN: not --crash %t 2>&1 | %FileCheck %s
final class Owner { let name = "owner" }
struct Pet { unowned let owner: Owner }

func adopt() -> Pet { Pet(owner: Owner()) }
let pet = adopt()
print("before")
print(pet.owner.name)
// CHECK: before
// CHECK-NEXT: Fatal error: Attempted to read an unowned reference but object {{.*}} deallocated
