// RUN: %swiftc -emit-sil -o /dev/null -verify %s
func later(_ body: @escaping () -> Void) {}
func misuse(_ body: () -> Void, _ count: inout Int) {
  let alias = body
  alias()
  later { body() } // expected-error {{captures non-escaping parameter 'body'}}
  later { alias() } // expected-error {{captures non-escaping value 'alias'}}
  later { count += 1 } // expected-error {{captures 'inout' parameter 'count'}}
}
