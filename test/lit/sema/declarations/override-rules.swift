// RUN: %swiftc -typecheck -verify %s
class Base {
  func plain() {} // expected-note {{overridden declaration is here}}
  final func sealed() {} // expected-note {{overridden declaration is here}}
  var size = 0 // expected-note {{overridden declaration is here}}
  func copy() -> Base? { nil }
}
class Derived: Base {
  func plain() {} // expected-error {{requires an 'override' keyword}}
  override func sealed() {} // expected-error {{which is final}}
  override var size: Int { 1 } // expected-error {{cannot override a mutable property with a read-only one}}
  override func copy() -> Derived { self }
  override func other() {} // expected-error {{does not override any}}
}
