// RUN: %swiftc -parse -verify %s
// Each mistake gives one error, and parsing goes on after it.
let a = 1 let b = 2 // expected-error {{consecutive statements}}
f(1 2) // expected-error {{expected ',' separator}}
func g(x) {} // expected-error {{parameter requires an explicit type}}
var class = 3 // expected-error {{keyword 'class'}} expected-note {{backticks}}
for var i = 0; i < 3; i += 1 {} // expected-error {{C-style for}}
struct S {
  print(1) // expected-error {{expected declaration}}
  case c // expected-error {{not allowed outside of an enum}}
  var v: = 1 // expected-error {{expected type}}
}
switch a {
case 1: // expected-error {{at least one executable statement}}
default: break
}
let c = $0 // expected-error {{not contained in a closure}}
} // expected-error {{extraneous '}'}}
