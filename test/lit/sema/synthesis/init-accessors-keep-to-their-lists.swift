// RUN: %swiftc -typecheck -verify %s
struct Pair {
  var first: Int, second: Int
  var both: Int {
    @storageRestrictions(initializes: first, third) // expected-error {{'third' in '@storageRestrictions' is not a stored property}}
    init { first = second } // expected-error {{may only use the properties}}
    get { first }
  }
}
