// Operations on values of any type: exchanging, keeping alive and reinterpreting them.

/// Exchanges two values.
@inline(__always)
public func swap<T: ~Copyable>(_ a: inout T, _ b: inout T) {
  let first: UnsafeMutablePointer<T> = Builtin.addressOf(&a)
  let second: UnsafeMutablePointer<T> = Builtin.addressOf(&b)
  first._exchange(with: second)
}

/// Replaces `item` with `newValue`, and returns what it was.
public func exchange<T: ~Copyable>(_ item: inout T, with newValue: consuming T) -> T {
  let address: UnsafeMutablePointer<T> = Builtin.addressOf(&item)
  let old: T = address.move()
  address.initialize(to: newValue)
  return old
}

/// Calls `body`, and keeps `x` alive until it returns.
public func withExtendedLifetime<T: ~Copyable, Result: ~Copyable>(
  _ x: borrowing T, _ body: () throws -> Result
) rethrows -> Result {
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

/// Calls `body` with `closure` as an escaping function, which must not outlive the call.
public func withoutActuallyEscaping<F, R>(_ closure: F, do body: (F) throws -> R) rethrows -> R {
  return try body(closure)
}

/// Keeps `x` alive at least until here.
@_builtin(keepAlive) public func _fixLifetime<T>(_ x: T)

/// The bits of `x`, read as a type of the same size.
@unsafe @inline(__always)
public func unsafeBitCast<T, U>(_ x: T, to type: U.Type) -> U {
  _precondition(
    Builtin.sizeOf(T.self) == Builtin.sizeOf(U.self),
    "Can't unsafeBitCast between types of different sizes")
  return Builtin.bitCast(x)
}

/// `x` as an instance of a class that it is known to belong to.
@unsafe
public func unsafeDowncast<T: AnyObject>(_ x: AnyObject, to type: T.Type) -> T {
  return Builtin.bitCast(x)
}

/// `x` under another name for its own type.
@inline(__always)
public func _identityCast<T, U>(_ x: T, to expectedType: U.Type) -> U {
  _precondition(T.self == U.self, "_identityCast to wrong type")
  return Builtin.reinterpret(x)
}

/// `x`, if `U` is another name for its own type.
@inline(__always)
public func _specialize<T, U>(_ x: T, for type: U.Type) -> U? {
  return T.self == U.self ? Optional<U>.some(Builtin.reinterpret(x)) : Optional<U>.none
}
