/// Goes back only if its base does.
struct Wrapper<Base: Collection>: Collection {
  let base: Base
  var startIndex: Base.Index { base.startIndex }
  var endIndex: Base.Index { base.endIndex }
  subscript(position: Base.Index) -> Base.Element { base[position] }
  func index(after i: Base.Index) -> Base.Index { base.index(after: i) }
  func _customIndexOfEquatableElement(_ element: Base.Element) -> Base.Index?? { endIndex }
}
extension Wrapper: BidirectionalCollection where Base: BidirectionalCollection {
  func index(before i: Base.Index) -> Base.Index { base.index(before: i) }
}
func back<C: BidirectionalCollection>(_ items: C) -> (C.Element, Int) {
  (items[items.index(items.endIndex, offsetBy: -2)], items.distance(from: items.endIndex, to: items.startIndex))
}
print(back(Wrapper(base: [1, 2, 3])), Wrapper(base: [1, 2, 3]).firstIndex(of: 1)!)
print(type(of: [1, 2][...].filter { $0 > 1 }), type(of: "ab".dropFirst().filter(\.isLetter)), type(of: [1].lazy.map { $0 }.map { "\($0)" }))
print([0..<Int.max / 4, 0..<0, 0..<5].joined().count, AnyRandomAccessCollection(AnyCollection([1])) != nil, AnyRandomAccessCollection(AnyCollection("a")) != nil)

struct Token: ~Copyable {
  let id: Int
  deinit { print("end", id) }
}
let tokens = UnsafeMutableBufferPointer<Token>.allocate(capacity: 2)
for place in 0..<2 { tokens.initializeElement(at: place, to: Token(id: place)) }
tokens.swapAt(0, 1)
print(tokens[0].id)
tokens.deinitialize().deallocate()

var pair = (1, 2.5)
withUnsafeMutablePointer(to: &pair) { $0.pointer(to: \.1)!.pointee += 1 }
let storage = ManagedBufferPointer<Int, Int>(unsafeBufferObject: ManagedBuffer<Int, Int>.create(minimumCapacity: 2) { _ in 7 })
print(pair, storage.header, storage.capacity >= 2)

/// Has no stored properties, and owns what lies after it.
final class Bare {
  typealias Access = ManagedBufferPointer<(String, String), UInt8>
  deinit { Access(unsafeBufferObject: self).withUnsafeMutablePointerToHeader { print($0.move()) } }
}
Bare.Access(bufferClass: Bare.self, minimumCapacity: 3) { _, _ in ("a", "b") }
  .withUnsafeMutablePointerToElements { $0.initialize(repeating: 255, count: 3) }
