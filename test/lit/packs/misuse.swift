// RUN: %swiftc -typecheck -verify %s
func bare<each T>(_ values: repeat T) {} // expected-error {{pack 'T' must be referenced with 'each'}}
func scalar<T>(_ values: repeat each T) {} // expected-error {{'each' cannot be applied to non-pack type 'T'}}
func alone<each T>(_ values: repeat each T) -> each T {} // expected-error {{can only appear in a pack expansion}}
func fixed(_ values: repeat Int) {} // expected-error {{must contain at least one pack reference}}
func unlabelled<each T>(_ values: repeat each T, _ last: Int) {} // expected-error {{needs a label}}
enum Choice<each T> {} // expected-error {{an enum cannot declare a parameter pack}}

func pair<each T, each U>(_ a: repeat each T, with b: repeat each U) -> (repeat (each T, each U)) {
  (repeat (each a, each b))
}
func sum<each T: Numeric>(_ values: repeat each T) {} // expected-note {{it requires}}
func one(_ value: Any) {}
func use<each T>(_ values: repeat each T) {
  one(repeat each values) // expected-error {{can only be passed to a parameter that is a pack}}
  _ = pair(1, 2, with: "a") // expected-error {{must have the same length}}
  sum(1, "a") // expected-error {{conform to 'Numeric'}}
}
