// RUN: %run | %FileCheck %s
// RUN: %swiftc -O %s -o %t && SWIFT_RUNTIME_LEAKS=1 %t 2>&1 | %FileCheck %s --check-prefixes=CHECK,LEAKS
final class Token {
  let name: String
  init(_ name: String) { self.name = name }
  deinit { print("released", name) }
}

struct Handle: ~Copyable {
  var number: Int
  deinit { print("closed", number) }
}

struct Failure: Error {}

@inline(never)
func measures<T: ~Copyable>(_: T.Type) -> [Int] {
  [MemoryLayout<T>.size, MemoryLayout<T>.stride, MemoryLayout<T>.alignment]
}

print(MemoryLayout<[3 of (Int, Bool)]>.size, measures([3 of (Int, Bool)].self))
// CHECK: 48 [48, 48, 8]
print(MemoryLayout<[0 of Int]>.size, measures([0 of Int].self), measures([2 of Token]?.self))
// CHECK-NEXT: 0 [0, 1, 1] [16, 16, 8]
print(type(of: [[1, 2], [3, 4], [5, 6]] as [3 of [2 of UInt8]]))
// CHECK-NEXT: InlineArray<3, InlineArray<2, UInt8>>

struct Board {
  var name = "board"
  var cells = [16 of Int](repeating: 1)
}

func sum<let n: Int>(_ numbers: [n of Int]) -> Int { numbers.indices.reduce(0) { $0 + numbers[$1] } }

func copiesAreIndependent() {
  var board = Board()
  let before = board.cells
  for i in 2..<16 { board.cells[i] = board.cells[i - 1] + board.cells[i - 2] }
  board.cells.swapAt(0, 15)
  print(before[15], board.cells[0], sum(board.cells), board.cells.span[14])
}
copiesAreIndependent()
// CHECK-NEXT: 1 987 2583 610

func elementsAreCounted() {
  var tokens: [2 of Token]? = [Token("a"), Token("b")]
  let erased: Any = tokens!
  tokens![0] = Token("c")
  tokens = nil
  print((erased as! [2 of Token])[0].name)
}
elementsAreCounted()
// CHECK-NEXT: released c
// CHECK-NEXT: a
// CHECK-NEXT: released a
// CHECK-NEXT: released b

func noncopyableElements() {
  var handles: [2 of Handle] = [Handle(number: 1), Handle(number: 2)]
  handles[1].number += 10
  print(handles[1].number)
  _ = try? [3 of Handle] { index throws in
    if index == 2 { throw Failure() }
    return Handle(number: 100 + index)
  }
  let doubled = [3 of Handle](first: Handle(number: 5)) { Handle(number: 2 * $0.number) }
  print(doubled[2].number)
}
noncopyableElements()
// CHECK-NEXT: 12
// CHECK-NEXT: closed 100
// CHECK-NEXT: closed 101
// CHECK-NEXT: 20
// CHECK-NEXT: closed 5
// CHECK-NEXT: closed 10
// CHECK-NEXT: closed 20
// CHECK-NEXT: closed 1
// CHECK-NEXT: closed 12
// LEAKS-NEXT: 0 leaked objects
