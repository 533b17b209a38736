/// Lets threads sleep until some state that a lock guards has changed.
final class _Condition {
  private var generation: UInt32 = 0
  private var sleeperCount = 0
  /// How many of the sleepers have been told to wake.
  private var wakingCount = 0

  /// Gives up `lock` until a change is announced, or until the monotonic time `deadline` unless
  /// that is negative, or for no reason. Then takes it again.
  func wait(releasing lock: UnsafeMutablePointer<UInt32>, until deadline: Int64 = -1) {
    let seen = generation
    sleeperCount += 1
    _runtimeUnlock(lock)
    _runtimeWait(&generation, seen, deadline)
    _runtimeLock(lock)
    sleeperCount -= 1
    if wakingCount > 0 { wakingCount -= 1 }
  }

  /// Call it with the lock held. If it answers true, call `wakeOne()`, best after unlocking.
  func announce() -> Bool {
    guard wakingCount < sleeperCount else { return false }
    wakingCount += 1
    generation &+= 1
    return true
  }

  func wakeOne() { _runtimeWake(&generation, 1) }
}
