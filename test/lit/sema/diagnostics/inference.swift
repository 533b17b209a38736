// RUN: %swiftc -typecheck -verify %s
struct Opaque {}
func largest<T: Comparable>(_ items: [T]) {} // expected-note {{requires 'T}}
func make<T>() -> T { fatalError() } // expected-note {{declared here}}
func pick() -> Int { 0 } // expected-note {{found this candidate}}
func pick() -> String { "" } // expected-note {{found this candidate}}
largest([Opaque()]) // expected-error {{function 'largest(_:)' requires that 'Opaque' conform to 'Comparable'}}
let made = make() // expected-error {{generic parameter 'T' could not be inferred}}
let picked = pick() // expected-error {{ambiguous use of 'pick'}}
let member = .zero // expected-error {{cannot infer contextual base}}
let nothing = nil // expected-error {{'nil' requires a contextual type}}
let empty = [] // expected-error {{empty collection literal requires an explicit type}}
let mixed = [1, "a"] // expected-error {{could only be inferred to '[Any]'}}
let identity = { x in x } // expected-error {{closure parameter 'x'}}
let chained = 1 < 2 < 3 // expected-error {{non-associative precedence group}}
