// RUN: %swiftc -typecheck -verify %s
struct Shape {
  var area = 0 // expected-note {{previously declared here}}
  static var area = 0
  func area(scale: Int) {}
  func area() {} // expected-error {{invalid redeclaration of 'area()'}}
}
func parse(_: Int) -> Int { 0 } // expected-note {{previously declared here}}
func parse(_: Int) -> String { "" }
func parse(_: Int) throws -> Int { 0 } // expected-error {{invalid redeclaration of 'parse(_:)'}}
