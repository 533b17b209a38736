// Entry points of runtime-c/ for threads. A word that threads share must be at a fixed address:
// in allocated memory, or in a stored property of an object.

/// One of two words of the calling thread's own, which are nil at first.
@_extern(c, "swift_threadWord")
func _runtimeThreadWord(_ index: Int) -> UnsafeMutableRawPointer?

@_extern(c, "swift_setThreadWord")
func _runtimeSetThreadWord(_ index: Int, _ word: UnsafeMutableRawPointer?)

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

/// Gives up `lock` until the event is signalled, until the monotonic time `deadline` unless that is
/// negative, or for no reason. Then takes the lock again. An event is a word that starts as 0.
@_extern(c, "swift_awaitEvent")
func _runtimeAwait(
  _ event: UnsafeMutablePointer<UInt64>, _ lock: UnsafeMutablePointer<UInt32>, _ deadline: Int64)

/// Wakes at least `count` of the threads that await the event.
@_extern(c, "swift_signalEvent")
func _runtimeSignal(_ event: UnsafeMutablePointer<UInt64>, _ count: Int32)

/// A lock is a word that starts as 0. It is not recursive.
@_extern(c, "swift_lock")
public func _runtimeLock(_ lock: UnsafeMutablePointer<UInt32>)

@_extern(c, "swift_tryLock")
public func _runtimeTryLock(_ lock: UnsafeMutablePointer<UInt32>) -> Bool

@_extern(c, "swift_unlock")
public func _runtimeUnlock(_ lock: UnsafeMutablePointer<UInt32>)

// These are sequentially consistent, and answer the old value.

@_extern(c, "swift_atomicLoad")
public func _runtimeAtomicLoad(_ word: UnsafeMutablePointer<UInt64>) -> UInt64

@_extern(c, "swift_atomicExchange")
public func _runtimeAtomicExchange(_ word: UnsafeMutablePointer<UInt64>, _ desired: UInt64) -> UInt64

@_extern(c, "swift_atomicAdd")
public func _runtimeAtomicAdd(_ word: UnsafeMutablePointer<UInt64>, _ delta: UInt64) -> UInt64

@_extern(c, "swift_atomicCompareExchange")
public func _runtimeAtomicCompareExchange(
  _ word: UnsafeMutablePointer<UInt64>, _ expected: UInt64, _ desired: UInt64
) -> UInt64

@_extern(c, "swift_atomicCompareExchangePair")
public func _runtimeAtomicCompareExchangePair(
  _ pair: UnsafeMutablePointer<UInt128>, _ expected: UInt128, _ desired: UInt128
) -> UInt128
