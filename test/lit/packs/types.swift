// RUN: %run | %FileCheck %s
// RUN: %run-optimized | %FileCheck %s
struct Zipped<each S: Sequence>: Sequence {
  let sequences: (repeat each S)
  init(_ sequences: repeat each S) { self.sequences = (repeat each sequences) }

  struct Finished: Error {}
  struct Iterator: IteratorProtocol {
    var iterators: (repeat (each S).Iterator)

    mutating func next() -> (repeat (each S).Element)? {
      func step<I: IteratorProtocol>(_ iterator: I) throws -> (I, I.Element) {
        var iterator = iterator
        guard let element = iterator.next() else { throw Finished() }
        return (iterator, element)
      }
      guard let steps = try? (repeat step(each iterators)) else { return nil }
      iterators = (repeat (each steps).0)
      return (repeat (each steps).1)
    }
  }

  func makeIterator() -> Iterator { Iterator(iterators: (repeat (each sequences).makeIterator())) }
}
for (number, letter, flag) in Zipped(1..., "ab", [true, false, true]) { print(number, letter, flag) }
// CHECK: 1 a true
// CHECK-NEXT: 2 b false

final class Row<Key, each Value> {
  var key: Key
  var values: (repeat each Value)
  init(key: Key, values: repeat each Value) {
    self.key = key
    self.values = (repeat each values)
  }
}
extension Row: CustomStringConvertible where repeat each Value: BinaryInteger {
  var description: String {
    var total = 0
    repeat total += Int(each values)
    return "\(key) adds up to \(total)"
  }
}
let row: Row<String, Int8, UInt> = Row(key: "k", values: 1, 2)
row.values.1 += 3
print(row, type(of: row), Row(key: 0, values: "a") as Any is any CustomStringConvertible)
// CHECK-NEXT: k adds up to 6 Row<String, Pack{Int8, UInt}> false
