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

  /// Tells whether the lock was taken before `limit`.
  open func lock(before limit: Date) -> Bool {
    var time = limit._timespec
    return pthread_mutex_timedlock(_mutex, &time) == 0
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

  /// Tells whether a signal came before `limit`.
  open func wait(until limit: Date) -> Bool {
    var time = limit._timespec
    return pthread_cond_timedwait(_condition, _mutex, &time) == 0
  }

  open func signal() {
    pthread_cond_signal(_condition)
  }

  open func broadcast() {
    pthread_cond_broadcast(_condition)
  }
}

/// A lock with a number, for which threads can wait.
open class NSConditionLock: NSLocking, @unchecked Sendable {
  private let _changes = NSCondition()
  public private(set) var condition: Int

  public init(condition: Int = 0) {
    self.condition = condition
  }

  open func lock() { _changes.lock() }
  open func unlock() { _changes.unlock() }

  open func lock(whenCondition wanted: Int) {
    lock()
    while condition != wanted { _changes.wait() }
  }

  open func unlock(withCondition new: Int) {
    condition = new
    _changes.broadcast()
    unlock()
  }
}

/// Under which each thread holds its own `Thread`.
private let currentThreadKey: pthread_key_t = {
  var key = pthread_key_t()
  pthread_key_create(&key) { Unmanaged<Thread>.fromOpaque($0!).release() }
  return key
}()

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

  /// Only hints, which have no effect.
  open var stackSize: Int = 0
  open var qualityOfService: QualityOfService = .default

  public final lazy var threadDictionary = NSMutableDictionary()
  internal final lazy var _runLoop = RunLoop()

  public static let mainThread = Thread()

  public static var current: Thread {
    if isMainThread { return mainThread }
    if let known = pthread_getspecific(currentThreadKey) {
      return Unmanaged.fromOpaque(known).takeUnretainedValue()
    }
    let thread = Thread()
    thread._becomeCurrent()
    return thread
  }

  private func _becomeCurrent() {
    pthread_setspecific(currentThreadKey, Unmanaged.passRetained(self).toOpaque())
  }

  public var isMainThread: Bool { return self === Thread.mainThread }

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
      self._becomeCurrent()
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
