// What the Dispatch, Foundation and Synchronization modules need of the runtime's threads.

/// Runs `body` on a new, detached thread.
public func _startThread(_ body: @escaping () -> Void) {
  _runtimeStartThread(body)
}

public var _isMainThread: Bool { return _runtimeIsMainThread() }

/// How many threads this process can run at once.
public var _coreCount: Int { return _runtimeCoreCount() }

/// Nanoseconds on a clock that never goes back.
public var _monotonicTime: UInt64 { return UInt64(_runtimeMonotonicTime()) }

/// A word of the calling thread's own, in which Dispatch notes the queue that it is serving.
public var _threadQueueWord: UnsafeMutableRawPointer? {
  get { _runtimeThreadWord(1) }
  set { _runtimeSetThreadWord(1, newValue) }
}

/// A lock, and a way for its holder to wait until the state that it guards changes.
public final class _Monitor {
  private var _lock: UInt32 = 0
  private var _event: UInt64 = 0
  private var _sleeperCount: Int = 0

  public init() {}

  @inline(__always)
  public func withLock<R>(_ body: () throws -> R) rethrows -> R {
    _runtimeLock(&_lock)
    defer { _runtimeUnlock(&_lock) }
    return try body()
  }

  /// Waits, with the lock held before and after, and tells whether `isReady` came true before the
  /// monotonic time `deadline`.
  @discardableResult
  public func wait(until deadline: UInt64 = UInt64.max, for isReady: () -> Bool) -> Bool {
    while !isReady() {
      if _monotonicTime >= deadline { return false }
      _sleeperCount += 1
      _runtimeAwait(&_event, &_lock, Int64(exactly: deadline) ?? -1)
      _sleeperCount -= 1
    }
    return true
  }

  /// Has up to `count` waiting threads look again. The caller must hold the lock.
  public func wake(_ count: Int32) {
    if _sleeperCount > 0 { _runtimeSignal(&_event, count) }
  }
}
