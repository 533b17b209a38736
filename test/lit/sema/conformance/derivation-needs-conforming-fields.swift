// RUN: %swiftc -typecheck -verify %s
struct Opaque {}
struct Holder: Equatable { // expected-error {{does not conform to protocol 'Equatable'}}
  var part: Opaque // expected-note {{stored property type 'Opaque' does not conform}}
}
