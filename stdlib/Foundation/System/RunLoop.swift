/// Waits for timers and fires them. That of the main thread also runs the main queue's work.
open class RunLoop: NSObject, @unchecked Sendable {
  /// All modes are alike.
  public struct Mode: RawRepresentable, Hashable, Sendable {
    public let rawValue: String
    public init(rawValue: String) { self.rawValue = rawValue }

    public static var `default`: Mode { Mode(rawValue: "kCFRunLoopDefaultMode") }
    public static var common: Mode { Mode(rawValue: "kCFRunLoopCommonModes") }
  }

  public static let main = RunLoop()
  public static var current: RunLoop { Thread.isMainThread ? main : Thread.current._runLoop }

  private let _changes = NSCondition()
  private var _timers: [Timer] = []

  internal override init() {}

  open func add(_ timer: Timer, forMode mode: Mode) {
    _changes.withLock {
      if !_timers.contains(timer) { _timers.append(timer) }
      _changes.signal()
    }
    if self === RunLoop.main && !Thread.isMainThread { DispatchQueue.main.async {} }
  }

  open func perform(_ block: @escaping () -> Void) {
    add(Timer(timeInterval: 0, repeats: false) { _ in block() }, forMode: .default)
  }

  private var _nextTimer: Timer? {
    _changes.withLock {
      _timers.removeAll { !$0.isValid }
      return _timers.min { $0.fireDate < $1.fireDate }
    }
  }

  /// Does one piece of work, or waits for some until `limit`. Answers false if none can ever come.
  @discardableResult
  open func run(mode: Mode, before limit: Date) -> Bool {
    let timer = _nextTimer
    let wakeUp = min(limit, timer?.fireDate ?? limit)
    if self === RunLoop.main {
      if _runMainQueueOnce(
        until: (DispatchTime.now() + wakeUp.timeIntervalSinceNow).uptimeNanoseconds)
      {
        return true
      }
    } else {
      if timer == nil { return false }
      _ = _changes.withLock { _changes.wait(until: wakeUp) }
    }
    if let timer, timer.fireDate <= Date() { timer._fireOnSchedule() }
    return true
  }

  open func run(until limit: Date) {
    while run(mode: .default, before: limit) && Date() < limit {}
  }

  open func run() { run(until: .distantFuture) }
}

/// Calls a block at a time, once or again and again, from the run loop that it was added to.
open class Timer: NSObject, @unchecked Sendable {
  open var fireDate: Date
  open var tolerance: TimeInterval = 0

  /// Zero if the timer does not repeat.
  public let timeInterval: TimeInterval

  private var _block: ((Timer) -> Void)?

  public init(
    fire date: Date, interval: TimeInterval, repeats: Bool, block: @escaping (Timer) -> Void
  ) {
    fireDate = date
    timeInterval = repeats ? max(interval, 0.0001) : 0
    _block = block
  }

  public convenience init(
    timeInterval: TimeInterval, repeats: Bool, block: @escaping (Timer) -> Void
  ) {
    self.init(fire: Date() + timeInterval, interval: timeInterval, repeats: repeats, block: block)
  }

  @discardableResult
  public static func scheduledTimer(
    withTimeInterval interval: TimeInterval, repeats: Bool, block: @escaping (Timer) -> Void
  ) -> Timer {
    let timer = Timer(timeInterval: interval, repeats: repeats, block: block)
    RunLoop.current.add(timer, forMode: .default)
    return timer
  }

  open var isValid: Bool { _block != nil }
  open func invalidate() { _block = nil }

  open func fire() {
    _block?(self)
    if timeInterval == 0 { invalidate() }
  }

  /// Times that were missed are left out.
  fileprivate func _fireOnSchedule() {
    if timeInterval > 0 {
      fireDate += (floor(-fireDate.timeIntervalSinceNow / timeInterval) + 1) * timeInterval
    }
    fire()
  }
}
