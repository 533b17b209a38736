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
  /// What it uses instead of the thread pool.
  final var preference: (any TaskExecutor)?
  final let basePriority: TaskPriority
  final var bindings: _TaskLocalBinding?
  /// The next job in the queue that this one waits in.
  final var nextInQueue: _Job?

  /// The calls that are suspended.
  private final var chain: UnsafeMutableRawPointer?
  /// The outermost call. It refers back to the job, and so keeps it alive until it has finished.
  private final var entry: (() async -> Void)?
  private final var destination: _Executor?
  /// The raw value of `priority`, which other threads raise.
  private final var raisedPriority: UInt64
  /// A `Waiting`, which the waker and the job's own thread exchange.
  private final var waiting: UInt64 = Waiting.running

  private enum Waiting {
    static var running: UInt64 { 0 }
    static var parked: UInt64 { 1 }
    /// `wake()` has come first.
    static var woken: UInt64 { 2 }
  }

  init(
    priority: TaskPriority, bindings: _TaskLocalBinding?, preference: (any TaskExecutor)? = nil
  ) {
    basePriority = priority
    raisedPriority = UInt64(priority.rawValue)
    self.bindings = bindings
    self.preference = preference
  }

  final var priority: TaskPriority {
    TaskPriority(rawValue: UInt8(truncatingIfNeeded: _runtimeAtomicLoad(&raisedPriority)))
  }

  /// Raises the priority of this job and its children, from their next suspension on.
  final override func escalate(to priority: TaskPriority) {
    let wanted = UInt64(priority.rawValue)
    while true {
      let old = _runtimeAtomicLoad(&raisedPriority)
      if old >= wanted { return }
      if _runtimeAtomicCompareExchange(&raisedPriority, old, wanted) == old { break }
    }
    super.escalate(to: priority)
  }

  /// The job that this thread is running.
  static var current: _Job? {
    guard let word = _runtimeThreadWord(0) else { return nil }
    return Unmanaged<_Job>.fromOpaque(word).takeUnretainedValue()
  }

  final func whileCurrent<T>(_ body: () throws -> T) rethrows -> T {
    let outer = _runtimeThreadWord(0)
    _runtimeSetThreadWord(0, Unmanaged.passUnretained(self).toOpaque())
    defer { _runtimeSetThreadWord(0, outer) }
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
      preference = nil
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
    if _runtimeAtomicExchange(&waiting, Waiting.parked) == Waiting.running { return true }
    _ = _runtimeAtomicExchange(&waiting, Waiting.running)
    return false
  }

  /// Waits for the one call of `wake()` that has been arranged.
  final func park() async {
    let state = _runtimeAtomicCompareExchange(&waiting, Waiting.woken, Waiting.running)
    if state != Waiting.woken { await _runtimeSuspend() }
  }

  final func wake() {
    if _runtimeAtomicExchange(&waiting, Waiting.woken) != Waiting.parked { return }
    _ = _runtimeAtomicExchange(&waiting, Waiting.running)
    executor.enqueue(self)
  }

  /// Hands a job that needs no particular thread, or that holds its actor, to a thread.
  final func schedule() {
    guard let preference else { return _ThreadPool.shared.enqueue(self) }
    preference.enqueue(ExecutorJob(UnownedJob(self)))
  }

  /// Goes to the back of the queue of `target`.
  final func requeue(on target: _Executor) async {
    destination = target
    await _runtimeSuspend()
  }

  /// Changes `preference`, and moves there if the job is on the threads that it has replaced.
  final func prefer(_ preferred: (any TaskExecutor)?) async {
    if preferred === preference { return }
    preference = preferred
    if executor.usesPool { await requeue(on: executor) }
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

/// Continues the current task on `target`.
func _hop(to target: UnownedSerialExecutor) async {
  let job = _Job.current!
  if !job.switchInPlace(to: target.executor) { await job.requeue(on: target.executor) }
}

/// Continues the current task on the actor that a library function's `isolation:` names, if any.
@inline(__always)
func _enter(_ isolation: (any Actor)?) async {
  if let isolation { await _hop(to: isolation.unownedExecutor) }
}

func _poolExecutor() -> UnownedSerialExecutor { UnownedSerialExecutor(.pool) }

func _executor<A: Actor>(of actor: A) -> UnownedSerialExecutor { actor.unownedExecutor }

func _globalExecutor<G: GlobalActor>(of _: G.Type) -> UnownedSerialExecutor {
  G.self == MainActor.self ? MainActor.sharedUnownedExecutor : G.shared.unownedExecutor
}

/// Runs a program's async top-level code or `main`, serving the main actor until it has finished.
func _runAsyncMain(_ body: @escaping () async -> Void) {
  _Job(priority: .medium, bindings: nil).start {
    await body()
    _MainQueue.shared.stop()
  }
  while _MainQueue.shared.runOne() {}
}
