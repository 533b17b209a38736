// RUN: %swiftc -typecheck -verify %s
protocol Counter {
  var count: Int { get set } // expected-note {{protocol requires property 'count' with type 'Int'}}
  func reset() // expected-note {{protocol requires instance method 'reset()'}}
}
struct Broken: Counter { // expected-error {{type 'Broken' does not conform to protocol 'Counter'}}
  let count: Int // expected-note {{is not settable}}
  mutating func reset() {} // expected-note {{is marked 'mutating'}}
}
