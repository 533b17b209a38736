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
    case .unassigned, .pool: _ThreadPool.shared.enqueue(job)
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
  private var urgent = _JobQueue()
  private var ordinary = _JobQueue()
  private var background = _JobQueue()
  private var threadsLeft = _runtimeCoreCount()

  func enqueue(_ job: _Job) {
    _runtimeLock(&lock)
    if job.priority > .medium {
      urgent.append(job)
    } else if job.priority == .medium {
      ordinary.append(job)
    } else {
      background.append(job)
    }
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
      if let job = urgent.popFirst() ?? ordinary.popFirst() ?? background.popFirst() { return job }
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

  /// Runs jobs on this thread until it is stopped.
  func run() {
    while let job = nextJob() { job.run() }
  }

  private func nextJob() -> _Job? {
    _runtimeLock(&lock)
    defer { _runtimeUnlock(&lock) }
    while !isStopped {
      if let job = jobs.popFirst() { return job }
      hasWork.wait(releasing: &lock)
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

public func _runMainQueue() { _MainQueue.shared.run() }

/// What makes an actor's jobs run one at a time: a lock that jobs wait for instead of threads.
public final class _DefaultActor {
  private var lock: UInt32 = 0
  private var isHeld = false
  private var waiting = _JobQueue()

  public init() {}

  public var executor: UnownedSerialExecutor { UnownedSerialExecutor(.actor(self)) }

  func tryAcquire() -> Bool {
    _runtimeLock(&lock)
    let wasFree = !isHeld
    isHeld = true
    _runtimeUnlock(&lock)
    return wasFree
  }

  func enqueue(_ job: _Job) {
    _runtimeLock(&lock)
    let wasFree = !isHeld
    isHeld = true
    if !wasFree { waiting.append(job) }
    _runtimeUnlock(&lock)
    if wasFree { _ThreadPool.shared.enqueue(job) }
  }

  /// Hands the actor to the job that has waited longest.
  func release() {
    _runtimeLock(&lock)
    let next = waiting.popFirst()
    isHeld = next != nil
    _runtimeUnlock(&lock)
    if let next { _ThreadPool.shared.enqueue(next) }
  }
}
