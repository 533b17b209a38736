// A slab allocator on raw memory, with flags in an option set.
struct Flags: OptionSet, Hashable, CustomStringConvertible {
    let rawValue: UInt16
    static let live = Flags(rawValue: 1 << 0), pinned = Flags(rawValue: 1 << 1),
        marked = Flags(rawValue: 1 << 2)
    static let kept: Flags = [.pinned, .marked]
    var description: String {
        zip([Flags.live, .pinned, .marked], "LPM").map { contains($0) ? String($1) : "-" }.joined()
    }
}
struct Header {
    var flags: Flags
    var size: UInt16
    var next: Int32
}
final class Slab {
    let memory = UnsafeMutableRawBufferPointer.allocate(byteCount: 256, alignment: 16)
    var top: UnsafeMutableRawPointer, headers: [UnsafeMutablePointer<Header>] = []
    init() {
        memory.initializeMemory(as: UInt8.self, repeating: 0xAA)
        top = memory.baseAddress!
    }
    deinit {
        memory.deallocate()
        print("slab released")
    }
    func place<C: Collection>(_ values: C) -> UnsafeMutableBufferPointer<C.Element>? {
        let start = top.alignedUp(for: Header.self)
        let body = (start + MemoryLayout<Header>.stride).alignedUp(for: C.Element.self)
        let size = values.count * MemoryLayout<C.Element>.stride
        guard memory.baseAddress!.distance(to: body) + size <= memory.count else { return nil }
        headers.last?.pointee.next = Int32(start - memory.baseAddress!)
        headers.append(
            start.initializeMemory(
                as: Header.self, to: Header(flags: .live, size: numericCast(size), next: -1)))
        top = body + size
        return UnsafeMutableRawBufferPointer(start: body, count: size).initializeMemory(
            as: C.Element.self, fromContentsOf: values)
    }
}
func run() {
    let slab = Slab()
    let bytes = slab.place("abc".utf8)!
    let reals = slab.place([2.5, -1, 9, 4])!
    var names = slab.place(["delta", "alpha", String(repeating: "long", count: 9)])!
    print(slab.place(0..<100) == nil)
    names.sort()
    reals[1..<3].update(repeating: 0)
    _ = bytes.update(fromContentsOf: [88, 89])
    print(Array(names), Array(reals), String(decoding: bytes, as: UTF8.self))
    slab.headers[1].pointer(to: \.flags)!.pointee.formUnion(.kept)
    print(
        slab.headers[0].pointee.flags.insert(.marked), slab.headers[1].pointee.flags.remove([.marked]) as Any,
        slab.headers[2][0].flags.update(with: .kept) as Any)
    var offset = 0
    while offset >= 0 {
        let header = slab.memory.load(fromByteOffset: offset, as: Header.self)
        print(offset, header, header.flags.isDisjoint(with: .kept), header.flags.symmetricDifference(.kept))
        offset = Int(header.next)
    }
    let moved = UnsafeMutableBufferPointer<String>.allocate(capacity: 4)
    let end = moved.moveInitialize(fromContentsOf: names)
    moved.initializeElement(at: end, to: "last")
    print(moved.map(\.count), moved.moveElement(from: 3))
    moved[..<3].deinitialize()
    moved.deallocate()
    UnsafeMutableRawBufferPointer(rebasing: slab.memory[8..<12]).copyBytes(from: [1, 0, 0, 128])
    print(
        slab.memory[8..<12].loadUnaligned(as: Int32.self),
        reals.withMemoryRebound(to: UInt64.self) { String($0[0], radix: 16) },
        unsafeBitCast(Float(1), to: UInt32.self), OpaquePointer(bitPattern: 16)!,
        UnsafeRawPointer(bitPattern: 0) as Any)
    print(
        String(unsafeUninitializedCapacity: 8) { $0.initialize(fromContentsOf: "slab".utf8) },
        MemoryLayout<Header?>.size, MemoryLayout<String?>.size, MemoryLayout<(Int8, Int32, Bool)>.stride)
    withExtendedLifetime(slab) {}
}
run()
