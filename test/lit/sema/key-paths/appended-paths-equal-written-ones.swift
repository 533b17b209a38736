// RUN: %run | %FileCheck %s
struct Line { var words = ["a", "b"] }
final class Page { var line = Line() }
let second = (\Page.line).appending(path: \.words[1])
print(second == \Page.line.words[1], second == \Page.line.words[0])
// CHECK: true false
let page = Page()
page[keyPath: second] = "z"
print(page.line.words)
// CHECK-NEXT: ["a", "z"]
