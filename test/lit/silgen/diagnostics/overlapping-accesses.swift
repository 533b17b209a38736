// RUN: %swiftc -emit-sil -verify -suppress-warnings %s -o /dev/null
struct Point { var x = 0, y = 0 }
func update(_ value: inout Int, with body: () -> Int) { value = body() }
func work(_ outer: (() -> Void) -> Void, _ inner: () -> Void) {
  var point = Point(), items = [1, 2]
  swap(&point.x, &point.y)
  update(&point.x) { point.y }
  swap(&items[0], &items[1]) // expected-error {{overlapping accesses to 'items'}} expected-note {{conflicting}}
  update(&point.x) { point.x } // expected-error {{overlapping accesses to 'point.x'}} expected-note {{conflicting}}
  outer(inner) // expected-error {{can allow re-entrant modification}}
}

final class Shelf {
  var items = [1, 2]
  var computed: (Int, Int) { get { (1, 2) } set {} }
  func shuffle() {
    swap(&items[0], &items[1]) // expected-error {{overlapping accesses to 'items'}} expected-note {{conflicting}}
    swap(&computed.0, &computed.1) // expected-error {{inout writeback to 'computed'}} expected-note {{conflicting}}
  }
}
func throughLocalFunction() {
  var total = 0
  func add(to value: inout Int) { value += total } // expected-note {{conflicting}}
  add(to: &total) // expected-error {{overlapping accesses to 'total'}}
}
