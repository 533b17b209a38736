// RUN: %swiftc -typecheck -verify %s
func run(_: () -> Void) {} // expected-note {{previously}}
func run(_: @escaping () -> Void) {} // expected-error {{invalid redeclaration}}
func make() -> some Equatable { 1 } // expected-note {{previously}}
func make() -> some Equatable { 2 } // expected-error {{invalid redeclaration}}
enum Token {
  case number(Int) // expected-note {{previously}}
  static func number(_: Int) -> Token { fatalError() } // expected-error {{invalid redeclaration}}
}
class Base<T> {
  func take(_: Int, _: Int?) {} // expected-note {{overridden declaration}}
  func take(_: Int?, _: Int) {}
  static func one() -> Int { 1 }
  var count = Self.one() // expected-error {{from a stored property initializer}}
}
extension Base where T: Equatable { func peek() {} }
final class Derived<T>: Base<T> {
  override func take(_: Int?, _: Int?) {} // expected-error {{more than one superclass declaration}}
}
extension Derived where T: Equatable { func peek() {} }
struct Pair {
  let _ = 1 // expected-error {{does not bind any variables}}
  let (a, b) = (1, 2) // expected-error {{binding several 'let'}}
}
