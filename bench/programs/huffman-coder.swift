// Compresses bytes with a prefix code and with a dictionary of byte strings.
indirect enum Code {
    case leaf(UInt8)
    case fork(Code, Code)

    func table(prefix: [Bool] = []) -> [(UInt8, [Bool])] {
        switch self {
        case .leaf(let byte): [(byte, prefix)]
        case let .fork(zero, one): zero.table(prefix: prefix + [false]) + one.table(prefix: prefix + [true])
        }
    }
}

struct Bits: Sequence {
    private(set) var bytes: [UInt8] = []
    private(set) var count = 0

    mutating func append(_ bit: Bool) {
        if count % 8 == 0 { bytes.append(0) }
        if bit { bytes[count / 8] |= 1 << (count % 8) }
        count += 1
    }

    func makeIterator() -> some IteratorProtocol<Bool> {
        (0..<count).lazy.map { (i: Int) -> Bool in bytes[i / 8] & UInt8(1 << (i % 8)) != 0 }.makeIterator()
    }
}

func code(for bytes: [UInt8]) -> Code {
    var counts = [Int](repeating: 0, count: 256)
    for byte in bytes { counts[Int(byte)] += 1 }
    var trees = counts.enumerated().filter { $1 > 0 }.map { (weight: $1, code: Code.leaf(UInt8($0))) }
    while trees.count > 1 {
        trees.sort { $0.weight > $1.weight }
        let a = trees.removeLast(), b = trees.removeLast()
        trees.append((a.weight + b.weight, .fork(a.code, b.code)))
    }
    return trees[0].code
}

func roundTrip(_ bytes: [UInt8]) -> (size: Int, isSame: Bool) {
    let root = code(for: bytes), table = Dictionary(uniqueKeysWithValues: root.table())
    var bits = Bits()
    for byte in bytes { for bit in table[byte]! { bits.append(bit) } }
    var decoded: [UInt8] = [], node = root
    for bit in bits {
        if case let .fork(zero, one) = node { node = bit ? one : zero }
        if case .leaf(let byte) = node { decoded.append(byte); node = root }
    }
    return (bits.bytes.count, decoded == bytes)
}

func phrases(in bytes: ArraySlice<UInt8>) -> Int {
    var known: Set<[UInt8]> = [], current: [UInt8] = []
    for byte in bytes {
        current.append(byte)
        if known.insert(current).inserted { current = [] }
    }
    return known.count
}

var seed = 1
let bytes = (0..<1_500_000).map { _ -> UInt8 in
    seed = seed * 48271 % 2_147_483_647
    return UInt8(97 + (seed % 26) * (seed / 32 % 26) / 26)
}
print(roundTrip(bytes), phrases(in: bytes.prefix(400_000)))
