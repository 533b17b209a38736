/// Lets threads sleep until some state that a lock guards has changed.
final class _Condition {
  private var event: UInt64 = 0
  private var sleeperCount = 0
  /// How many of the sleepers have been told to wake.
  private var wakingCount = 0

  /// Gives up `lock` until a change is announced, or until the monotonic time `deadline` unless
  /// that is negative, or for no reason. Then takes it again.
  func wait(releasing lock: UnsafeMutablePointer<UInt32>, until deadline: Int64 = -1) {
    sleeperCount += 1
    _runtimeAwait(&event, lock, deadline)
    sleeperCount -= 1
    if wakingCount > 0 { wakingCount -= 1 }
  }

  /// Call it with the lock held. If it answers true, call `wakeOne()`, best after unlocking.
  func announce() -> Bool {
    guard wakingCount < sleeperCount else { return false }
    wakingCount += 1
    return true
  }

  func wakeOne() { _runtimeSignal(&event, 1) }
}
