/// A value and its lock, at an address that never changes.
private final class _Guarded<Value: ~Copyable> {
  var lock: UInt32 = 0
  var value: Value

  init(_ value: consuming Value) { self.value = value }
}

/// A value that one thread at a time can use.
public struct Mutex<Value: ~Copyable>: ~Copyable, @unchecked Sendable {
  private let guarded: _Guarded<Value>

  public init(_ initialValue: consuming sending Value) { guarded = _Guarded(initialValue) }

  /// Calls `body` with the value, once no other thread is using it.
  public borrowing func withLock<Result: ~Copyable, E: Error>(
    _ body: (inout Value) throws(E) -> Result
  ) throws(E) -> sending Result {
    _runtimeLock(&guarded.lock)
    defer { _runtimeUnlock(&guarded.lock) }
    return try body(&guarded.value)
  }

  /// Likewise, but gives `nil` instead of waiting.
  public borrowing func withLockIfAvailable<Result: ~Copyable, E: Error>(
    _ body: (inout Value) throws(E) -> Result
  ) throws(E) -> sending Result? {
    guard _runtimeTryLock(&guarded.lock) else { return nil }
    defer { _runtimeUnlock(&guarded.lock) }
    return try body(&guarded.value)
  }
}
