// Parses addresses, routes by longest prefix and frames bytes.
struct Address: Hashable, Comparable, LosslessStringConvertible, Strideable {
    var bits: UInt32
    init(bits: UInt32) { self.bits = bits }
    init?(_ text: String) {
        let octets = text.split(separator: ".").compactMap { UInt8($0) }
        guard octets.count == 4 else { return nil }
        bits = UInt32(bigEndianBytes: octets)
    }
    var description: String { bits.bigEndianBytes.map(\.description).joined(separator: ".") }
    subscript(bit position: Int) -> Int { Int(bits >> (31 - position) & 1) }
    func distance(to other: Address) -> Int { Int(other.bits) - Int(bits) }
    func advanced(by n: Int) -> Address { Address(bits: UInt32(Int(bits) + n)) }
}
extension FixedWidthInteger {
    init(bigEndianBytes bytes: some Sequence<UInt8>) { self = bytes.reduce(0) { $0 << 8 | Self(truncatingIfNeeded: $1) } }
    var bigEndianBytes: [UInt8] { stride(from: Self.bitWidth - 8, through: 0, by: -8).map { UInt8(truncatingIfNeeded: self >> $0) } }
}
final class Routes<Target> {
    private var children: [Routes?] = [nil, nil]
    private var target: Target?
    subscript(prefix: String) -> Target? {
        get { node(for: prefix).target }
        set { node(for: prefix).target = newValue }
    }
    private func node(for prefix: String) -> Routes {
        let parts = prefix.split(separator: "/"), address = Address(String(parts[0]))!
        return (0..<Int(parts[1])!).reduce(self) { node, depth in
            if let next = node.children[address[bit: depth]] { return next }
            let next = Routes()
            node.children[address[bit: depth]] = next
            return next
        }
    }
    func route(_ address: Address, depth: Int = 0) -> Target? { (depth < 32 ? children[address[bit: depth]]?.route(address, depth: depth + 1) : nil) ?? target }
}
struct Cursor {
    enum Short: Error { case by(Int) }
    var bytes: ArraySlice<UInt8>
    mutating func take(_ n: Int) throws -> ArraySlice<UInt8> { guard n <= bytes.count else { throw Short.by(n - bytes.count) }; defer { bytes.removeFirst(n) }; return bytes.prefix(n) }
    mutating func read<T: FixedWidthInteger>(_: T.Type = T.self) throws -> T { T(bigEndianBytes: try take(MemoryLayout<T>.size)) }
}
struct Packet { let to: Address, delta: Int16, text: String
    var bytes: [UInt8] { to.bits.bigEndianBytes + delta.bigEndianBytes + [UInt8(text.utf8.count)] + text.utf8 } }
extension Packet {
    init(from cursor: inout Cursor) throws {
        to = Address(bits: try cursor.read())
        delta = try cursor.read()
        text = try String(decoding: cursor.take(Int(cursor.read(UInt8.self))), as: UTF8.self)
    }
}
let routes = Routes<String>()
routes["0.0.0.0/0"] = "uplink"; routes["10.0.0.0/8"] = "lan"; routes["10.1.0.0/23"] = "lab"; routes["10.0.0.0/8"]?.append("0")
let start = Address("10.1.1.254")!
let stream: [UInt8] = zip(start...start.advanced(by: 2), ["hi", "über", ""]).flatMap { Packet(to: $0, delta: -Int16($1.count), text: $1).bytes } + [8, 8, 8]
var cursor = Cursor(bytes: stream[...])
do { while true { let packet = try Packet(from: &cursor); print(packet, routes.route(packet.to) ?? "drop") } } catch { print(error, stream.count) }
print(Address("1.2.3.256") as Any, Address("8.8.8.8").flatMap { routes.route($0) }!)
