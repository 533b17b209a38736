// Cancellation and raised priorities spread down a tree: from a task to its handlers, groups and
// `async let`s, and from a group to its tasks.

public struct CancellationError: Error {
  public init() {}
}

class _Cancellable {
  // Guarded by the lock of the scope that it is in.
  final var nextSibling: _Cancellable?
  final unowned(unsafe) var previousSibling: _Cancellable?

  func cancel() {}

  func escalate(to priority: TaskPriority) {}
}

final class _CancellationHandler: _Cancellable {
  private let action: () -> Void

  init(_ action: @escaping () -> Void) { self.action = action }

  override func cancel() { action() }
}

class _CancellationScope: _Cancellable {
  /// Subclasses guard their own state with it too.
  final var lock: UInt32 = 0
  /// 0 or 1. It is read without the lock.
  private final var cancellation: UInt64 = 0
  private final var firstChild: _Cancellable?

  final var isCancelled: Bool { _runtimeAtomicLoad(&cancellation) != 0 }

  /// Cancels `child` with this scope, or now if that has been.
  final func adopt(_ child: _Cancellable) {
    _runtimeLock(&lock)
    child.nextSibling = firstChild
    firstChild?.previousSibling = child
    firstChild = child
    let isLate = isCancelled
    _runtimeUnlock(&lock)
    if isLate { child.cancel() }
  }

  final func abandon(_ child: _Cancellable) {
    _runtimeLock(&lock)
    let next = child.nextSibling
    next?.previousSibling = child.previousSibling
    if let previous = child.previousSibling {
      previous.nextSibling = next
    } else {
      firstChild = next
    }
    child.nextSibling = nil
    _runtimeUnlock(&lock)
  }

  /// Call it with the lock held.
  private final var children: [_Cancellable] {
    var children: [_Cancellable] = []
    var cursor = firstChild
    while let child = cursor {
      children.append(child)
      cursor = child.nextSibling
    }
    return children
  }

  final override func cancel() {
    _runtimeLock(&lock)
    let affected = _runtimeAtomicExchange(&cancellation, 1) == 0 ? children : []
    _runtimeUnlock(&lock)
    for child in affected { child.cancel() }
  }

  override func escalate(to priority: TaskPriority) {
    _runtimeLock(&lock)
    let affected = children
    _runtimeUnlock(&lock)
    for child in affected { child.escalate(to: priority) }
  }
}

/// Runs `operation`. If the task is cancelled before that ends, `handler` runs at once, on the
/// thread that cancels.
public func withTaskCancellationHandler<T>(
  operation: () async throws -> T, onCancel handler: @escaping @Sendable () -> Void,
  isolation: (any Actor)? = nil
) async rethrows -> T {
  await _enter(isolation)
  let job = _Job.current!
  let record = _CancellationHandler(handler)
  job.adopt(record)
  defer { job.abandon(record) }
  return try await operation()
}

extension Task where Success == Never, Failure == Never {
  public static var isCancelled: Bool { _Job.current?.isCancelled ?? false }

  public static func checkCancellation() throws {
    if isCancelled { throw CancellationError() }
  }
}
