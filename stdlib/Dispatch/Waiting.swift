// Ways to wait for work, or to be told when it is done.

/// A count that `wait` takes one from, once it is positive, and `signal` adds one to.
public final class DispatchSemaphore: @unchecked Sendable {
  private let _monitor = _Monitor()
  private var _value: Int
  private var _waiterCount: Int = 0

  public init(value: Int) {
    _value = value
  }

  /// Gives a number other than zero if a thread was waiting.
  @discardableResult
  public func signal() -> Int {
    return _monitor.withLock({
      _value += 1
      if _waiterCount == 0 { return 0 }
      _monitor.wake(1)
      return 1
    })
  }

  public func wait() {
    _ = wait(timeout: .distantFuture)
  }

  public func wait(wallTimeout: DispatchWallTime) -> DispatchTimeoutResult {
    wait(timeout: wallTimeout.monotonic)
  }

  public func wait(timeout: DispatchTime) -> DispatchTimeoutResult {
    return _monitor.withLock({
      _waiterCount += 1
      defer { _waiterCount -= 1 }
      if !_monitor.wait(until: timeout.rawValue, for: { _value > 0 }) { return .timedOut }
      _value -= 1
      return .success
    })
  }
}

/// Counts unfinished pieces of work.
public final class DispatchGroup: @unchecked Sendable {
  private let _monitor = _Monitor()
  private var _count: Int = 0
  private var _notifications: [() -> Void] = []

  public init() {}

  public func enter() {
    _monitor.withLock({ _count += 1 })
  }

  public func leave() {
    let due: [() -> Void] = _monitor.withLock({
      precondition(_count > 0, "Unbalanced call to DispatchGroup.leave()")
      _count -= 1
      if _count > 0 { return [] }
      _monitor.wake(Int32.max)
      return exchange(&_notifications, with: [])
    })
    for notification in due { notification() }
  }

  /// Waits until no work is unfinished.
  public func wait() {
    _ = wait(timeout: .distantFuture)
  }

  public func wait(wallTimeout: DispatchWallTime) -> DispatchTimeoutResult {
    wait(timeout: wallTimeout.monotonic)
  }

  public func wait(timeout: DispatchTime) -> DispatchTimeoutResult {
    let isDone: Bool = _monitor.withLock({
      _monitor.wait(until: timeout.rawValue, for: { _count == 0 })
    })
    return isDone ? .success : .timedOut
  }

  /// Queues `work` once no work is unfinished.
  public func notify(
    qos: DispatchQoS = .unspecified, flags: DispatchWorkItemFlags = [], queue: DispatchQueue,
    execute work: @escaping () -> Void
  ) {
    enter()
    _monitor.withLock({ _notifications.append({ queue.async(flags: flags, execute: work) }) })
    leave()
  }

  public func notify(queue: DispatchQueue, work: DispatchWorkItem) {
    notify(flags: work._flags, queue: queue) { work.perform() }
  }
}

/// A piece of work that can be cancelled or waited for.
public final class DispatchWorkItem: @unchecked Sendable {
  internal let _flags: DispatchWorkItemFlags
  private let _block: () -> Void
  private let _monitor = _Monitor()
  private let _completion = DispatchGroup()
  private var _isCancelled: Bool = false
  private var _hasRun: Bool = false

  public init(
    qos: DispatchQoS = .unspecified, flags: DispatchWorkItemFlags = [], block: @escaping () -> Void
  ) {
    _flags = flags
    _block = block
    _completion.enter()
  }

  public var isCancelled: Bool { return _monitor.withLock({ _isCancelled }) }

  /// Keeps the work from starting. It has no effect on work that has started.
  public func cancel() {
    _monitor.withLock({ _isCancelled = true })
  }

  public func perform() {
    if !isCancelled { _block() }
    if !_monitor.withLock({ exchange(&_hasRun, with: true) }) { _completion.leave() }
  }

  public func wait() {
    _completion.wait()
  }

  public func wait(wallTimeout: DispatchWallTime) -> DispatchTimeoutResult {
    wait(timeout: wallTimeout.monotonic)
  }

  public func wait(timeout: DispatchTime) -> DispatchTimeoutResult {
    return _completion.wait(timeout: timeout)
  }

  public func notify(
    qos: DispatchQoS = .unspecified, flags: DispatchWorkItemFlags = [], queue: DispatchQueue,
    execute work: @escaping () -> Void
  ) {
    _completion.notify(flags: flags, queue: queue, execute: work)
  }

  public func notify(queue: DispatchQueue, execute item: DispatchWorkItem) {
    _completion.notify(queue: queue, work: item)
  }
}
