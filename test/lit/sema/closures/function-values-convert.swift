// RUN: %run | %FileCheck %s
func twice(_ number: Int?) -> Int { (number ?? 0) * 2 }
let widened: (Int) -> Any = twice
print(widened(4))
// CHECK: 8
struct Greeter {
  let name: String
  func greet(_ greeting: String) -> String { "\(greeting), \(name)" }
}
print(["hi"].map(Greeter(name: "Ann").greet), Greeter.greet(Greeter(name: "Bo"))("yo"))
// CHECK-NEXT: ["hi, Ann"] yo, Bo
print([(1, 2), (3, 4)].map(+))
// CHECK-NEXT: [3, 7]
