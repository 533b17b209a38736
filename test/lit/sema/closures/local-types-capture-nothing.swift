// RUN: %swiftc -typecheck -verify %s
func outer(count: Int) {
  struct Inner {
    var value: Int { count } // expected-error {{cannot close over 'count'}}
  }
}
