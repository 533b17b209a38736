// The protocols by which a program runs an actor's jobs itself.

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
  /// Traps unless the caller is on this executor. Asked when no running task shows that it is.
  func checkIsolated()
}

extension SerialExecutor {
  public func asUnownedSerialExecutor() -> UnownedSerialExecutor {
    UnownedSerialExecutor(ordinary: self)
  }

  public func checkIsolated() {
    fatalError("Unexpected isolation context, expected to be executing on \(Self.self)")
  }

  public func preconditionIsolated(
    _ message: @autoclosure () -> String = "", file: StaticString = #fileID, line: UInt = #line
  ) {
    asUnownedSerialExecutor().requireCurrent(message, file: file, line: line)
  }
}

public struct UnownedSerialExecutor: Sendable {
  let executor: _Executor

  init(_ executor: _Executor) { self.executor = executor }

  public init<E: SerialExecutor>(ordinary executor: E) { self.executor = .custom(executor) }

  func requireCurrent(_ message: () -> String, file: StaticString, line: UInt) {
    if _Job.current?.executor == executor { return }
    if executor == .main && _runtimeIsMainThread() { return }
    if case .custom(let custom) = executor { return custom.checkIsolated() }
    fatalError("Incorrect actor executor assumption; \(message())", file: file, line: line)
  }
}

public struct JobPriority: Sendable, Comparable {
  public var rawValue: UInt8

  public static func < (a: JobPriority, b: JobPriority) -> Bool { a.rawValue < b.rawValue }
}

/// The part of a task up to its next suspension. It must be run exactly once.
public struct UnownedJob: Sendable {
  private let job: _Job

  init(_ job: _Job) { self.job = job }

  public init(_ job: consuming ExecutorJob) { self = job.job }

  public var priority: JobPriority { JobPriority(rawValue: job.priority.rawValue) }

  public func runSynchronously(on executor: UnownedSerialExecutor) { job.run() }
}

public struct ExecutorJob: Sendable, ~Copyable {
  let job: UnownedJob

  public init(_ job: UnownedJob) { self.job = job }

  public var priority: JobPriority { job.priority }

  public consuming func runSynchronously(on executor: UnownedSerialExecutor) {
    job.runSynchronously(on: executor)
  }
}
