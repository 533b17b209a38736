struct Handle: ~Copyable { let id: Int; deinit { print("deinit", id) } }
enum Slot: ~Copyable {
  case empty, one(Handle), two(Handle, Handle)
  var count: Int {
    switch self {
    case .empty: 0
    case .one(let handle): handle.id / handle.id
    case .two: 2
    }
  }
  mutating func push(_ handle: consuming Handle) {
    switch consume self {
    case .empty: self = .one(handle)
    case .one(let first): self = .two(first, handle)
    case .two(_, let second): self = .two(second, handle)
    }
  }
}
func work() {
  var slot = Slot.empty
  for id in 1...3 { slot.push(Handle(id: id)); print(slot.count) }
  var maybe: Handle? = Handle(id: 4)
  print(maybe == nil, maybe?.id ?? 0)
  if let taken = maybe.take() { print("took", taken.id) }
  print("end")
}
work()
