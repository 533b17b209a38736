/// The sixteen bytes of a UUID, in the order of its text.
public typealias uuid_t = (
  UInt8, UInt8, UInt8, UInt8, UInt8, UInt8, UInt8, UInt8,
  UInt8, UInt8, UInt8, UInt8, UInt8, UInt8, UInt8, UInt8
)

/// An identifier of 128 bits that is unique for all practical purposes.
public struct UUID: Hashable, Comparable, Sendable {
  private let _high: UInt64
  private let _low: UInt64

  /// Makes a random identifier, of version 4.
  public init() {
    var generator = SystemRandomNumberGenerator()
    _high = generator.next() & ~0xf000 | 0x4000
    _low = generator.next() >> 2 | 0x8000_0000_0000_0000
  }

  /// Reads text such as `E621E1F8-C36C-495A-93FC-0C247A3E6E5F`, in either case.
  public init?(uuidString text: String) {
    let groups: [Substring] = text.split(separator: "-", omittingEmptySubsequences: false)
    let digits: String = groups.joined()
    guard groups.map({ $0.count }) == [8, 4, 4, 4, 12], digits.allSatisfy({ $0.isHexDigit }),
      let high = UInt64(digits.prefix(16), radix: 16),
      let low = UInt64(digits.suffix(16), radix: 16)
    else { return nil }
    _high = high
    _low = low
  }

  public init(uuid: uuid_t) {
    let (high, low) = unsafeBitCast(uuid, to: (UInt64, UInt64).self)
    _high = UInt64(bigEndian: high)
    _low = UInt64(bigEndian: low)
  }

  public var uuid: uuid_t {
    return unsafeBitCast((_high.bigEndian, _low.bigEndian), to: uuid_t.self)
  }

  public var uuidString: String {
    return String(
      format: "%08lX-%04lX-%04lX-%04lX-%012lX", _high >> 32, _high >> 16 & 0xffff, _high & 0xffff,
      _low >> 48, _low & 0xffff_ffff_ffff)
  }

  public static func < (lhs: UUID, rhs: UUID) -> Bool {
    return (lhs._high, lhs._low) < (rhs._high, rhs._low)
  }
}

extension UUID: CustomStringConvertible, CustomDebugStringConvertible, CustomReflectable {
  public var customMirror: Mirror { return Mirror(self, children: [:], displayStyle: .struct) }
  public var description: String { return uuidString }

  public var debugDescription: String { return uuidString }
}

extension UUID: Codable {
  public init(from decoder: any Decoder) throws {
    let container: any SingleValueDecodingContainer = try decoder.singleValueContainer()
    guard let value = UUID(uuidString: try container.decode(String.self)) else {
      throw DecodingError.dataCorruptedError(
        in: container, debugDescription: "Attempted to decode UUID from invalid UUID string.")
    }
    self = value
  }

  public func encode(to encoder: any Encoder) throws {
    try uuidString.encode(to: encoder)
  }
}
