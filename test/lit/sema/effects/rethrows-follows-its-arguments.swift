// RUN: %swiftc -typecheck -verify %s
struct Failure: Error {}
func run(_ body: () throws -> Void) rethrows { try body() }
func calm() { run { print("calm") } }
func stormy() { run { throw Failure() } } // expected-error {{not marked with 'try'}}
func lying(_ body: () throws -> Void) rethrows {
  throw Failure() // expected-error {{may only throw if its parameter does}}
}
func translating(_ body: () throws -> Void) rethrows {
  try run { do { try body() } catch { throw Failure() } }
}
