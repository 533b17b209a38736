// RUN: %swiftc -typecheck -verify %s
protocol Job: ~Copyable {}
struct Ticket: ~Copyable, Job {}
enum Light: ~Copyable { case red, green }
func copies<T>(_: T) {}
func moves<T: ~Copyable>(_: consuming T) {}
func uses() {
  copies(Ticket()) // expected-error {{requires that 'Ticket' conform to 'Copyable'}}
  moves(Ticket())
  let _: any Job = Ticket() // expected-error {{which is copyable}}
  let _: any Job & ~Copyable = Ticket()
  _ = [Ticket()] // expected-error {{'Array' requires}}
}
typealias Pair = (Int, Ticket) // expected-error {{a tuple cannot have an element}}
typealias Use = (Ticket) -> Void // expected-error {{must be 'borrowing'}}
protocol Holder { associatedtype Value: ~Copyable } // expected-error {{cannot suppress}}
func wrong<T: ~Hashable>(_: T) {} // expected-error {{cannot be suppressed}}
protocol Source { associatedtype Item } // expected-note {{cannot be the noncopyable type}}
struct Tickets: Source { typealias Item = Ticket } // expected-error {{does not conform}}
