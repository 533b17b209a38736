// RUN: %swiftc -typecheck -verify %s
func move(x: Int, y: Int) {} // expected-note 2 {{declared here}}
func bump(_ value: inout Int) {}
func lazily(_ value: @autoclosure () -> Int) {}
var count = 0
move(x: 1) // expected-error {{missing argument for parameter 'y'}}
move(x: 1, y: 2, z: 3) // expected-error {{extra argument 'z'}}
move(1, y: 2) // expected-error {{missing argument label 'x:'}}
move(x: 1, z: 2) // expected-error {{have 'x:z:', expected 'x:y:'}}
move(y: 1, x: 2) // expected-error {{argument 'x' must precede argument 'y'}}
move(x: "1", y: 2) // expected-error {{'String' to expected argument type 'Int'}}
bump(count) // expected-error {{requires explicit '&'}}
move(x: &count, y: 1) // expected-error {{'&' used with non-inout argument}}
lazily("1") // expected-error {{'String' to expected argument type 'Int'}}
count(1) // expected-error {{cannot call value of non-function type 'Int'}}
_ = [count].map { a, b in a } // expected-error {{expects 1 argument, but the closure has 2}}
let handler: (String) -> Void = {} // expected-error {{cannot be implicitly ignored}}
