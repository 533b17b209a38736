// RUN: %swiftc -typecheck -verify %s
protocol Base {}
protocol Refined: Base {}
struct Box<T> {}
extension Box: Refined where T: Refined {} // expected-error {{does not imply conformance to inherited protocol 'Base'}}
