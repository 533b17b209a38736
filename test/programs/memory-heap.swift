// A mark-and-sweep heap with generational handles and a free list.
struct Handle<T>: Hashable { let slot: Int, generation: UInt8 }
struct Arena<T> {
    private enum Slot { case free(next: Int?), used(T) }
    private var slots: [(generation: UInt8, content: Slot)] = []
    private var firstFree: Int?
    mutating func add(_ value: T) -> Handle<T> {
        if let slot = firstFree, case .free(let next) = slots[slot].content {
            (firstFree, slots[slot].content) = (next, .used(value))
            return Handle(slot: slot, generation: slots[slot].generation)
        }
        slots.append((0, .used(value)))
        return .init(slot: slots.count - 1, generation: 0)
    }
    subscript(handle: Handle<T>) -> T? {
        get { if case (handle.generation, .used(let value)) = slots[handle.slot] { value } else { nil } }
        set {
            guard self[handle] != nil else { return }
            if let newValue { slots[handle.slot].content = .used(newValue); return }
            slots[handle.slot] = (handle.generation &+ 1, .free(next: firstFree))
            firstFree = handle.slot
        }
    }
    var handles: [Handle<T>] { slots.enumerated().compactMap { i, slot in if case .used = slot.content { Handle(slot: i, generation: slot.generation) } else { nil } } }
}
final class Finalizer { let label: String; init(_ label: String) { self.label = label }; deinit { print("  finalized", label) } }
struct Object { var fields: [String: Handle<Object>] = [:]; let finalizer: Finalizer? }
struct Heap {
    private(set) var arena = Arena<Object>()
    private var roots: [Handle<Object>] = []
    mutating func new(_ label: String? = nil) -> Handle<Object> { let h = arena.add(Object(finalizer: label.map(Finalizer.init))); roots.append(h); return h }
    subscript(object: Handle<Object>, field: String) -> Handle<Object>? { get { arena[object]?.fields[field] } set { arena[object]?.fields[field] = newValue } }
    mutating func scope<R>(_ body: (inout Heap) throws -> R) rethrows -> R { let mark = roots.count; defer { roots.removeSubrange(mark...) }; return try body(&self) }
    @discardableResult mutating func collect() -> Int {
        var marked = Set(roots), grey = roots
        while let next = grey.popLast() { grey += arena[next]!.fields.values.filter { marked.insert($0).inserted } }
        let dead = arena.handles.filter { !marked.contains($0) }
        for handle in dead { arena[handle] = nil }
        return dead.count
    }
}
var heap = Heap()
let root = heap.new()
let stale = heap.scope { heap -> Handle<Object> in
    let (a, b, c) = (heap.new("a"), heap.new("b"), heap.new("c"))
    heap[a, "peer"] = b; heap[b, "peer"] = a; heap[root, "kept"] = c
    print("inside:", heap.collect())
    return a
}
var snapshot: Heap? = heap
print("outside:", heap.collect())
snapshot = nil
let reused = heap.new()
print(reused, heap.arena[stale] == nil, heap[root, "kept"].flatMap { heap.arena[$0]?.finalizer?.label } ?? "-", snapshot == nil)
heap[root, "kept"] = nil
print("last:", heap.collect(), heap.arena.handles.map(\.slot))
