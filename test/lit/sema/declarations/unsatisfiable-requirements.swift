// RUN: %swiftc -typecheck -verify %s
struct Plain {}
protocol Keyed { associatedtype Key: Hashable }
func use<T: Keyed>(_: T) where T.Key == Plain {} // expected-error {{no type can satisfy}}
func unused<T: Sequence>(_: T.Element) {} // expected-error {{'T' is not used in the signature}}
