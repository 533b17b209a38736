/// A type whose values can be hashed, and so be set members and dictionary keys.
public protocol Hashable: Equatable {
  /// A hash of the value. It differs from one run of a program to the next.
  var hashValue: Int { get }

  /// Feeds `hasher` the same parts of the value that `==` looks at.
  func hash(into hasher: inout Hasher)
}

extension Hashable {
  public var hashValue: Int { return Int(truncatingIfNeeded: _hash(self)) }

  /// A hash of the value that differs for each `seed`.
  public func _rawHashValue(seed: Int) -> Int {
    var hasher = Hasher(_seed: seed)
    hash(into: &hasher)
    return hasher.finalize()
  }
}

/// The hash of `value` on its own.
@inline(__always)
internal func _hash<H: Hashable>(_ value: H) -> UInt64 {
  var hasher = Hasher()
  value.hash(into: &hasher)
  return hasher._state
}

/// Mixes a series of values into one hash, seeded at random for each process.
///
/// Each word costs one wide multiplication whose halves are folded together. That spreads any
/// pattern in the input over all bits, but it is not a cryptographic function.
public struct Hasher {
  internal var _state: UInt64

  @inline(__always)
  public init() {
    _state = _runtimeHashSeed()
  }

  public init(_seed seed: Int) {
    _state = _runtimeHashSeed() ^ UInt64(truncatingIfNeeded: seed)
  }

  @inline(__always)
  public mutating func _combine(_ word: UInt64) {
    let product: UInt128 = UInt128(_state ^ word ^ 0x243f_6a88_85a3_08d3) &* 0x9e37_79b9_7f4a_7c15
    let high = UInt64(truncatingIfNeeded: product &>> (64 as UInt128))
    _state = UInt64(truncatingIfNeeded: product) ^ high
  }

  @inline(__always)
  public mutating func combine<H: Hashable>(_ value: H) {
    value.hash(into: &self)
  }

  public mutating func combine(bytes: UnsafeRawBufferPointer) {
    let start: UnsafeMutablePointer<UInt8> = bytes._start
    var offset: Int = 0
    while offset &+ 8 <= bytes.count {
      _combine(Builtin.loadUnaligned(start._at(offset)))
      offset &+= 8
    }
    // The last word holds the remaining bytes under the low byte of the length.
    var rest = UInt64(UInt8(truncatingIfNeeded: bytes.count))
    while offset < bytes.count {
      rest = rest &<< (8 as UInt64) | UInt64(start[offset])
      offset &+= 1
    }
    _combine(rest)
  }

  /// The hash of all that was combined.
  @inline(__always)
  public func finalize() -> Int {
    return Int(truncatingIfNeeded: _state)
  }
}
