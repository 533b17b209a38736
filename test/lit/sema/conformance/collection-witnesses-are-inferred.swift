// RUN: %swiftc -typecheck -verify %s
struct Squares: RandomAccessCollection {
  let startIndex = 0, endIndex = 4
  subscript(name: String) -> Bool { false }
  subscript(position: Index) -> Double { Double(position * position) }
}
let _: Int.Type = Squares.Index.self
let _: Double.Type = Squares.Element.self
let _: Range<Int>.Type = Squares.Indices.self
let _: Slice<Squares>.Type = Squares.SubSequence.self
let _: IndexingIterator<Squares>.Type = Squares.Iterator.self
