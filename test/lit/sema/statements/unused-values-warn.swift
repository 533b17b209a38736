// RUN: %swiftc -typecheck -verify %s
func answer() -> Int { 42 }
@discardableResult func quiet() -> Int { 42 }
func waste() {
  answer() // expected-warning {{result of call to 'answer()' is unused}}
  quiet()
  let unused = answer() // expected-warning {{never used}}
  var constant = 1 // expected-warning {{never mutated}}
  var sink = 0 // expected-warning {{never read}}
  sink = constant
}
