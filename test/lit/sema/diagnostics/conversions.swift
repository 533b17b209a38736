// RUN: %swiftc -typecheck -verify %s
var count = 0
count = "none" // expected-error {{cannot assign value of type 'String' to type 'Int'}}
let ratio: Double = count // expected-error {{'Int' to specified type 'Double'}} expected-note {{convert it with 'Double(...)'}}
func name() -> String { count } // expected-error {{'Int' to return type 'String'}}
let sizes: [Int] = [1, "2"] // expected-error {{'String' to expected element type 'Int'}}
_ = [count].filter { $0 } // expected-error {{'Int' to closure result type 'Bool'}}
_ = count + 0.5 // expected-error {{'+' cannot be applied to operands of type 'Int' and 'Double'}}
if count {} // expected-error {{test for '!= 0'}}
let none: Int = nil // expected-error {{'nil' cannot be used as a value of non-optional type 'Int'}}
