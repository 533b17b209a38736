// RUN: %swiftc -typecheck -verify %s
struct Sized<let n: String> {} // expected-error {{must have the type 'Int'}}
func a(_: Array<3>) {} // expected-error {{cannot use the value '3' where a type is expected}}
func b(_: InlineArray<Int, Int>) {} // expected-error {{cannot use the type 'Int' where an integer is expected}}
let short: [3 of Int] = [1, 2] // expected-error {{'InlineArray<2, Int>'}}
