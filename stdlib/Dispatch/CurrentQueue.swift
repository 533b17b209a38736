// Which queues the calling thread is running work for.

/// Work that this thread is running. It lies on the stack, in front of the work around it.
struct _Visit {
  unowned(unsafe) let queue: DispatchQueue
  let isExclusive: Bool
  let outer: UnsafeMutableRawPointer?

  static func run<T>(
    on queue: DispatchQueue, isExclusive: Bool, _ work: () throws -> T
  ) rethrows -> T {
    var visit = _Visit(queue: queue, isExclusive: isExclusive, outer: _threadQueueWord)
    return try withUnsafeMutablePointer(to: &visit) { address in
      _threadQueueWord = UnsafeMutableRawPointer(address)
      defer { _threadQueueWord = address.pointee.outer }
      return try work()
    }
  }

  /// The first answer that `examine` has for a visit, from the innermost out.
  static func firstAnswer<T>(_ examine: (_Visit) -> T?) -> T? {
    var next = _threadQueueWord
    while let visit = next?.load(as: _Visit.self) {
      if let answer = examine(visit) { return answer }
      next = visit.outer
    }
    // Whatever runs on the main thread counts as the main queue's.
    return _isMainThread ? examine(_Visit(queue: .main, isExclusive: true, outer: nil)) : nil
  }

  static func find(_ queue: DispatchQueue) -> _Visit? {
    firstAnswer { $0.queue === queue ? $0 : nil }
  }
}

public enum DispatchPredicate: Sendable {
  case onQueue(DispatchQueue)
  case onQueueAsBarrier(DispatchQueue)
  case notOnQueue(DispatchQueue)
}

public func dispatchPrecondition(
  condition: @autoclosure () -> DispatchPredicate, file: StaticString = #file, line: UInt = #line
) {
  let holds =
    switch condition() {
    case .onQueue(let queue): _Visit.find(queue) != nil
    case .onQueueAsBarrier(let queue): _Visit.find(queue)?.isExclusive == true
    case .notOnQueue(let queue): _Visit.find(queue) == nil
    }
  precondition(holds, "dispatchPrecondition failure", file: file, line: line)
}

/// Names a value that queues can carry.
public final class DispatchSpecificKey<T>: Sendable {
  public init() {}
}

extension DispatchQueue {
  public func setSpecific<T>(key: DispatchSpecificKey<T>, value: T?) {
    monitor.withLock { specifics[ObjectIdentifier(key)] = value.map { (key, $0) } }
  }

  public func getSpecific<T>(key: DispatchSpecificKey<T>) -> T? {
    monitor.withLock { (specifics[ObjectIdentifier(key)] as? (DispatchSpecificKey<T>, T))?.1 }
  }

  /// The value that the current queue, or else one that it runs on, has for `key`.
  public static func getSpecific<T>(key: DispatchSpecificKey<T>) -> T? {
    _Visit.firstAnswer { $0.queue.getSpecific(key: key) }
  }
}
