// RUN: %swiftc -typecheck -verify %s
struct Opaque {}
struct Holder: Equatable { // expected-error {{does not conform to protocol 'Equatable'}}
  var part: Opaque // expected-note {{stored property type 'Opaque' does not conform}}
}
public struct ByHand: Hashable {
  var part: Opaque
  public static func == (_: Self, _: Self) -> Bool { true }
  public func hash(into _: inout Hasher) {}
}
