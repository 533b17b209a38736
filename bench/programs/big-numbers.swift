// Arbitrary-precision arithmetic on arrays of limbs, and generic modular arithmetic.
struct Natural: CustomStringConvertible, ExpressibleByIntegerLiteral {
    private static let base: UInt64 = 1_000_000_000
    private var limbs: [UInt32]

    init(integerLiteral value: UInt32) { limbs = [value] }
    private init(limbs: [UInt32]) {
        self.limbs = limbs
        while self.limbs.count > 1 && self.limbs.last == 0 { self.limbs.removeLast() }
    }

    static func + (a: Natural, b: Natural) -> Natural {
        var sum: [UInt32] = [], carry: UInt64 = 0
        for i in 0...max(a.limbs.count, b.limbs.count) {
            carry += UInt64(i < a.limbs.count ? a.limbs[i] : 0) + UInt64(i < b.limbs.count ? b.limbs[i] : 0)
            sum.append(UInt32(carry % base))
            carry /= base
        }
        return Natural(limbs: sum)
    }

    static func * (a: Natural, b: Natural) -> Natural {
        var product = [UInt32](repeating: 0, count: a.limbs.count + b.limbs.count)
        for (i, x) in a.limbs.enumerated() {
            var carry: UInt64 = 0
            for (j, y) in b.limbs.enumerated() {
                let (high, low) = (UInt64(product[i + j]) + UInt64(x) * UInt64(y) + carry).quotientAndRemainder(dividingBy: base)
                product[i + j] = UInt32(low)
                carry = high
            }
            product[i + b.limbs.count] = UInt32(carry)
        }
        return Natural(limbs: product)
    }

    var description: String {
        limbs.reversed().enumerated().map { position, limb in
            position == 0 ? String(limb) : String(String(UInt64(limb) + Natural.base).dropFirst())
        }.joined()
    }
}

func power<T: FixedWidthInteger>(_ base: T, _ exponent: T, modulo: T) -> T {
    var result: T = 1, square = base % modulo, rest = exponent
    while rest > 0 {
        if rest & 1 == 1 { result = result * square % modulo }
        square = square * square % modulo
        rest >>= 1
    }
    return result
}

var (previous, current): (Natural, Natural) = (0, 1)
for _ in 0..<30_000 { (previous, current) = (current, previous + current) }
var square = current
for _ in 0..<3 { square = square * square }
let digits = square.description
print(digits.count, digits.prefix(20), digits.compactMap(\.wholeNumberValue).reduce(0, +))
print((3..<200_000 as Range<UInt64>).filter { power(2, $0 - 1, modulo: $0) == 1 }.count)
