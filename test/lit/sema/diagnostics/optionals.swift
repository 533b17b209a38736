// RUN: %swiftc -typecheck -verify %s
func double(_ n: Int) -> Int { n * 2 }
let parsed = Int("21")
_ = double(parsed) // expected-error {{must be unwrapped}} expected-note {{'??'}} expected-note {{'!'}}
_ = parsed + 1 // expected-error {{must be unwrapped}} expected-note {{'??'}} expected-note {{'!'}}
_ = parsed.magnitude // expected-error {{to refer to member 'magnitude'}} expected-note {{'?'}} expected-note {{'!'}}
_ = double(1)! // expected-error {{cannot force unwrap value of non-optional type 'Int'}}
if parsed {} // expected-error {{test for '!= nil' instead}}
