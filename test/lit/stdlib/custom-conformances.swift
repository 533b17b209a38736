// RUN: %run | %FileCheck --match-full-lines %s
// A type gets the library's algorithms from the fewest requirements.
struct Countdown: Sequence, IteratorProtocol {
  var left: Int
  mutating func next() -> Int? {
    left -= 1
    return left < 0 ? nil : left
  }
}
struct Stack<Element>: RandomAccessCollection, MutableCollection, RangeReplaceableCollection {
  var items: [Element] = []
  var startIndex: Int { 0 }
  var endIndex: Int { items.count }
  subscript(position: Int) -> Element {
    get { items[position] }
    set { items[position] = newValue }
  }
  mutating func replaceSubrange<C: Collection>(_ range: Range<Int>, with new: C) where C.Element == Element {
    items.replaceSubrange(range, with: new)
  }
}
struct Day: Strideable {
  let number: Int
  func distance(to other: Day) -> Int { other.number - number }
  func advanced(by n: Int) -> Day { Day(number: number + n) }
}
var stack = Stack(Countdown(left: 5))
stack.sort()
stack.append(9)
stack.removeFirst(2)
print(stack.items, stack.popLast()!, (stack + [1]).filter { $0 != 3 }.items, Array(stack.dropFirst().reversed()), stack.indices)
// CHECK: [2, 3, 4, 9] 9 [2, 4, 1] [4, 3] 0..<3
print((Day(number: 1)...Day(number: 3)).map { $0.number }, stride(from: Day(number: 0), to: Day(number: 5), by: 2).map { $0.number })
// CHECK-NEXT: [1, 2, 3] [0, 2, 4]
