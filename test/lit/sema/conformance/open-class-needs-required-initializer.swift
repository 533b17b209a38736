// RUN: %swiftc -typecheck -verify %s
protocol Makeable { init(seed: Int) }
class Base: Makeable {
  init(seed: Int) {} // expected-error {{can only be satisfied by a 'required' initializer}}
}
final class Leaf: Makeable { init(seed: Int) {} }
