// RUN: %swiftc -typecheck -verify -parse-as-library %s
func hidden() -> Int { 0 }
@usableFromInline func shared() -> Int { 0 }
@inlinable public func sum() -> Int {
  shared() + hidden() // expected-error {{is internal and cannot be referenced from an '@inlinable' function}}
}
public func fallback(_: Int = hidden()) {} // expected-error {{from a default argument value}}
