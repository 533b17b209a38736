/// Runs short actions when their times come, on a thread that starts with the first of them.
private final class _Timers {
  static let shared = _Timers()

  private struct Timer {
    let deadline: Int64
    /// Orders timers with the same deadline.
    let number: Int
    let action: () -> Void

    func precedes(_ other: Timer) -> Bool { (deadline, number) < (other.deadline, other.number) }
  }

  private var lock: UInt32 = 0
  private let hasChanged = _Condition()
  /// A binary heap, with the earliest deadline first.
  private var heap: [Timer] = []
  private var scheduledCount = 0

  func schedule(at deadline: Int64, _ action: @escaping () -> Void) {
    _runtimeLock(&lock)
    let isEarliest = insert(Timer(deadline: deadline, number: scheduledCount, action: action)) == 0
    let needsWake = isEarliest && hasChanged.announce()
    let starts = scheduledCount == 0
    scheduledCount += 1
    _runtimeUnlock(&lock)
    if needsWake { hasChanged.wakeOne() }
    if starts { _runtimeStartThread { while true { self.nextDue()() } } }
  }

  private func nextDue() -> () -> Void {
    _runtimeLock(&lock)
    defer { _runtimeUnlock(&lock) }
    while true {
      let deadline = heap.first?.deadline
      if let deadline, deadline <= _runtimeMonotonicTime() { return removeFirst().action }
      hasChanged.wait(releasing: &lock, until: deadline ?? -1)
    }
  }

  /// Gives the position that `timer` ends up at.
  private func insert(_ timer: Timer) -> Int {
    var position = heap.count
    heap.append(timer)
    while position > 0 && timer.precedes(heap[(position - 1) / 2]) {
      heap.swapAt(position, (position - 1) / 2)
      position = (position - 1) / 2
    }
    return position
  }

  private func removeFirst() -> Timer {
    heap.swapAt(0, heap.count - 1)
    let first = heap.removeLast()
    var position = 0
    while 2 * position + 1 < heap.count {
      var child = 2 * position + 1
      if child + 1 < heap.count && heap[child + 1].precedes(heap[child]) { child += 1 }
      if heap[position].precedes(heap[child]) { break }
      heap.swapAt(position, child)
      position = child
    }
    return first
  }
}

/// Has `action`, which must not block, run at the monotonic time `deadline`.
public func _schedule(at deadline: Int64, _ action: @escaping () -> Void) {
  _Timers.shared.schedule(at: deadline, action)
}

/// Suspends the task until the monotonic time `deadline`, or throws when it is cancelled.
func _sleep(until deadline: Int64) async throws {
  try Task.checkCancellation()
  let sleeper = _Resumption<Void>()
  _schedule(at: deadline) { sleeper.resume(with: .success(())) }
  try await withTaskCancellationHandler {
    try await sleeper.wait()
  } onCancel: {
    sleeper.resume(with: .failure(CancellationError()))
  }
}
