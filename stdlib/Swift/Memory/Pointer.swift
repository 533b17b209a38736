/// What the typed and the raw pointers have in common.
public protocol _Pointer: Hashable, Strideable, BitwiseCopyable where Stride == Int {
  associatedtype Pointee

  init(_raw: UnsafeMutableRawPointer)
  var _raw: UnsafeMutableRawPointer { get }
}

extension _Pointer {
  @inline(__always)
  internal var _address: UInt { return Builtin.convert(_raw) }

  /// Makes a pointer from an address; gives `nil` for zero.
  public init?(bitPattern: UInt) {
    if bitPattern == 0 { return nil }
    self.init(_raw: Builtin.convert(bitPattern))
  }

  /// Makes a pointer from an address; gives `nil` for zero.
  public init?(bitPattern: Int) {
    self.init(bitPattern: UInt(bitPattern: bitPattern))
  }

  public init(_ other: OpaquePointer) {
    self.init(_raw: Builtin.convert(other))
  }

  public init?(_ other: OpaquePointer?) {
    guard let pointer = other else { return nil }
    self.init(_raw: Builtin.convert(pointer))
  }

  public init(_ other: Self) {
    self = other
  }

  public init?(_ other: Self?) {
    guard let pointer = other else { return nil }
    self = pointer
  }

  /// Frees the block that starts here, whose values must be trivial or already deinitialized.
  public func deallocate() {
    _runtimeDeallocate(_raw)
  }

  @inline(__always)
  public func advanced(by n: Int) -> Self {
    return Self(_raw: Builtin.index(_raw, n, Pointee.self))
  }

  @inline(__always)
  public func distance(to end: Self) -> Int {
    return Builtin.divide(Int(bitPattern: end._address &- _address), Builtin.strideOf(Pointee.self))
  }

  public func successor() -> Self {
    return advanced(by: 1)
  }

  public func predecessor() -> Self {
    return advanced(by: -1)
  }

  public func hash(into hasher: inout Hasher) {
    hasher._combine(UInt64(_address))
  }

  @inline(__always)
  public static func == (lhs: Self, rhs: Self) -> Bool {
    return lhs._address == rhs._address
  }

  @inline(__always)
  public static func < (lhs: Self, rhs: Self) -> Bool {
    return lhs._address < rhs._address
  }

  @_disfavoredOverload
  public static func == <Other: _Pointer>(lhs: Self, rhs: Other) -> Bool {
    return lhs._address == rhs._address
  }

  @_disfavoredOverload
  public static func != <Other: _Pointer>(lhs: Self, rhs: Other) -> Bool {
    return lhs._address != rhs._address
  }

  @inline(__always)
  public static func + (lhs: Self, rhs: Int) -> Self {
    return lhs.advanced(by: rhs)
  }

  @inline(__always)
  public static func + (lhs: Int, rhs: Self) -> Self {
    return rhs.advanced(by: lhs)
  }

  @inline(__always)
  public static func - (lhs: Self, rhs: Int) -> Self {
    return lhs.advanced(by: 0 &- rhs)
  }

  @inline(__always)
  public static func - (lhs: Self, rhs: Self) -> Int {
    return rhs.distance(to: lhs)
  }

  @inline(__always)
  public static func += (lhs: inout Self, rhs: Int) {
    lhs = lhs.advanced(by: rhs)
  }

  @inline(__always)
  public static func -= (lhs: inout Self, rhs: Int) {
    lhs = lhs.advanced(by: 0 &- rhs)
  }
}

/// A pointer to something whose type Swift can't describe, such as an incomplete C struct.
@unsafe @_scalar(pointer)
public struct OpaquePointer: Hashable, BitwiseCopyable {
  public init?(bitPattern: UInt) {
    if bitPattern == 0 { return nil }
    self = Builtin.convert(bitPattern)
  }

  public init?(bitPattern: Int) {
    self.init(bitPattern: UInt(bitPattern: bitPattern))
  }

  public init<P: _Pointer>(_ other: P) {
    self = Builtin.convert(other._raw)
  }

  public init?<P: _Pointer>(_ other: P?) {
    guard let pointer = other else { return nil }
    self = Builtin.convert(pointer._raw)
  }

  @_builtin(equal) public static func == (lhs: OpaquePointer, rhs: OpaquePointer) -> Bool

  public func hash(into hasher: inout Hasher) {
    hasher._combine(Builtin.convert(self))
  }
}

extension UInt {
  /// The address in `pointer`; zero for `nil`.
  public init<P: _Pointer>(bitPattern pointer: P?) {
    guard let present = pointer else {
      self = 0
      return
    }
    self = present._address
  }

  /// The address in `pointer`; zero for `nil`.
  public init(bitPattern pointer: OpaquePointer?) {
    self = Builtin.bitCast(pointer)
  }
}

extension Int {
  /// The address in `pointer`; zero for `nil`.
  public init<P: _Pointer>(bitPattern pointer: P?) {
    self = Builtin.convert(UInt(bitPattern: pointer))
  }

  /// The address in `pointer`; zero for `nil`.
  public init(bitPattern pointer: OpaquePointer?) {
    self = Builtin.bitCast(pointer)
  }
}
