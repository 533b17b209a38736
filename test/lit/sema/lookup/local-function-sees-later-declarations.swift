// RUN: %run | %FileCheck %s
func run() {
  func isEven(_ n: Int) -> Bool { n == 0 ? answer : isOdd(n - 1) }
  func isOdd(_ n: Int) -> Bool { n == 0 ? !answer : isEven(n - 1) }
  let answer = true
  print(isEven(6))
}
run()
// CHECK: true
