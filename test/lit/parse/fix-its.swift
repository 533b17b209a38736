// RUN: %swiftc -parse -verify %s
// Common slips get one error that says what to write.
let double = { (x: Int) -> Int x * 2 } // expected-error {{expected 'in' after the closure signature}}
func one(): Int { 1 } // expected-error {{expected '->' after function parameters}}
f(::) // expected-error {{is written '_:'}}
let sum = { a, b a + b } // expected-error {{expected 'in' after}}
let closed = 1 ) // expected-error {{closes nothing}}
@inline (never) func spaced() {} // expected-warning {{extraneous whitespace}}
@final class C {} // expected-error {{'final' is a declaration modifier, not an attribute}}
async func later() {} // expected-error {{'async' must be written after the parameter list}}
func late() -> throws Int { // expected-error {{'throws' may only occur before '->'}}
  try return 1 // expected-error {{'try' must be placed after 'return'}}
}
var list: Int] = [] // expected-error {{did you mean to write an array type?}}
let quoted = “text” // expected-error {{curly quote}}
let member = list. count // expected-error {{extraneous whitespace after '.'}}
infix operator ** { } // expected-error {{has no body}}
postfix operator !! // expected-error {{cannot start with '?' or '!'}}
if #available(macOS 13) {} // expected-error {{future platforms with '*'}}
#if true
#endif stray // expected-error {{extra tokens}}
