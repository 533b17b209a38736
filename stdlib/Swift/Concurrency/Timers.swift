/// Wakes sleeping tasks, from a thread that starts with the first of them.
final class _Timers {
  static let shared = _Timers()

  private struct Timer {
    let deadline: Int64
    let sleeper: _Resumption<Void>
  }

  private var lock: UInt32 = 0
  private let hasChanged = _Condition()
  /// A binary heap, with the earliest deadline first.
  private var heap: [Timer] = []
  private var hasThread = false

  func resume(_ sleeper: _Resumption<Void>, at deadline: Int64) {
    _runtimeLock(&lock)
    let isEarliest = insert(Timer(deadline: deadline, sleeper: sleeper)) == 0
    let needsWake = isEarliest && hasChanged.announce()
    let starts = !hasThread
    hasThread = true
    _runtimeUnlock(&lock)
    if needsWake { hasChanged.wakeOne() }
    if starts { _runtimeStartThread { while true { self.nextDue().resume(with: .success(())) } } }
  }

  private func nextDue() -> _Resumption<Void> {
    _runtimeLock(&lock)
    defer { _runtimeUnlock(&lock) }
    while true {
      let deadline = heap.first?.deadline
      if let deadline, deadline <= _runtimeMonotonicTime() { return removeFirst().sleeper }
      hasChanged.wait(releasing: &lock, until: deadline ?? -1)
    }
  }

  /// Gives the position that `timer` ends up at.
  private func insert(_ timer: Timer) -> Int {
    var position = heap.count
    heap.append(timer)
    while position > 0 && heap[(position - 1) / 2].deadline > timer.deadline {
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
      if child + 1 < heap.count && heap[child + 1].deadline < heap[child].deadline { child += 1 }
      if heap[position].deadline <= heap[child].deadline { break }
      heap.swapAt(position, child)
      position = child
    }
    return first
  }
}

/// Suspends the task until the monotonic time `deadline`, or throws when it is cancelled.
func _sleep(until deadline: Int64) async throws {
  try Task.checkCancellation()
  let sleeper = _Resumption<Void>()
  _Timers.shared.resume(sleeper, at: deadline)
  try await withTaskCancellationHandler {
    try await sleeper.wait()
  } onCancel: {
    sleeper.resume(with: .failure(CancellationError()))
  }
}
