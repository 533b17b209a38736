// RUN: %swiftc -typecheck -verify -swift-version 6 %s
import Dispatch
final class Page { func turn() {} }
actor Shelf {
  var page = Page()
  func put(_ page: Page) { self.page = page }
  func blank() -> sending Page { Page() }
  func later() { Task { page.turn() } }
}
@MainActor final class Reader {
  var page = Page()
  func later() { Task { page.turn() } }
  nonisolated func wake() { DispatchQueue.main.async { self.page.turn() } }
}
func hand(_ page: sending Page) { Task { page.turn() } }
func paths(shelf: Shelf, flag: Bool) async {
  var page = Page()
  await shelf.put(page)
  page = await shelf.blank()
  if flag { hand(page) } else { page.turn() }
  for _ in 0..<2 {
    let own = Page()
    Task { own.turn() }
  }
}
