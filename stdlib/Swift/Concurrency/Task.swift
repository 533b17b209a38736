public struct TaskPriority: RawRepresentable, Hashable, Comparable, Sendable {
  public var rawValue: UInt8

  public init(rawValue: UInt8) { self.rawValue = rawValue }

  public init?(_ priority: JobPriority) {
    guard priority.rawValue != 0 else { return nil }
    rawValue = priority.rawValue
  }

  public static var high: TaskPriority { TaskPriority(rawValue: 25) }
  public static var medium: TaskPriority { TaskPriority(rawValue: 21) }
  public static var low: TaskPriority { TaskPriority(rawValue: 17) }
  public static var background: TaskPriority { TaskPriority(rawValue: 9) }
  public static var userInitiated: TaskPriority { high }
  public static var utility: TaskPriority { low }

  public static func < (a: TaskPriority, b: TaskPriority) -> Bool { a.rawValue < b.rawValue }
}

extension TaskPriority: CustomStringConvertible {
  public var description: String {
    switch self {
    case .high: "TaskPriority.high"
    case .medium: "TaskPriority.medium"
    case .low: "TaskPriority.low"
    case .background: "TaskPriority.background"
    default: "TaskPriority(rawValue: \(rawValue))"
    }
  }
}

/// A job that runs an operation. Whatever that captured is released before its result is reported.
class _Operation<Success>: _Job {
  private final var operation: (() async throws -> Success)?

  final func launch(_ operation: consuming @escaping () async throws -> Success) {
    self.operation = consume operation
    start { self.finish(with: await self.perform()) }
  }

  private final func perform() async -> Result<Success, any Error> {
    defer { operation = nil }
    do { return .success(try await operation!()) } catch { return .failure(error) }
  }

  func finish(with result: Result<Success, any Error>) {}
}

/// A job whose result any number of others can wait for.
final class _Future<Success>: _Operation<Success> {
  private var outcome: Result<Success, any Error>?
  private var waiting = _JobQueue()

  override func finish(with result: Result<Success, any Error>) {
    _runtimeLock(&lock)
    outcome = result
    var waiters = waiting
    waiting = _JobQueue()
    _runtimeUnlock(&lock)
    while let waiter = waiters.popFirst() { waiter.wake() }
  }

  func result() async -> Result<Success, any Error> {
    let job = _Job.current!
    _runtimeLock(&lock)
    let isPending = outcome == nil
    if isPending { waiting.append(job) }
    _runtimeUnlock(&lock)
    if isPending { await job.park() }
    return outcome!
  }

  /// The result of an operation that cannot throw.
  func value() async -> Success { try! await result().get() }
}

/// A unit of asynchronous work, which runs whether or not anything keeps this handle.
public struct Task<Success: Sendable, Failure: Error>: Sendable, Hashable {
  private let future: _Future<Success>

  private init(
    priority: TaskPriority, bindings: _TaskLocalBinding?,
    operation: consuming @escaping () async throws -> Success
  ) {
    future = _Future(priority: priority, bindings: bindings)
    future.launch(consume operation)
  }

  public var value: Success {
    get async throws { try await future.result().get() }
  }

  public var result: Result<Success, Failure> {
    get async { await future.result().mapError { $0 as! Failure } }
  }

  public var isCancelled: Bool { future.isCancelled }

  public func cancel() { future.cancel() }

  @available(*, deprecated, renamed: "value")
  public func get() async throws -> Success { try await future.result().get() }

  public static func == (a: Task, b: Task) -> Bool { a.future === b.future }

  public func hash(into hasher: inout Hasher) { hasher.combine(ObjectIdentifier(future)) }
}

extension Task where Failure == Never {
  /// Starts a task with the actor, priority and task-local values of the current context.
  @discardableResult
  public init(
    priority: TaskPriority? = nil,
    @_inheritActorContext @_implicitSelfCapture operation: @escaping @Sendable () async -> Success
  ) {
    self.init(priority: priority ?? _currentPriority, bindings: .current, operation: operation)
  }

  /// Starts a task that inherits nothing.
  @discardableResult
  public static func detached(
    priority: TaskPriority? = nil, operation: @escaping @Sendable () async -> Success
  ) -> Task {
    Task(priority: priority ?? .medium, bindings: nil, operation: operation)
  }

  public var value: Success {
    get async { await future.value() }
  }

  @available(*, deprecated, renamed: "value")
  public func get() async -> Success { await future.value() }
}

extension Task where Failure == any Error {
  @discardableResult
  public init(
    priority: TaskPriority? = nil,
    @_inheritActorContext @_implicitSelfCapture
    operation: @escaping @Sendable () async throws -> Success
  ) {
    self.init(priority: priority ?? _currentPriority, bindings: .current, operation: operation)
  }

  @discardableResult
  public static func detached(
    priority: TaskPriority? = nil, operation: @escaping @Sendable () async throws -> Success
  ) -> Task {
    Task(priority: priority ?? .medium, bindings: nil, operation: operation)
  }
}

var _currentPriority: TaskPriority { _Job.current?.priority ?? .medium }

extension Task where Success == Never, Failure == Never {
  public static var currentPriority: TaskPriority { _currentPriority }

  public static var basePriority: TaskPriority? { _Job.current?.priority }

  /// Lets other jobs run first.
  public static func yield() async { await _Job.current!.requeue(on: .pool) }
}

@available(*, deprecated, renamed: "Task.detached(priority:operation:)")
@discardableResult
public func detach<T>(
  priority: TaskPriority? = nil, operation: @escaping @Sendable () async -> T
) -> Task<T, Never> {
  Task.detached(priority: priority, operation: operation)
}

@available(*, deprecated, renamed: "Task.detached(priority:operation:)")
@discardableResult
public func detach<T>(
  priority: TaskPriority? = nil, operation: @escaping @Sendable () async throws -> T
) -> Task<T, any Error> {
  Task.detached(priority: priority, operation: operation)
}

public struct UnsafeCurrentTask {
  let job: _Job

  public var isCancelled: Bool { job.isCancelled }
  public var priority: TaskPriority { job.priority }
  public func cancel() { job.cancel() }
}

public func withUnsafeCurrentTask<T>(body: (UnsafeCurrentTask?) throws -> T) rethrows -> T {
  try body(_Job.current.map { UnsafeCurrentTask(job: $0) })
}

/// The child task behind an `async let`.
public struct _AsyncLet<Value> {
  private let parent: _Job
  private let child: _Future<Value>

  public init(operation: @escaping () async throws -> Value) {
    parent = _Job.current!
    child = _Future(priority: parent.priority, bindings: parent.bindings)
    parent.adopt(child)
    child.launch(operation)
  }

  public func value() async throws -> Value { try await child.result().get() }

  /// The value, if the operation cannot throw.
  public func result() async -> Value { await child.value() }

  /// Ends the variable's scope: cancels the child, and waits for it.
  public func finish() async {
    child.cancel()
    _ = await child.result()
    parent.abandon(child)
  }
}
