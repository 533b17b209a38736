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
