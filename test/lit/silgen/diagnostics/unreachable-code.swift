// RUN: %swiftc -emit-sil -verify %s -o /dev/null
func afterReturn() -> Int {
  return helper()
  func helper() -> Int { 1 }
  print("late") // expected-warning {{code after 'return' will never be executed}}
}
func afterTrap(_ flag: Bool) {
  defer {
    for _ in 0..<2 {
      continue
      print("late") // expected-warning {{code after 'continue'}}
    }
  }
  if flag { return }
}
class Base {}
class Unfinished: Base {
  override init() { fatalError() }
  func stop() {
    fatalError()
    print("late") // expected-warning {{will never be executed}}
  }
}
