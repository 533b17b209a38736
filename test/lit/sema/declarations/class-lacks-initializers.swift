// RUN: %swiftc -typecheck -verify %s
class Unset { // expected-error {{class 'Unset' has no initializers}}
  let size: Int // expected-note {{prevents synthesized initializers}}
}
class Base { required init() {} }
class Derived: Base {
  init(size: Int) {}
} // expected-error {{'required' initializer 'init()' must be provided}}
