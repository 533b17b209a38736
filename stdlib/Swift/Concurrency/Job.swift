// The state of one task, and how it moves between executors.
//
// The compiler starts every async function outside this library with a hop to its executor, and
// hops back after each async call. The library's own async functions stay wherever they were
// called.
//
// A task waits by telling someone to `wake()` it and then calling `park()`. The two may come in
// either order and on different threads: the task is queued again only once its frames have
// unwound.

/// A task, as executors see it.
class _Job: _CancellationScope {
  /// Where it runs now, or will when it is woken. It holds a default actor only while it runs.
  final var executor = _Executor.unassigned
  final let priority: TaskPriority
  final var bindings: _TaskLocalBinding?
  /// The next job in the queue that this one waits in.
  final var nextInQueue: _Job?

  /// The calls that are suspended.
  private final var chain: UnsafeMutableRawPointer?
  /// The outermost call. It refers back to the job, and so keeps it alive until it has finished.
  private final var entry: (() async -> Void)?
  private final var destination: _Executor?
  private final var isParked = false
  private final var isWoken = false

  init(priority: TaskPriority, bindings: _TaskLocalBinding?) {
    self.priority = priority
    self.bindings = bindings
  }

  /// The job that this thread is running.
  static var current: _Job? {
    guard let word = _runtimeThreadWord() else { return nil }
    return Unmanaged<_Job>.fromOpaque(word).takeUnretainedValue()
  }

  final func whileCurrent<T>(_ body: () throws -> T) rethrows -> T {
    let outer = _runtimeThreadWord()
    _runtimeSetThreadWord(Unmanaged.passUnretained(self).toOpaque())
    defer { _runtimeSetThreadWord(outer) }
    return try body()
  }

  /// Runs `body` on this thread up to its first hop, which queues it on the right executor.
  final func start(_ body: @escaping () async -> Void) {
    entry = body
    chain = whileCurrent { _runtimeStart(body) }
    leaveThread()
  }

  /// Runs until the next suspension. The caller has the job's executor.
  final func run() {
    chain = whileCurrent { _runtimeResume(chain!) }
    leaveThread()
  }

  private final func leaveThread() {
    if case .actor(let held) = executor { held.release() }
    if chain == nil {
      entry = nil
    } else if let next = destination {
      destination = nil
      executor = next
      next.enqueue(self)
    } else if !parkUnlessWoken() {
      executor.enqueue(self)
    }
  }

  /// Answers whether the job is now parked.
  private final func parkUnlessWoken() -> Bool {
    _runtimeLock(&lock)
    let parks = !isWoken
    isWoken = false
    isParked = parks
    _runtimeUnlock(&lock)
    return parks
  }

  /// Waits for the one call of `wake()` that has been arranged.
  final func park() async {
    _runtimeLock(&lock)
    let wasWoken = isWoken
    isWoken = false
    _runtimeUnlock(&lock)
    if !wasWoken { await _runtimeSuspend() }
  }

  final func wake() {
    _runtimeLock(&lock)
    let wasParked = isParked
    isParked = false
    isWoken = !wasParked
    _runtimeUnlock(&lock)
    if wasParked { executor.enqueue(self) }
  }

  /// Goes to the back of the queue of `target`.
  final func requeue(on target: _Executor) async {
    destination = target
    await _runtimeSuspend()
  }

  /// Moves to `target` without leaving the thread, if both executors use the pool and it is free.
  final func switchInPlace(to target: _Executor) -> Bool {
    if executor == target { return true }
    guard executor.usesPool, target.usesPool else { return false }
    if case .actor(let wanted) = target, !wanted.tryAcquire() { return false }
    if case .actor(let held) = executor { held.release() }
    executor = target
    return true
  }
}

/// Jobs in the order they came.
struct _JobQueue {
  private var first: _Job?
  private unowned(unsafe) var last: _Job?

  var isEmpty: Bool { first == nil }

  mutating func append(_ job: _Job) {
    if let last { last.nextInQueue = job } else { first = job }
    last = job
  }

  mutating func popFirst() -> _Job? {
    guard let job = first else { return nil }
    first = job.nextInQueue
    job.nextInQueue = nil
    if first == nil { last = nil }
    return job
  }
}

/// Continues the current task on `target`.
func _hop(to target: UnownedSerialExecutor) async {
  let job = _Job.current!
  if !job.switchInPlace(to: target.executor) { await job.requeue(on: target.executor) }
}

func _poolExecutor() -> UnownedSerialExecutor { UnownedSerialExecutor(.pool) }

func _executor<A: Actor>(of actor: A) -> UnownedSerialExecutor { actor.unownedExecutor }

func _globalExecutor<G: GlobalActor>(of _: G.Type) -> UnownedSerialExecutor {
  G.sharedUnownedExecutor
}

/// Runs a program's async top-level code or `main`, serving the main actor until it has finished.
func _runAsyncMain(_ body: @escaping () async -> Void) {
  _Job(priority: .medium, bindings: nil).start {
    await body()
    _MainQueue.shared.stop()
  }
  _MainQueue.shared.run()
}
