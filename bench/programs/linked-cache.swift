// Keeps a generic least-recently-used cache and a balanced tree of class instances.
final class Cache<Key: Hashable, Value> {
    private final class Entry {
        let key: Key
        var value: Value
        var next: Entry?
        weak var previous: Entry?
        init(_ key: Key, _ value: Value) { self.key = key; self.value = value }
    }

    private var entries: [Key: Entry] = [:]
    private var first: Entry?, last: Entry?
    let capacity: Int
    private(set) var misses = 0
    init(capacity: Int) { self.capacity = capacity }

    func value(for key: Key, make: () -> Value) -> Value {
        if let entry = entries[key] {
            unlink(entry)
            push(entry)
            return entry.value
        }
        misses += 1
        if entries.count == capacity, let oldest = last {
            unlink(oldest)
            entries[oldest.key] = nil
        }
        let entry = Entry(key, make())
        entries[key] = entry
        push(entry)
        return entry.value
    }

    private func unlink(_ entry: Entry) {
        entry.previous?.next = entry.next
        entry.next?.previous = entry.previous
        if first === entry { first = entry.next }
        if last === entry { last = entry.previous }
        entry.next = nil
        entry.previous = nil
    }

    private func push(_ entry: Entry) {
        entry.next = first
        first?.previous = entry
        first = entry
        if last == nil { last = entry }
    }
}

class Branch<Key: Comparable> {
    let key: Key
    var left: Branch?, right: Branch?
    var height = 1
    init(_ key: Key) { self.key = key }

    var tilt: Int { (left?.height ?? 0) - (right?.height ?? 0) }
    func measured() -> Branch { height = 1 + max(left?.height ?? 0, right?.height ?? 0); return self }
    func turnedRight() -> Branch { let top = left!; left = top.right; top.right = measured(); return top.measured() }
    func turnedLeft() -> Branch { let top = right!; right = top.left; top.left = measured(); return top.measured() }

    func inserting(_ new: Key) -> Branch {
        if new < key { left = left?.inserting(new) ?? Branch(new) } else if key < new { right = right?.inserting(new) ?? Branch(new) }
        if tilt > 1 {
            if left!.tilt < 0 { left = left!.turnedLeft() }
            return turnedRight()
        }
        if tilt < -1 {
            if right!.tilt > 0 { right = right!.turnedRight() }
            return turnedLeft()
        }
        return measured()
    }
}

func run() {
    let cache = Cache<Int, String>(capacity: 1000)
    var seed = 9, length = 0
    var root = Branch(0)
    for round in 0..<600_000 {
        seed = seed * 48271 % 2_147_483_647
        length += cache.value(for: seed % 1500) { "page \(seed % 1500)" }.utf8.count
        if round % 4 == 0 { root = root.inserting(seed % 50_000) }
    }
    print(cache.misses, length, root.height)
}
run()
