// RUN: %run | %FileCheck %s
protocol Titled {}
class Page: Titled { var text = "" }
extension Titled where Self: Page {
  var title: String {
    get { text }
    set { text = newValue }
  }
}
let page = Page()
page.title = "Home"
print(page.text)
// CHECK: Home
