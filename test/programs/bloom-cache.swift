// A Bloom filter and a small open-addressed table built on raw storage.
struct Fnv {
    var state: UInt64 = 0xcbf2_9ce4_8422_2325
    mutating func mix(_ bytes: UnsafeRawBufferPointer) {
        for b in bytes { state = (state ^ UInt64(b)) &* 0x100_0000_01b3 }
    }
}
protocol Digestible { func digest(into f: inout Fnv) }
extension Digestible where Self: BitwiseCopyable {
    func digest(into f: inout Fnv) { withUnsafeBytes(of: self) { f.mix($0) } }
}
extension Int: Digestible {}
extension Double: Digestible {}
extension String: Digestible {
    func digest(into f: inout Fnv) {
        var copy = self
        copy.withUTF8 { f.mix(.init($0)) }
    }
}
extension Array: Digestible where Element: Digestible {
    func digest(into f: inout Fnv) { forEach { $0.digest(into: &f) } }
}
extension Digestible {
    var code: UInt64 {
        var f = Fnv()
        digest(into: &f)
        return f.state
    }
}
struct Bloom {
    var words = [UInt64](repeating: 0, count: 8)
    func slots(_ key: some Digestible) -> some Sequence<(Int, UInt64)> {
        let low = UInt32(truncatingIfNeeded: key.code)
        let high = UInt32(key.code >> 32)
        return (0..<3 as Range<UInt32>).lazy.map { Int((low &+ $0 &* high) % 512) }.map {
            ($0 / 64, 1 &<< UInt64($0))
        }
    }
    mutating func insert(_ key: some Digestible) { for (i, bit) in slots(key) { words[i] |= bit } }
    func mayContain(_ key: some Digestible) -> Bool { slots(key).allSatisfy { words[$0] & $1 != 0 } }
}
final class Table<Key: Digestible & Equatable, Value>: ManagedBuffer<Int, (Key, Value)?> {
    class func make(_ size: Int) -> Table {
        let table = create(minimumCapacity: size) { _ in size } as! Table
        table.withUnsafeMutablePointerToElements { $0.initialize(repeating: nil, count: size) }
        return table
    }
    deinit { withUnsafeMutablePointers { _ = $1.deinitialize(count: $0.pointee) } }
    func withSlot<R>(_ key: Key, _ body: (inout (Key, Value)?, _ probes: Int) -> R) -> R {
        let size = header
        return withUnsafeMutablePointerToElements { base in
            var (p, probes) = (base + Int(key.code % UInt64(size)), 0)
            while let (other, _) = p.pointee, other != key {
                p = p.successor() == base + size ? base : p.successor()
                probes += 1
            }
            return body(&p.pointee, probes)
        }
    }
}
final class Entry {
    let n: Int
    init(_ n: Int) { self.n = n }
    deinit { print("drop", n, terminator: "; ") }
}
var bloom = Bloom()
for n in stride(from: 0, to: 200, by: 2) { bloom.insert(n) }
bloom.insert("text")
bloom.insert([[1.5], [2.5]])
print(
    (0..<1000).filter { $0 % 2 == 1 }.count(where: bloom.mayContain), bloom.mayContain("text"),
    bloom.mayContain([1.5, 2.5]), bloom.words.map(\.nonzeroBitCount), String("text".code, radix: 16))
do {
    let table = Table<String, Entry>.make(7)
    for (n, key) in ["ant", "bee", "cat", "dog", "bee", "eel"].enumerated() {
        table.withSlot(key) {
            print(key, $1, terminator: "; ")
            $0 = (key, Entry(n))
        }
    }
    print(table.withSlot("bee") { slot, _ in slot?.1.n } as Any, table.capacity >= 7)
}
print()
func hashed(_ values: any Hashable...) -> Int {
    var hasher = Hasher()
    for value in values { hasher.combine(value) }
    return hasher.finalize()
}
print(
    hashed(1, "a") == hashed(1, "a"), hashed("ab", "c") == hashed("a", "bc"), hashed(0.0) == hashed(-0.0),
    hashed(Set([1, 2])) == hashed(Set([2, 1])), hashed("é") == hashed("e\u{301}"),
    AnyHashable(1) == AnyHashable(1 as UInt8), AnyHashable("a").base is String)
