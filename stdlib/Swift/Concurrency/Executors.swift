// The protocols by which a program runs the jobs of an actor or a task itself.

public protocol Executor: AnyObject, Sendable {
  func enqueue(_ job: UnownedJob)
  func enqueue(_ job: consuming ExecutorJob)
}

// A conforming type writes one of the two.
extension Executor {
  public func enqueue(_ job: UnownedJob) { enqueue(ExecutorJob(job)) }
  public func enqueue(_ job: consuming ExecutorJob) { enqueue(UnownedJob(job)) }
}

/// An executor that runs one job at a time.
public protocol SerialExecutor: Executor {
  func asUnownedSerialExecutor() -> UnownedSerialExecutor
  /// Asked only of executors that were wrapped with `init(complexEquality:)`.
  func isSameExclusiveExecutionContext(other: Self) -> Bool
  /// Traps unless the caller is on this executor. Asked when no running task shows that it is.
  func checkIsolated()
}

extension SerialExecutor {
  public func asUnownedSerialExecutor() -> UnownedSerialExecutor {
    UnownedSerialExecutor(ordinary: self)
  }

  public func isSameExclusiveExecutionContext(other: Self) -> Bool { self === other }

  fileprivate func excludes(_ other: any SerialExecutor) -> Bool {
    (other as? Self).map { $0.isSameExclusiveExecutionContext(other: self) } ?? false
  }

  public func checkIsolated() {
    fatalError("Unexpected isolation context, expected to be executing on \(Self.self)")
  }

  public func preconditionIsolated(
    _ message: @autoclosure () -> String = "", file: StaticString = #fileID, line: UInt = #line
  ) {
    asUnownedSerialExecutor().requireCurrent(message, file: file, line: line)
  }

  public func assertIsolated(
    _ message: @autoclosure () -> String = "", file: StaticString = #fileID, line: UInt = #line
  ) {
    if Builtin.isDebugBuild() { preconditionIsolated(message(), file: file, line: line) }
  }
}

public struct UnownedSerialExecutor: Sendable {
  let executor: _Executor
  public private(set) var _isComplexEquality = false

  init(_ executor: _Executor) { self.executor = executor }

  public init<E: SerialExecutor>(ordinary executor: E) { self.executor = .custom(executor) }

  /// For an executor that shares its exclusive context with other instances of its type.
  public init<E: SerialExecutor>(complexEquality executor: E) {
    self.executor = .custom(executor)
    _isComplexEquality = true
  }

  func requireCurrent(_ message: () -> String, file: StaticString, line: UInt) {
    let job = _Job.current
    if job?.executor == executor { return }
    if executor == .main && _runtimeIsMainThread() { return }
    guard case .custom(let expected) = executor else {
      fatalError("Incorrect actor executor assumption; \(message())", file: file, line: line)
    }
    if let job, job.executor.usesPool, job.preference === expected { return }
    if _isComplexEquality, case .custom(let actual)? = job?.executor, expected.excludes(actual) {
      return
    }
    expected.checkIsolated()
  }
}

/// An executor that tasks can prefer to the thread pool, also for their work on default actors.
public protocol TaskExecutor: Executor {
  func asUnownedTaskExecutor() -> UnownedTaskExecutor
}

extension TaskExecutor {
  public func asUnownedTaskExecutor() -> UnownedTaskExecutor { UnownedTaskExecutor(ordinary: self) }
}

public struct UnownedTaskExecutor: Sendable, Equatable {
  private let identity: ObjectIdentifier

  public init<E: TaskExecutor>(ordinary executor: E) { identity = ObjectIdentifier(executor) }
}

private final class _GlobalExecutor: TaskExecutor {
  static let shared = _GlobalExecutor()

  func enqueue(_ job: UnownedJob) { _ThreadPool.shared.enqueue(job.job) }
}

/// The thread pool.
public var globalConcurrentExecutor: any TaskExecutor { _GlobalExecutor.shared }

/// Runs `operation`, and the child tasks that it starts, on `taskExecutor` wherever they would use
/// the thread pool. `nil` keeps the current preference.
public func withTaskExecutorPreference<T, Failure: Error>(
  _ taskExecutor: (any TaskExecutor)?, isolation: (any Actor)? = nil,
  operation: () async throws(Failure) -> T
) async throws(Failure) -> T {
  await _enter(isolation)
  let job = _Job.current!
  let outer = job.preference
  await job.prefer(taskExecutor ?? outer)
  do throws(Failure) {
    let value = try await operation()
    await job.prefer(outer)
    return value
  } catch {
    await job.prefer(outer)
    throw error
  }
}

public struct JobPriority: Sendable, Comparable {
  public typealias RawValue = UInt8

  public var rawValue: UInt8

  public static func < (a: JobPriority, b: JobPriority) -> Bool { a.rawValue < b.rawValue }
}

/// The part of a task up to its next suspension. It must be run exactly once.
public struct UnownedJob: Sendable, CustomStringConvertible {
  let job: _Job

  init(_ job: _Job) { self.job = job }

  public init(_ job: consuming ExecutorJob) { self = job.job }

  public var priority: JobPriority { JobPriority(rawValue: job.priority.rawValue) }

  public var description: String { "UnownedJob(id: \(UInt(bitPattern: ObjectIdentifier(job))))" }

  // A job knows its executors already.

  public func runSynchronously(on executor: UnownedSerialExecutor) { job.run() }

  public func runSynchronously(on executor: UnownedTaskExecutor) { job.run() }

  public func runSynchronously(
    isolatedTo serialExecutor: UnownedSerialExecutor, taskExecutor: UnownedTaskExecutor
  ) {
    job.run()
  }
}

public struct ExecutorJob: Sendable, ~Copyable {
  let job: UnownedJob

  public init(_ job: UnownedJob) { self.job = job }

  public var priority: JobPriority { job.priority }

  public var description: String { "ExecutorJob(id: \(UInt(bitPattern: ObjectIdentifier(job.job))))" }

  public consuming func runSynchronously(on executor: UnownedSerialExecutor) { job.job.run() }

  public consuming func runSynchronously(on executor: UnownedTaskExecutor) { job.job.run() }

  public consuming func runSynchronously(
    isolatedTo serialExecutor: UnownedSerialExecutor, taskExecutor: UnownedTaskExecutor
  ) {
    job.job.run()
  }
}
