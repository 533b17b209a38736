// RUN: %swiftc -typecheck -verify %s
struct Failure: Error {}
func risky() throws {}
func unmarked() throws { risky() } // expected-error {{not marked with 'try'}}
func unhandled() { try risky() } // expected-error {{not declared 'throws'}}
func partly() {
  do { try risky() } catch is Failure {} // expected-error {{catch is not exhaustive}}
}
func needless() { try print("safe") } // expected-warning {{no calls to throwing functions}}
