// RUN: %swiftc -emit-sil -verify -suppress-warnings %s -o /dev/null
struct Pair {
  var a: Int
  var b: Int // expected-note 2 {{'self.b' not initialized}}
  func show() {}
  init(early: Int) {
    a = 1
    show() // expected-error {{'self' used before all stored properties are initialized}}
    b = 2
  }
  init(partly: Int) {
    a = 1
  } // expected-error {{return from initializer without initializing all stored properties}}
  init(delegating: Bool) {
    if delegating { self.init(partly: 1) }
  } // expected-error {{'self.init' isn't called on all paths}}
}
class Base { var inherited = 0; init(_: Int) {} }
class Derived: Base {
  let own: Int
  init(unset: Int) {
    super.init(0) // expected-error {{property 'self.own' not initialized at super.init call}}
    own = 1 // expected-error {{may only be initialized once}}
  }
  init(early: Int) {
    own = 1
    inherited = 2 // expected-error {{'self' used before 'super.init' call}}
    super.init(0)
  }
  init(twice: Int) {
    own = 1
    super.init(0)
    super.init(1) // expected-error {{'super.init' called multiple times}}
  }
}
