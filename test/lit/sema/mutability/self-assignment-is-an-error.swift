// RUN: %swiftc -typecheck -verify %s
struct Point {
  var x: Int
  mutating func keep() { self.x = x } // expected-error {{assigning a property to itself}}
}
