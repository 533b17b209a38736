// The library's own executors: the thread pool, the main thread, and actors.

enum _Executor: Equatable {
  /// A new task, before its first hop.
  case unassigned
  case pool
  case main
  case actor(_DefaultActor)
  case custom(any SerialExecutor)

  static func == (a: _Executor, b: _Executor) -> Bool {
    switch (a, b) {
    case (.pool, .pool), (.main, .main): true
    case (.actor(let a), .actor(let b)): a === b
    case (.custom(let a), .custom(let b)): a === b
    default: false
    }
  }

  var usesPool: Bool {
    switch self {
    case .pool, .actor: true
    case .unassigned, .main, .custom: false
    }
  }

  func enqueue(_ job: _Job) {
    switch self {
    case .unassigned, .pool: job.schedule()
    case .main: _MainQueue.shared.enqueue(job)
    case .actor(let actor): actor.enqueue(job)
    case .custom(let executor): executor.enqueue(ExecutorJob(UnownedJob(job)))
    }
  }
}

/// At most one thread a core. Each is started when there is a job that no other is free to take.
final class _ThreadPool {
  static let shared = _ThreadPool()

  private var lock: UInt32 = 0
  private let hasWork = _Condition()
  private var jobs = _PriorityQueue()
  private var threadsLeft = _runtimeCoreCount()

  func enqueue(_ job: _Job) {
    _runtimeLock(&lock)
    jobs.append(job)
    let needsWake = hasWork.announce()
    let starts = !needsWake && threadsLeft > 0
    if starts { threadsLeft -= 1 }
    _runtimeUnlock(&lock)
    if needsWake { hasWork.wakeOne() }
    if starts { _runtimeStartThread { while true { self.nextJob().run() } } }
  }

  private func nextJob() -> _Job {
    _runtimeLock(&lock)
    defer { _runtimeUnlock(&lock) }
    while true {
      if let job = jobs.popFirst() { return job }
      hasWork.wait(releasing: &lock)
    }
  }
}

final class _MainQueue {
  static let shared = _MainQueue()

  private var lock: UInt32 = 0
  private let hasWork = _Condition()
  private var jobs = _JobQueue()
  private var isStopped = false

  func enqueue(_ job: _Job) {
    _runtimeLock(&lock)
    jobs.append(job)
    let needsWake = hasWork.announce()
    _runtimeUnlock(&lock)
    if needsWake { hasWork.wakeOne() }
  }

  func stop() {
    _runtimeLock(&lock)
    isStopped = true
    let needsWake = hasWork.announce()
    _runtimeUnlock(&lock)
    if needsWake { hasWork.wakeOne() }
  }

  /// Runs one job on this thread, unless the queue is stopped or the monotonic time `deadline`
  /// comes first. Answers whether it did.
  func runOne(until deadline: Int64 = -1) -> Bool {
    guard let job = nextJob(until: deadline) else { return false }
    job.run()
    return true
  }

  private func nextJob(until deadline: Int64) -> _Job? {
    _runtimeLock(&lock)
    defer { _runtimeUnlock(&lock) }
    while !isStopped {
      if let job = jobs.popFirst() { return job }
      if deadline >= 0 && _runtimeMonotonicTime() >= deadline { break }
      hasWork.wait(releasing: &lock, until: deadline)
    }
    return nil
  }
}

public func _enqueueOnMainThread(_ work: @escaping () -> Void) {
  _Job(priority: .medium, bindings: nil).start {
    await _hop(to: UnownedSerialExecutor(.main))
    work()
  }
}

/// Runs one job of the main actor, if one comes before the monotonic time `deadline`.
public func _runMainQueueOnce(until deadline: UInt64) -> Bool {
  _MainQueue.shared.runOne(until: Int64(exactly: deadline) ?? -1)
}

/// What makes an actor's jobs run one at a time: a lock that jobs wait for instead of threads.
public final class _DefaultActor {
  /// A `State`. Only the holder of `lock` changes it to or from `awaited`.
  private var state: UInt64 = State.free
  private var lock: UInt32 = 0
  private var waiting = _PriorityQueue()

  private enum State {
    static var free: UInt64 { 0 }
    static var held: UInt64 { 1 }
    /// Held, and `waiting` is not empty.
    static var awaited: UInt64 { 2 }
  }

  public init() {}

  public var executor: UnownedSerialExecutor { UnownedSerialExecutor(.actor(self)) }

  func tryAcquire() -> Bool {
    _runtimeAtomicCompareExchange(&state, State.free, State.held) == State.free
  }

  func enqueue(_ job: _Job) {
    while !tryAcquire() {
      _runtimeLock(&lock)
      let waits = _runtimeAtomicCompareExchange(&state, State.held, State.awaited) != State.free
      if waits { waiting.append(job) }
      _runtimeUnlock(&lock)
      if waits { return }
    }
    job.schedule()
  }

  /// Hands the actor to the next job that waits for it.
  func release() {
    if _runtimeAtomicCompareExchange(&state, State.held, State.free) == State.held { return }
    _runtimeLock(&lock)
    let next = waiting.popFirst()!
    if waiting.isEmpty { _ = _runtimeAtomicExchange(&state, State.held) }
    _runtimeUnlock(&lock)
    next.schedule()
  }
}
