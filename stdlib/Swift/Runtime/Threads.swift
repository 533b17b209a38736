// Entry points of runtime-c/ for threads. A word that threads share must be at a fixed address:
// in allocated memory, or in a stored property of an object.

/// A word of the calling thread's own, nil at first.
@_extern(c, "swift_threadWord")
func _runtimeThreadWord() -> UnsafeMutableRawPointer?

@_extern(c, "swift_setThreadWord")
func _runtimeSetThreadWord(_ word: UnsafeMutableRawPointer?)

/// Runs `body` on a new, detached thread. Reference counts are atomic from here on.
@_extern(c, "swift_startThread")
func _runtimeStartThread(_ body: @escaping () -> Void)

@_extern(c, "swift_isMainThread")
func _runtimeIsMainThread() -> Bool

@_extern(c, "swift_coreCount")
func _runtimeCoreCount() -> Int

/// Nanoseconds on a clock that never goes back.
@_extern(c, "swift_monotonicTime")
func _runtimeMonotonicTime() -> Int64

/// Sleeps if `word` still holds `expected`: until woken, until the monotonic time `deadline` unless
/// that is negative, or for no reason.
@_extern(c, "swift_waitOnWord")
func _runtimeWait(_ word: UnsafeMutablePointer<UInt32>, _ expected: UInt32, _ deadline: Int64)

@_extern(c, "swift_wakeOnWord")
func _runtimeWake(_ word: UnsafeMutablePointer<UInt32>, _ count: Int32)

/// A lock is a word that starts as 0. It is not recursive.
@_extern(c, "swift_lock")
func _runtimeLock(_ lock: UnsafeMutablePointer<UInt32>)

@_extern(c, "swift_tryLock")
func _runtimeTryLock(_ lock: UnsafeMutablePointer<UInt32>) -> Bool

@_extern(c, "swift_unlock")
func _runtimeUnlock(_ lock: UnsafeMutablePointer<UInt32>)

// These are sequentially consistent, and answer the old value.

@_extern(c, "swift_atomicLoad")
func _runtimeAtomicLoad(_ word: UnsafeMutablePointer<UInt64>) -> UInt64

@_extern(c, "swift_atomicAdd")
func _runtimeAtomicAdd(_ word: UnsafeMutablePointer<UInt64>, _ delta: UInt64) -> UInt64

@_extern(c, "swift_atomicCompareExchange")
func _runtimeAtomicCompareExchange(
  _ word: UnsafeMutablePointer<UInt64>, _ expected: UInt64, _ desired: UInt64
) -> UInt64
