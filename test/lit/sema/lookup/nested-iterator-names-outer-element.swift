// RUN: %swiftc -typecheck -verify %s
struct Repeater: Sequence {
  typealias Element = String
  struct Iterator: IteratorProtocol {
    mutating func next() -> Element? { nil }
  }
  func makeIterator() -> Iterator { Iterator() }
}
let _: String.Type = Repeater.Iterator.Element.self
