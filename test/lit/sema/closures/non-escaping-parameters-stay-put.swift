// RUN: %swiftc -typecheck -verify %s
var saved: [() -> Void] = []
func later(_ body: @escaping () -> Void) { saved.append(body) }
func now(_ body: () -> Void) { body() }
func misuse(_ body: () -> Void) {
  now(body)
  now { body() }
  later(body) // expected-error {{non-escaping parameter 'body'}}
}
