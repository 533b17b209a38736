// Operations on values of any type: exchanging, keeping alive and reinterpreting them.

/// Exchanges two values.
@inline(__always)
public func swap<T>(_ a: inout T, _ b: inout T) {
  let first: UnsafeMutablePointer<T> = Builtin.addressOf(&a)
  let second: UnsafeMutablePointer<T> = Builtin.addressOf(&b)
  first._exchange(with: second)
}

/// Replaces `item` with `newValue`, and returns what it was.
public func exchange<T>(_ item: inout T, with newValue: __owned T) -> T {
  var other: T = newValue
  swap(&item, &other)
  return other
}

/// Calls `body`, and keeps `x` alive until it returns.
public func withExtendedLifetime<T, Result>(_ x: T, _ body: () throws -> Result) rethrows -> Result {
  defer { Builtin.keepAlive(x) }
  return try body()
}

/// Calls `body` on `x`, and keeps `x` alive until it returns.
public func withExtendedLifetime<T, Result>(
  _ x: T, _ body: (T) throws -> Result
) rethrows -> Result {
  defer { Builtin.keepAlive(x) }
  return try body(x)
}

/// Keeps `x` alive at least until here.
@_builtin(keepAlive) public func _fixLifetime<T>(_ x: T)

/// The bits of `x`, read as a type of the same size.
@inline(__always)
public func unsafeBitCast<T, U>(_ x: T, to type: U.Type) -> U {
  _precondition(
    Builtin.sizeOf(T.self) == Builtin.sizeOf(U.self),
    "Can't unsafeBitCast between types of different sizes")
  return Builtin.bitCast(x)
}

/// `x` as an instance of a class that it is known to belong to.
public func unsafeDowncast<T: AnyObject>(_ x: AnyObject, to type: T.Type) -> T {
  return Builtin.bitCast(x)
}
