// RUN: %swiftc -typecheck -verify %s
struct Counter {
  var count = 0
  var double: Int { count * 2 }
  mutating func bump() { count += 1 }
  func reset() { count = 0 } // expected-error {{'self' is immutable}} expected-note {{'mutating'}}
}
func change(_ given: Counter) {
  let fixed = Counter() // expected-note {{change 'let' to 'var'}}
  fixed.bump() // expected-error {{mutating member 'bump'}}
  given.count += 1 // expected-error {{'given' is a 'let' constant}}
  var free = given
  free.double = 2 // expected-error {{'double' is get-only}}
}
