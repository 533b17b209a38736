/// How urgent work is. All work here runs at one priority.
public struct DispatchQoS: Equatable, Sendable {
  public enum QoSClass: Sendable {
    case background, utility, `default`, userInitiated, userInteractive, unspecified
  }

  public let qosClass: QoSClass

  public static var background: DispatchQoS { return DispatchQoS(qosClass: .background) }
  public static var utility: DispatchQoS { return DispatchQoS(qosClass: .utility) }
  public static var `default`: DispatchQoS { return DispatchQoS(qosClass: .default) }
  public static var userInitiated: DispatchQoS { return DispatchQoS(qosClass: .userInitiated) }
  public static var userInteractive: DispatchQoS { return DispatchQoS(qosClass: .userInteractive) }
  public static var unspecified: DispatchQoS { return DispatchQoS(qosClass: .unspecified) }
}

public struct DispatchWorkItemFlags: OptionSet, Sendable {
  public let rawValue: UInt

  public init(rawValue: UInt) {
    self.rawValue = rawValue
  }

  /// The work runs alone: after all that was queued before it, and before all that follows.
  public static var barrier: DispatchWorkItemFlags { return DispatchWorkItemFlags(rawValue: 1) }
}

/// Runs the work of `DispatchQueue.main`, forever.
public func dispatchMain() -> Never {
  while true { _runMainQueue() }
}

/// Starts work in the order it was given: one piece at a time, or several if it is concurrent.
public final class DispatchQueue: @unchecked Sendable {
  public struct Attributes: OptionSet, Sendable {
    public let rawValue: UInt64

    public init(rawValue: UInt64) {
      self.rawValue = rawValue
    }

    public static var concurrent: Attributes { return Attributes(rawValue: 2) }
  }

  /// A place in the queue. Whoever `start` hands it to must call `finish` in the end.
  private struct Turn {
    let isExclusive: Bool
    let start: () -> Void
  }

  public let label: String
  private let _isSerial: Bool
  private let _target: DispatchQueue?
  private let _monitor = _Monitor()
  private var _waiting = _Fifo<Turn>()
  private var _runningCount: Int = 0
  private var _isHeldExclusively: Bool = false

  public static let main = DispatchQueue(label: "com.apple.main-thread")
  private static let _global = DispatchQueue(label: "global", attributes: .concurrent)

  public init(
    label: String, qos: DispatchQoS = .unspecified, attributes: Attributes = [],
    target: DispatchQueue? = nil
  ) {
    self.label = label
    _isSerial = !attributes.contains(.concurrent)
    _target = target
  }

  public static func global(qos: DispatchQoS.QoSClass = .default) -> DispatchQueue {
    return _global
  }

  private func _enqueue(_ flags: DispatchWorkItemFlags, start: @escaping () -> Void) {
    let isBarrier: Bool = flags.contains(.barrier) && self !== DispatchQueue._global
    _change({ _waiting.append(Turn(isExclusive: _isSerial || isBarrier, start: start)) })
  }

  private func _finish() {
    _change({
      _runningCount -= 1
      _isHeldExclusively = false
    })
  }

  /// Makes a change, and starts every turn that may run after it.
  private func _change(_ body: () -> Void) {
    let ready: [Turn] = _monitor.withLock({
      body()
      var ready: [Turn] = []
      while let next = _waiting.first, next.isExclusive ? _runningCount == 0 : !_isHeldExclusively {
        _runningCount += 1
        _isHeldExclusively = next.isExclusive
        ready.append(_waiting.removeFirst())
      }
      return ready
    })
    for turn in ready { turn.start() }
  }

  /// Queues `work`, and returns at once.
  public func async(
    group: DispatchGroup? = nil, qos: DispatchQoS = .unspecified, flags: DispatchWorkItemFlags = [],
    execute work: @escaping () -> Void
  ) {
    group?.enter()
    let job: () -> Void = {
      work()
      self._finish()
      group?.leave()
    }
    _enqueue(flags, start: { self._run(job) })
  }

  private func _run(_ job: @escaping () -> Void) {
    if let target = _target { return target.async(execute: job) }
    if self === DispatchQueue.main { return _enqueueOnMainThread(job) }
    _ThreadPool.shared.run(job)
  }

  public func async(group: DispatchGroup? = nil, execute item: DispatchWorkItem) {
    async(group: group, flags: item._flags, execute: { item.perform() })
  }

  /// Queues `work` at `deadline`.
  public func asyncAfter(
    deadline: DispatchTime, qos: DispatchQoS = .unspecified, flags: DispatchWorkItemFlags = [],
    execute work: @escaping () -> Void
  ) {
    _Timers.shared.schedule(at: deadline, { self.async(flags: flags, execute: work) })
  }

  public func asyncAfter(deadline: DispatchTime, execute item: DispatchWorkItem) {
    _Timers.shared.schedule(at: deadline, { self.async(execute: item) })
  }

  /// Waits for its turn, and then runs `work` on the calling thread.
  public func sync<T>(
    flags: DispatchWorkItemFlags = [], execute work: () throws -> T
  ) rethrows -> T {
    let turn = DispatchSemaphore(value: 0)
    _enqueue(flags, start: { turn.signal() })
    turn.wait()
    defer { _finish() }
    if let target = _target { return try target.sync(execute: work) }
    return try work()
  }

  public func sync(execute item: DispatchWorkItem) {
    sync(flags: item._flags, execute: { item.perform() })
  }

  /// Calls `work` with each number below `iterations`, on all cores, and waits for the last call.
  public static func concurrentPerform(iterations: Int, execute work: (Int) -> Void) {
    let threadCount: Int = min(iterations, _coreCount)
    let monitor = _Monitor()
    let group = DispatchGroup()
    var next: Int = 0
    withoutActuallyEscaping(work) { work in
      // The pool's threads may hold their jobs a little longer than `work` may live.
      var shared: ((Int) -> Void)? = work
      let takeShares: () -> Void = {
        while true {
          let share: Range<Int> = monitor.withLock({
            let start: Int = next
            if start < iterations { next += max(1, (iterations - start) / (4 * threadCount)) }
            return start..<next
          })
          if share.isEmpty { return }
          for number in share { shared!(number) }
        }
      }
      for _ in 1..<max(1, threadCount) { _global.async(group: group, execute: takeShares) }
      takeShares()
      group.wait()
      shared = nil
    }
  }
}
