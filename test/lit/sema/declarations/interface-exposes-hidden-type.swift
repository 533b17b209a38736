// RUN: %swiftc -typecheck -verify %s
struct Hidden {}
public func reveal(_: [Hidden]) {} // expected-error {{cannot be public because it uses the internal type 'Hidden'}}
struct Wrapper { public func fine(_: Hidden) {} }
