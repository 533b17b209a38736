// RUN: %swiftc -typecheck -verify %s
struct Name { func upper() -> String { "A" } }
let path = \Name.upper // expected-error {{only refer to properties and subscripts}}
