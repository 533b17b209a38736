// RUN: %run | %FileCheck --match-full-lines %s
// RUN: %run-optimized | %FileCheck --match-full-lines %s
class Animal {}
class Dog: Animal { let name = "Rex" }
let things: [Any] = [1, 0, "text", Dog(), Animal(), (2, 3.5), [1, 2]]
for thing in things {
  switch thing {
  case 0 as Int: print("zero")
  case let n as Int: print("int", n)
  case let dog as Dog where dog.name.isEmpty: print("nameless")
  case let dog as Dog: print(dog.name)
  case is Animal: print("animal")
  case let (a, b) as (Int, Double): print(a, b)
  default: print("something")
  }
}
for case let text as String in things { print(text) }

// CHECK: int 1
// CHECK-NEXT: zero
// CHECK-NEXT: something
// CHECK-NEXT: Rex
// CHECK-NEXT: animal
// CHECK-NEXT: 2 3.5
// CHECK-NEXT: something
// CHECK-NEXT: text
// CHECK-NOT: {{.+}}
