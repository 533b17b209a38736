// Vectors of a fixed number of scalars. Each operation is a loop over the lanes, which the
// optimizer unrolls and may turn into vector instructions.

/// Room for a fixed number of scalars.
public protocol SIMDStorage {
  associatedtype Scalar: Encodable, Decodable, Hashable

  var scalarCount: Int { get }

  /// Makes all lanes zero.
  init()

  subscript(index: Int) -> Scalar { get set }
}

extension SIMDStorage {
  public static var scalarCount: Int { return Self().scalarCount }
}

/// A type that can be the lanes of a vector.
public protocol SIMDScalar {
  /// The signed integer of the same size.
  associatedtype SIMDMaskScalar: SIMDScalar, FixedWidthInteger, SignedInteger
  where SIMDMaskScalar.SIMDMaskScalar == SIMDMaskScalar
  associatedtype SIMD2Storage: SIMDStorage where SIMD2Storage.Scalar == Self
  associatedtype SIMD4Storage: SIMDStorage where SIMD4Storage.Scalar == Self
  associatedtype SIMD8Storage: SIMDStorage where SIMD8Storage.Scalar == Self
  associatedtype SIMD16Storage: SIMDStorage where SIMD16Storage.Scalar == Self
  associatedtype SIMD32Storage: SIMDStorage where SIMD32Storage.Scalar == Self
  associatedtype SIMD64Storage: SIMDStorage where SIMD64Storage.Scalar == Self
}

/// The storage of one lane.
public struct _SIMDLane<Scalar: Encodable & Decodable & Hashable & AdditiveArithmetic>: SIMDStorage
{
  internal var _value: Scalar

  public init() {
    _value = Scalar.zero
  }

  public var scalarCount: Int { return 1 }

  public subscript(index: Int) -> Scalar {
    @inline(__always) get { return _value }
    @inline(__always) set { _value = newValue }
  }
}

/// The storage of twice as many lanes as `Half` has.
public struct _SIMDPair<Half: SIMDStorage>: SIMDStorage {
  public typealias Scalar = Half.Scalar

  internal var _low: Half
  internal var _high: Half

  public init() {
    _low = Half()
    _high = Half()
  }

  @inline(__always) public var scalarCount: Int { return 2 &* _low.scalarCount }

  public subscript(index: Int) -> Half.Scalar {
    @inline(__always) get {
      var lanes: _SIMDPair<Half> = self
      let start: UnsafeMutablePointer<Half.Scalar> = Builtin.addressOf(&lanes)
      return start[index]
    }
    @inline(__always) set {
      let start: UnsafeMutablePointer<Half.Scalar> = Builtin.addressOf(&self)
      start[index] = newValue
    }
  }
}

/// A vector of scalars, with operations that work lane by lane.
public protocol SIMD<Scalar>: SIMDStorage, Encodable, Decodable, Hashable, CustomStringConvertible,
  ExpressibleByArrayLiteral
{
  /// The vector of as many integers of the same size, which the results of comparisons hold.
  associatedtype MaskStorage: SIMD where MaskStorage.Scalar: FixedWidthInteger & SignedInteger
}

extension SIMD {
  @inline(__always)
  internal init(_eachLane lane: (Int) -> Scalar) {
    self.init()
    for index in 0..<scalarCount { self[index] = lane(index) }
  }

  public init(repeating value: Scalar) {
    self.init(_eachLane: { _ in value })
  }

  public init<S: Sequence>(_ scalars: S) where S.Element == Scalar {
    let all: [Scalar] = scalars._copyToArray()
    _precondition(all.count <= Self.scalarCount, "Too many elements in sequence.")
    _precondition(all.count >= Self.scalarCount, "Not enough elements in sequence.")
    self.init(_eachLane: { all[$0] })
  }

  public init(arrayLiteral scalars: Scalar...) {
    self.init(scalars)
  }

  public var indices: Range<Int> { return Range<Int>(_lower: 0, upper: scalarCount) }

  internal var _scalars: [Scalar] { return indices.map({ self[$0] }) }

  public static func == (a: Self, b: Self) -> Bool {
    return a.indices.allSatisfy({ a[$0] == b[$0] })
  }

  public func hash(into hasher: inout Hasher) {
    for index in indices { hasher.combine(self[index]) }
  }

  public var description: String {
    return "\(Self.self)(" + _scalars.map({ "\($0)" }).joined(separator: ", ") + ")"
  }

  public func encode(to encoder: any Encoder) throws {
    try _scalars.encode(to: encoder)
  }

  public init(from decoder: any Decoder) throws {
    let all = try Array<Scalar>(from: decoder)
    if all.count != Self.scalarCount {
      throw DecodingError._corrupted(
        at: decoder.codingPath, "Expected vector with exactly \(Self.scalarCount) elements.")
    }
    self.init(all)
  }

