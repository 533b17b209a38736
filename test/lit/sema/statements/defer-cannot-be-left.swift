// RUN: %swiftc -typecheck -verify %s
struct Failure: Error {}
func leave() throws {
  for _ in 0..<2 {
    defer { break } // expected-error {{'break' cannot transfer control out of a defer}}
    defer { return } // expected-error {{'return' cannot transfer control out of a defer}}
    defer { throw Failure() } // expected-error {{out of a defer body}}
    print("body")
  }
}
