// RUN: %swiftc -typecheck -verify %s
@propertyWrapper struct Plain { var wrappedValue: Int }
struct Wrong {
  @Plain let constant = 1 // expected-error {{cannot be applied to a 'let'}}
  @Plain var computed: Int { 1 } // expected-error {{cannot be applied to a computed property}}
}
