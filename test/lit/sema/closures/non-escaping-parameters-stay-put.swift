// RUN: %swiftc -typecheck -verify %s
var saved: [() -> Void] = []
func later(_ body: @escaping () -> Void) { saved.append(body) }
func now(_ body: () -> Void) { body() }
func misuse(_ body: () -> Void, _ count: inout Int) {
  now(body)
  now { body(); count += 1 }
  later(body) // expected-error {{non-escaping parameter 'body'}}
  later { body() } // expected-error {{captures non-escaping parameter 'body'}}
  later { count += 1 } // expected-error {{captures 'inout' parameter 'count'}}
}
