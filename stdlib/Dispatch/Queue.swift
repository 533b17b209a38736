/// Runs the work of `DispatchQueue.main`, forever.
public func dispatchMain() -> Never {
  while true { _ = _runMainQueueOnce(until: .max) }
}

/// Starts work in the order it was given: one piece at a time, or several if it is concurrent.
public final class DispatchQueue: @unchecked Sendable {
  /// A place in the queue. Whoever `start` hands it to must call `finish` in the end.
  private struct Turn {
    let isExclusive: Bool
    let start: () -> Void
  }

  public let label: String
  public let qos: DispatchQoS
  let isSerial: Bool
  let monitor = _Monitor()
  var specifics: [ObjectIdentifier: Any] = [:]
  private(set) var target: DispatchQueue?
  private var isGlobal = false
  private var waiting = _Queue<Turn>()
  private var runningCount = 0
  private var isHeldExclusively = false
  private var suspensionCount = 0
  private var isActive: Bool

  public static let main = DispatchQueue(label: "com.apple.main-thread")

  private static let globals = DispatchQoS.QoSClass.allCases.map { qosClass in
    let queue = DispatchQueue(
      label: "com.apple.root.\(qosClass)-qos", qos: DispatchQoS(qosClass), attributes: .concurrent)
    queue.isGlobal = true
    return queue
  }

  public init(
    label: String, qos: DispatchQoS = .unspecified, attributes: Attributes = [],
    autoreleaseFrequency: AutoreleaseFrequency = .inherit, target: DispatchQueue? = nil
  ) {
    self.label = label
    self.qos = qos
    self.target = target
    isSerial = !attributes.contains(.concurrent)
    isActive = !attributes.contains(.initiallyInactive)
  }

  public static func global(qos: DispatchQoS.QoSClass = .default) -> DispatchQueue {
    globals.first { $0.qos.qosClass == qos }!
  }

  public func activate() { change { isActive = true } }

  /// Starts no more work until each such call has had its `resume()`.
  public func suspend() { change { suspensionCount += 1 } }

  public func resume() {
    change {
      precondition(suspensionCount > 0 || !isActive, "Over-resume of a dispatch queue")
      if suspensionCount > 0 { suspensionCount -= 1 } else { isActive = true }
    }
  }

  /// Call it before the queue gets work.
  public func setTarget(queue: DispatchQueue?) { target = queue }

  private func isExclusive(_ flags: DispatchWorkItemFlags) -> Bool {
    isSerial || (flags.contains(.barrier) && !isGlobal)
  }

  /// Takes a turn if one may start now. Call it with the lock held.
  private func admit(isExclusive: Bool) -> Bool {
    guard isActive, suspensionCount == 0 else { return false }
    guard isExclusive ? runningCount == 0 : !isHeldExclusively else { return false }
    runningCount += 1
    isHeldExclusively = isExclusive
    return true
  }

  private func finish() {
    change {
      runningCount -= 1
      isHeldExclusively = false
    }
  }

  /// Makes a change, and starts every turn that may run after it.
  private func change(_ body: () -> Void) {
    var ready: [Turn] = []
    monitor.withLock {
      body()
      while let next = waiting.first, admit(isExclusive: next.isExclusive) {
        ready.append(waiting.popFirst()!)
      }
    }
    for turn in ready { turn.start() }
  }

  /// Queues `work`, and returns at once.
  public func async(
    group: DispatchGroup? = nil, qos: DispatchQoS = .unspecified, flags: DispatchWorkItemFlags = [],
    execute work: @escaping () -> Void
  ) {
    group?.enter()
    let isExclusive = isExclusive(flags)
    let job = {
      _Visit.run(on: self, isExclusive: isExclusive, work)
      self.finish()
      group?.leave()
    }
    change { waiting.append(Turn(isExclusive: isExclusive) { self.run(job) }) }
  }

