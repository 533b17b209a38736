/// A value and its lock, at an address that never changes.
internal final class _Guarded<Value> {
  private let monitor = _Monitor()
  private var value: Value

  init(_ value: Value) {
    self.value = value
  }

  @inline(__always)
  func withLock<R>(_ body: (inout Value) throws -> R) rethrows -> R {
    return try monitor.withLock({ try body(&value) })
  }
}

/// A value that one thread at a time can use.
public struct Mutex<Value>: ~Copyable, @unchecked Sendable {
  private let _guarded: _Guarded<Value>

  public init(_ initialValue: Value) {
    _guarded = _Guarded<Value>(initialValue)
  }

  /// Calls `body` with the value, once no other thread is using it.
  public func withLock<Result>(_ body: (inout Value) throws -> Result) rethrows -> Result {
    return try _guarded.withLock(body)
  }
}
