// RUN: %swiftc -emit-sil -verify -suppress-warnings %s -o /dev/null
func work(_ flag: Bool) {
  let a: Int
  if flag { a = 1 } else { a = 2 }
  let b: Int
  while flag { b = a } // expected-error {{immutable value 'b' may only be initialized once}}
}
struct Point {
  let x: Int
  init() {
    x = 1
    x = 2 // expected-error {{immutable value 'self.x' may only be initialized once}}
  }
}
