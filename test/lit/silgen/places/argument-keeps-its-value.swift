func show(_ items: [Int], after change: () -> Void) { change(); print(items) }
func first(_ items: [Int], _ other: Int) { print(items, other) }
final class Box { var items = [1, 2] }
func work() {
  var items = [1]
  show(items) { items.append(2) }
  first(items, items.removeLast())
  let box = Box()
  box.items.forEach { box.items.append($0) }
  print(box.items)
}
work()
