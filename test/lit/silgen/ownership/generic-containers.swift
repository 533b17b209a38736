struct Handle: ~Copyable { var id: Int; deinit { print("deinit", id) } }
struct Box<T: ~Copyable>: ~Copyable {
  private let storage = UnsafeMutablePointer<T>.allocate(capacity: 1)
  init(_ value: consuming T) { storage.initialize(to: value) }
  var value: T {
    _read { yield storage.pointee }
    _modify { yield &storage.pointee }
  }
  deinit { storage.deinitialize(count: 1); storage.deallocate() }
}
struct Pair: ~Copyable { var left: Handle, right: Handle }
final class Owner { var handle = Handle(id: 9) }
func keep<T: ~Copyable>(_ value: consuming T) { print("keeping") }
func work() {
  var box = Box(Handle(id: 1))
  box.value.id += 1
  var other = Handle(id: 3)
  swap(&box.value, &other)
  keep(other)
  let pair = Pair(left: Handle(id: 5), right: Handle(id: 6))
  keep(pair.left)
  let owner = Owner()
  owner.handle.id += 1
  print(box.value.id, pair.right.id, owner.handle.id)
}
work()
