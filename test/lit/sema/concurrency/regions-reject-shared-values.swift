// RUN: %swiftc -typecheck -verify -swift-version 6 %s
final class Page {
  var next: Page?
  func turn() {}
  func later() { Task { self.turn() } } // expected-error {{can reach task-isolated state}}
}
actor Shelf {
  var page = Page()
  let cover = Page()
  func put(_ page: Page) { self.page = page }
  func lend(to other: Shelf) async { await other.put(page) } // expected-error {{actor-isolated state}}
}
func linked(shelf: Shelf) async {
  let first = Page(), second = Page()
  first.next = second
  await shelf.put(first) // expected-error {{sending 'second' risks}}
  second.turn() // expected-note {{at the same time}}
  _ = await shelf.cover // expected-error {{cannot leave its actor}}
}
func looped() {
  let page = Page()
  for _ in 0..<2 { Task { page.turn() } } // expected-error {{used here afterwards}} expected-note {{same time}}
}
func summed() async {
  var sum = 0
  await withTaskGroup(of: Void.self) { group in
    group.addTask { sum += 1 } // expected-error {{can reach task-isolated state}}
  }
}
var visits = 0
func visit() { visits += 1 } // expected-error {{main actor-isolated}}
func share<T: Sendable>(_: T) {}
share(Page()) // expected-error {{does not conform to 'Sendable'}}
func call(_ work: @MainActor () -> Void) { work() } // expected-error {{main actor-isolated function}}
func refill(_ count: inout Int) async {}
extension Shelf {
  func leak() -> sending Page { page } // expected-error {{sending the result}}
}
actor Till {
  var coins = 0
  func top() async { await refill(&coins) } // expected-error {{cannot be passed 'inout'}}
}
