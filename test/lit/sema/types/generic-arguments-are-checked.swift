// RUN: %swiftc -typecheck -verify %s
struct Plain {}
func a(_: Set<Plain>) {} // expected-error {{'Plain' does not conform to protocol 'Hashable'}}
func b(_: Array) {} // expected-error {{requires arguments}}
func c(_: Int<Int>) {} // expected-error {{cannot specialize non-generic type 'Int'}}
func d(_: Dictionary<Int>) {} // expected-error {{too few type parameters}}
