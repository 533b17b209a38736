// RUN: %swiftc -typecheck -verify %s
public protocol Sized { init(size: Int) }
public struct Crate: Sized { // expected-error {{initializer 'init(size:)' must be declared public}}
  var size: Int
}
