// The jobs behind tasks and `async let`.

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
    if isPending {
      escalate(to: job.priority)
      await job.park()
    }
    return outcome!
  }

  /// Lets go of the result on this thread. Nothing may ask for it again.
  func discardResult() { outcome = nil }

  /// The result of an operation that cannot throw.
  func value() async -> Success { try! await result().get() }
}

/// The child task behind an `async let`.
public struct _AsyncLet<Value> {
  private let parent: _Job
  private let child: _Future<Value>

  public init(operation: @escaping () async throws -> Value) {
    parent = _Job.current!
    child = _Future(
      priority: parent.priority, bindings: parent.bindings, preference: parent.preference)
    parent.adopt(child)
    child.launch(operation)
  }

  public func value() async throws -> Value { try await child.result().get() }

  /// The value, if the operation cannot throw.
  public func result() async -> Value { await child.value() }

  /// Ends the variable's scope: cancels the child, waits for it, and releases its value.
  public func finish() async {
    child.cancel()
    _ = await child.result()
    child.discardResult()
    parent.abandon(child)
  }
}
