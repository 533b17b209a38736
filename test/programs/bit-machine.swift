// Packs flags and numbers into fixed-width integers.
struct Permissions: OptionSet, CustomStringConvertible {
    let rawValue: UInt8
    static let read = Permissions(rawValue: 1 << 2), write = Permissions(rawValue: 1 << 1), execute = Permissions(rawValue: 1)
    static let all: Permissions = [.read, .write, .execute]
    var description: String { String(zip([Self.read, .write, .execute], "rwx").map { contains($0) ? $1 : "-" }) }
}
var mode: Permissions = [.read]
mode.insert(.execute)
print(mode, mode.union(.write), Permissions.all.subtracting(mode), mode.isSubset(of: .all), mode.rawValue)

func hex<T: FixedWidthInteger>(_ value: T) -> String {
    let digits = String(T.Magnitude(truncatingIfNeeded: value), radix: 16, uppercase: true)
    return String(repeating: "0", count: T.bitWidth / 4 - digits.count) + digits
}
func rotated<T: FixedWidthInteger & UnsignedInteger>(_ value: T, by n: Int) -> T { value << n | value >> (T.bitWidth - n) }
func gcd<T: BinaryInteger>(_ a: T, _ b: T) -> T { b == 0 ? a : gcd(b, a % b) }
func crc(_ bytes: some Sequence<UInt8>) -> UInt32 {
    ~bytes.reduce(~UInt32(0)) { sum, byte in (0..<8).reduce(sum ^ UInt32(byte)) { c, _ in c & 1 == 1 ? 0xEDB8_8320 ^ (c >> 1) : c >> 1 } }
}
func varint(_ value: Int64) -> [UInt8] {
    var rest = UInt64(bitPattern: value << 1 ^ value >> 63), bytes: [UInt8] = []
    repeat { bytes.append(UInt8(rest & 0x7f) | (rest > 0x7f ? 0x80 : 0)); rest >>= 7 } while rest != 0
    return bytes
}
print(hex(Int8(-2)), hex(UInt16(0xbeef).byteSwapped), hex(rotated(0x8000_0001 as UInt32, by: 4)), hex(crc("123456789".utf8)))
print(gcd(84, 36), gcd(UInt8(200), 75), varint(-1), varint(300), varint(.min).count)
print(UInt8.max &+ 2, Int8.min &- 1, Int16(300) &* 300, Int.max.addingReportingOverflow(1), UInt8(clamping: 999), Int8(exactly: 200) as Any)
print(-7 / 2, -7 % 2, -7 >> 1, 1 << 70, 256 >> -1, (-5).magnitude, (-5).signum(), 40.trailingZeroBitCount, UInt32(40).leadingZeroBitCount)
print(Int(3.99), Int(-3.99), (2.5).rounded(), (2.5).rounded(.toNearestOrEven), 7.5.truncatingRemainder(dividingBy: 2), Double.infinity, -0.0, Float(16_777_217))
print(MemoryLayout<(Int8, Int32, Bool)>.size, MemoryLayout<Int?>.stride, MemoryLayout<String?>.size, MemoryLayout<Permissions>.alignment)
print(UInt64.max, Int64.min, 0b1010_1010, 0o17, UInt8(200) > Int8(-1), (1.0).nextUp, Double.ulpOfOne, 1.5.bitPattern, Int32(7).isMultiple(of: 0))
