// The threads that run queued work.

/// Work may block, so the pool grows whenever all of its threads are busy, up to a limit.
internal final class _ThreadPool {
  static let shared = _ThreadPool()

  private let monitor = _Monitor()
  private var jobs = _Fifo<() -> Void>()
  private var threadCount: Int = 0
  private var idleCount: Int = 0

  func run(_ job: @escaping () -> Void) {
    let needsThread: Bool = monitor.withLock({
      jobs.append(job)
      monitor.wake(1)
      if jobs.count <= idleCount || threadCount >= 64 { return false }
      threadCount += 1
      return true
    })
    if needsThread { _startThread({ self.work() }) }
  }

  private func work() {
    while true {
      let job: () -> Void = monitor.withLock({
        idleCount += 1
        monitor.wait(for: { jobs.count > 0 })
        idleCount -= 1
        return jobs.removeFirst()
      })
      job()
    }
  }
}

/// Runs short actions when their times come, on one thread of its own.
internal final class _Timers {
  static let shared = _Timers()

  private let monitor = _Monitor()
  /// The earliest is last.
  private var pending: [(time: DispatchTime, action: () -> Void)] = []
  private var hasThread: Bool = false

  func schedule(at time: DispatchTime, _ action: @escaping () -> Void) {
    let needsThread: Bool = monitor.withLock({
      let place: Int = pending.firstIndex(where: { $0.time <= time }) ?? pending.count
      pending.insert((time: time, action: action), at: place)
      monitor.wake(1)
      return !exchange(&hasThread, with: true)
    })
    if needsThread { _startThread({ self.work() }) }
  }

  private var earliest: DispatchTime { return pending.last?.time ?? .distantFuture }

  private func work() {
    while true {
      let action: () -> Void = monitor.withLock({
        var awaited: DispatchTime = earliest
        while monitor.wait(until: awaited.rawValue, for: { earliest != awaited }) {
          awaited = earliest
        }
        return pending.removeLast().action
      })
      action()
    }
  }
}

/// A first-in, first-out queue.
internal struct _Fifo<Element> {
  private var front: [Element] = []
  private var back: [Element] = []

  var count: Int { return front.count + back.count }

  var first: Element? { return front.last ?? back.first }

  mutating func append(_ element: Element) {
    back.append(element)
  }

  mutating func removeFirst() -> Element {
    if front.isEmpty {
      swap(&front, &back)
      front.reverse()
    }
    return front.removeLast()
  }
}