  private func run(_ job: @escaping () -> Void) {
    if let target { return target.async(execute: job) }
    if self === DispatchQueue.main { return _enqueueOnMainThread(job) }
    _ThreadPool.shared.run(job)
  }

  public func async(group: DispatchGroup? = nil, execute item: DispatchWorkItem) {
    async(group: group, flags: item._flags) { item.perform() }
  }

  /// Queues `work` at `deadline`.
  public func asyncAfter(
    deadline: DispatchTime, qos: DispatchQoS = .unspecified, flags: DispatchWorkItemFlags = [],
    execute work: @escaping () -> Void
  ) {
    _schedule(at: Int64(clamping: deadline.rawValue)) { self.async(flags: flags, execute: work) }
  }

  public func asyncAfter(deadline: DispatchTime, execute item: DispatchWorkItem) {
    asyncAfter(deadline: deadline, flags: item._flags) { item.perform() }
  }

  public func asyncAfter(
    wallDeadline: DispatchWallTime, qos: DispatchQoS = .unspecified,
    flags: DispatchWorkItemFlags = [], execute work: @escaping () -> Void
  ) {
    asyncAfter(deadline: wallDeadline.monotonic, flags: flags, execute: work)
  }

  public func asyncAfter(wallDeadline: DispatchWallTime, execute item: DispatchWorkItem) {
    asyncAfter(deadline: wallDeadline.monotonic, execute: item)
  }

  /// Waits for its turn, and then runs `work`: on the calling thread, or for the main queue on the
  /// main thread.
  public func sync<T>(
    flags: DispatchWorkItemFlags = [], execute work: () throws -> T
  ) rethrows -> T {
    let isExclusive = isExclusive(flags)
    if isExclusive && _Visit.find(self) != nil {
      fatalError("DispatchQueue.sync called on '\(label)' from that queue, which would deadlock")
    }
    if !monitor.withLock({ waiting.count == 0 && admit(isExclusive: isExclusive) }) {
      let turn = DispatchSemaphore(value: 0)
      change { waiting.append(Turn(isExclusive: isExclusive) { turn.signal() }) }
      turn.wait()
    }
    defer { finish() }
    if let target {
      return try target.sync { try _Visit.run(on: self, isExclusive: isExclusive, work) }
    }
    if self === DispatchQueue.main && !_isMainThread { return try _runOnMainThread(work) }
    return try _Visit.run(on: self, isExclusive: isExclusive, work)
  }

  public func sync(execute item: DispatchWorkItem) {
    sync(flags: item._flags) { item.perform() }
  }

  /// Calls `work` with each number below `iterations`, on all cores, and waits for the last call.
  public static func concurrentPerform(iterations: Int, execute work: (Int) -> Void) {
    let threadCount = min(iterations, _coreCount)
    let monitor = _Monitor()
    let group = DispatchGroup()
    var next = 0
    withoutActuallyEscaping(work) { work in
      // The pool's threads may hold their jobs a little longer than `work` may live.
      var shared: ((Int) -> Void)? = work
      let takeShares = {
        while true {
          let share: Range<Int> = monitor.withLock {
            let start = next
            if start < iterations { next += max(1, (iterations - start) / (4 * threadCount)) }
            return start..<next
          }
          if share.isEmpty { return }
          for number in share { shared!(number) }
        }
      }
      for _ in 1..<max(1, threadCount) { global().async(group: group, execute: takeShares) }
      takeShares()
      group.wait()
      shared = nil
    }
  }
}

/// Waits while the main thread runs `work`.
private func _runOnMainThread<T, E: Error>(_ work: () throws(E) -> T) throws(E) -> T {
  var outcome: Result<T, E>?
  withoutActuallyEscaping(work) { work in
    var shared: (() throws(E) -> T)? = work
    let done = DispatchSemaphore(value: 0)
    _enqueueOnMainThread {
      outcome = Result(catching: shared.take()!)
      done.signal()
    }
    done.wait()
  }
  return try outcome!.get()
}
