// RUN: %swiftc -typecheck -verify %s
actor Counter {
  let name = "clicks"
  var count = 0
  func bump() { count += 1 }
  func copy(from other: Counter) {
    count = other.count // expected-error {{cannot be used in a synchronous context}}
  }
}
func use(_ counter: Counter) async {
  print(counter.name, await counter.count)
  counter.bump() // expected-error {{needs 'await'}}
  counter.count = 0 // expected-error {{cannot be mutated from outside its actor}}
}