  /// This vector with the lanes of `other` where `mask` is true.
  public func replacing(with other: Self, where mask: SIMDMask<MaskStorage>) -> Self {
    return Self(_eachLane: { mask[$0] ? other[$0] : self[$0] })
  }

  public func replacing(with other: Scalar, where mask: SIMDMask<MaskStorage>) -> Self {
    return Self(_eachLane: { mask[$0] ? other : self[$0] })
  }

  public mutating func replace(with other: Self, where mask: SIMDMask<MaskStorage>) {
    self = replacing(with: other, where: mask)
  }

  public mutating func replace(with other: Scalar, where mask: SIMDMask<MaskStorage>) {
    self = replacing(with: other, where: mask)
  }
}

extension SIMD where Scalar: Comparable {
  public func min() -> Scalar {
    return indices.reduce(self[0], { Swift.min($0, self[$1]) })
  }

  public func max() -> Scalar {
    return indices.reduce(self[0], { Swift.max($0, self[$1]) })
  }

  public func clamped(lowerBound: Self, upperBound: Self) -> Self {
    return pointwiseMin(upperBound, pointwiseMax(lowerBound, self))
  }

  public mutating func clamp(lowerBound: Self, upperBound: Self) {
    self = clamped(lowerBound: lowerBound, upperBound: upperBound)
  }
}

public func pointwiseMin<T: SIMD>(_ a: T, _ b: T) -> T where T.Scalar: Comparable {
  return T(_eachLane: { min(a[$0], b[$0]) })
}

public func pointwiseMax<T: SIMD>(_ a: T, _ b: T) -> T where T.Scalar: Comparable {
  return T(_eachLane: { max(a[$0], b[$0]) })
}

extension SIMD where Scalar: Numeric {
  public static var zero: Self { return Self() }

  public static var one: Self { return Self(repeating: 1) }
}

extension SIMD where Scalar: FixedWidthInteger {
  public var leadingZeroBitCount: Self {
    return Self(_eachLane: { Scalar(self[$0].leadingZeroBitCount) })
  }

  public var trailingZeroBitCount: Self {
    return Self(_eachLane: { Scalar(self[$0].trailingZeroBitCount) })
  }

  public var nonzeroBitCount: Self { return Self(_eachLane: { Scalar(self[$0].nonzeroBitCount) }) }

  public static prefix func ~ (a: Self) -> Self {
    return Self(_eachLane: { ~a[$0] })
  }

  public func wrappedSum() -> Scalar {
    return indices.reduce(Scalar.zero, { $0 &+ self[$1] })
  }
}

extension SIMD where Scalar: FloatingPoint {
  public static prefix func - (a: Self) -> Self {
    return Self(_eachLane: { Scalar.zero - a[$0] })
  }

  public func sum() -> Scalar {
    return indices.reduce(Scalar.zero, { $0 + self[$1] })
  }

  public func addingProduct(_ a: Self, _ b: Self) -> Self {
    return Self(_eachLane: { self[$0].addingProduct(a[$0], b[$0]) })
  }

  public func addingProduct(_ a: Scalar, _ b: Self) -> Self {
    return addingProduct(Self(repeating: a), b)
  }

  public func addingProduct(_ a: Self, _ b: Scalar) -> Self {
    return addingProduct(a, Self(repeating: b))
  }

  public mutating func addProduct(_ a: Self, _ b: Self) {
    self = addingProduct(a, b)
  }

  public func squareRoot() -> Self {
    return Self(_eachLane: { self[$0].squareRoot() })
  }

  public mutating func formSquareRoot() {
    self = squareRoot()
  }

  public func rounded(_ rule: FloatingPointRoundingRule) -> Self {
    return Self(_eachLane: { self[$0].rounded(rule) })
  }

  public mutating func round(_ rule: FloatingPointRoundingRule) {
    self = rounded(rule)
  }
}

/// A truth value for each lane of a vector.
public struct SIMDMask<Storage: SIMD>: SIMD
where Storage.Scalar: FixedWidthInteger & SignedInteger {
  public typealias Scalar = Bool
  public typealias MaskStorage = Storage
  public typealias ArrayLiteralElement = Bool

  internal var _storage: Storage

  public init() {
    _storage = Storage()
  }

  public var scalarCount: Int { return _storage.scalarCount }

  public subscript(index: Int) -> Bool {
    get { return _storage[index]._isNegative }
    set { _storage[index] = newValue ? ~Storage.Scalar.zero : Storage.Scalar.zero }
  }

  public static prefix func .! (a: SIMDMask<Storage>) -> SIMDMask<Storage> {
    return SIMDMask<Storage>(_eachLane: { !a[$0] })
  }
}

/// Whether any lane is true.
public func any<Storage>(_ mask: SIMDMask<Storage>) -> Bool {
  return mask.indices.contains(where: { mask[$0] })
}

/// Whether all lanes are true.
public func all<Storage>(_ mask: SIMDMask<Storage>) -> Bool {
  return mask.indices.allSatisfy({ mask[$0] })
}
