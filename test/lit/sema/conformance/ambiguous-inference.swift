// RUN: %swiftc -typecheck -verify %s
protocol Sink {
  associatedtype Input // expected-note {{could be 'Int' or 'String'}}
  func put(_: Input)
}
struct Either: Sink { // expected-error {{does not conform}}
  func put(_: Int) {}
  func put(_: String) {}
}
struct Near { func put(_: Int) {} }
extension Near: Sink { func put(_: String) {} }
let _: String.Type = Near.Input.self

protocol Pairing { associatedtype Other; func pair(_: Self, _: Other) }
struct Paired: Pairing {
  func pair(_: Int, _: Float) {}
  func pair(_: Paired, _: String) {}
}
let _: String.Type = Paired.Other.self

protocol Grouping { func groups() -> [Self] }
class Open: Grouping {
  func groups() -> [Open] { [] } // expected-error {{cannot be satisfied by non-final class}}
}
