// Locks and threads.

/// A zeroed C object, which must never move.
private func allocate<T>(_ value: T) -> UnsafeMutablePointer<T> {
  let pointer = UnsafeMutablePointer<T>.allocate(capacity: 1)
  pointer.initialize(to: value)
  return pointer
}

/// A lock that one thread at a time can hold.
public protocol NSLocking {
  func lock()
  func unlock()
}

extension NSLocking {
  /// Calls `body` while holding the lock.
  public func withLock<R>(_ body: () throws -> R) rethrows -> R {
    lock()
    defer { unlock() }
    return try body()
  }
}

/// A lock that its holder must not take again.
open class NSLock: NSLocking, @unchecked Sendable {
  fileprivate final let _mutex = allocate(pthread_mutex_t())
  open var name: String?

  public init() {}

  deinit {
    _mutex.deallocate()
  }

  open func lock() {
    pthread_mutex_lock(_mutex)
  }

  open func unlock() {
    pthread_mutex_unlock(_mutex)
  }

  /// Takes the lock if it is free, and tells whether it was.
  open func `try`() -> Bool {
    return pthread_mutex_trylock(_mutex) == 0
  }
}

/// A lock that its holder may take again, and must then release as often.
open class NSRecursiveLock: NSLock, @unchecked Sendable {
  public override init() {
    super.init()
    var attributes = pthread_mutexattr_t()
    pthread_mutexattr_settype(&attributes, Int32(PTHREAD_MUTEX_RECURSIVE))
    pthread_mutex_init(_mutex, &attributes)
  }
}

/// A lock whose holder can wait for another thread's signal.
open class NSCondition: NSLock, @unchecked Sendable {
  private final let _condition = allocate(pthread_cond_t())

  deinit {
    _condition.deallocate()
  }

  open func wait() {
    pthread_cond_wait(_condition, _mutex)
  }

  open func signal() {
    pthread_cond_signal(_condition)
  }

  open func broadcast() {
    pthread_cond_broadcast(_condition)
  }
}

/// A thread that runs a block, or the `main()` of a subclass.
open class Thread: NSObject {
  private enum Stage {
    case ready, executing, finished
  }

  private final let _block: () -> Void
  private final let _lock = NSLock()
  private final var _stage: Stage = .ready
  private final var _isCancelled: Bool = false
  open var name: String?

  public override init() {
    _block = {}
  }

  public init(block: @escaping () -> Void) {
    _block = block
  }

  open func main() {
    _block()
  }

  open func start() {
    _lock.withLock({ _stage = .executing })
    _startThread({
      self.main()
      self._lock.withLock({ self._stage = .finished })
    })
  }

  /// Sets `isCancelled`, which the thread is free to ignore.
  open func cancel() {
    _lock.withLock({ _isCancelled = true })
  }

  open var isCancelled: Bool { return _lock.withLock({ _isCancelled }) }

  open var isExecuting: Bool { return _lock.withLock({ _stage == .executing }) }

  open var isFinished: Bool { return _lock.withLock({ _stage == .finished }) }

  public static var isMainThread: Bool { return _isMainThread }

  public static func detachNewThread(_ block: @escaping () -> Void) {
    Thread(block: block).start()
  }

  public static func sleep(forTimeInterval interval: TimeInterval) {
    if interval <= 0 { return }
    var rest = timespec(tv_sec: Int(interval), tv_nsec: Int((interval - floor(interval)) * 1e9))
    var wanted: timespec = rest
    while nanosleep(&wanted, &rest) != 0 && errno == EINTR { wanted = rest }
  }

  public static func sleep(until date: Date) {
    sleep(forTimeInterval: date.timeIntervalSinceNow)
  }
}
