// RUN: %swiftc -typecheck -verify %s
func count() -> Int {
  return // expected-error {{should return a value}}
}
struct Box {
  init() { return nil } // expected-error {{only a failable initializer}}
  init?(size: Int) { return size } // expected-error {{'nil' is the only return value}}
}
