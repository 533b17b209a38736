// The threads that run queued work.

/// Work may block, so the pool grows whenever all of its threads are busy, up to a limit.
internal final class _ThreadPool {
  static let shared = _ThreadPool()

  private let monitor = _Monitor()
  private var jobs = _Queue<() -> Void>()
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
        return jobs.popFirst()!
      })
      job()
    }
  }
}
