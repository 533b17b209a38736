// Sources, which run a handler on a queue whenever their event happens.

public typealias DispatchSourceHandler = () -> Void

public protocol DispatchSourceProtocol: AnyObject, Sendable {
  var _source: DispatchSource { get }
}

public protocol DispatchSourceTimer: DispatchSourceProtocol {}
public protocol DispatchSourceUserDataAdd: DispatchSourceProtocol {}
public protocol DispatchSourceUserDataOr: DispatchSourceProtocol {}
public protocol DispatchSourceUserDataReplace: DispatchSourceProtocol {}

/// Events that come while the handler is waiting or running are merged into its next call.
public final class DispatchSource: DispatchSourceTimer, DispatchSourceUserDataAdd,
  DispatchSourceUserDataOr, DispatchSourceUserDataReplace, @unchecked Sendable
{
  public struct TimerFlags: OptionSet, Sendable {
    public let rawValue: UInt

    public init(rawValue: UInt) { self.rawValue = rawValue }

    public static var strict: Self { Self(rawValue: 1) }
  }

  fileprivate struct State {
    var onEvent: DispatchSourceHandler?
    var onCancel: DispatchSourceHandler?
    var isActive = false
    var suspensionCount = 0
    var isCancelled = false
    var isDelivering = false
    var pending: UInt = 0
    var delivered: UInt = 0
    /// Tells the ticks of an earlier schedule from those of the current one.
    var scheduleNumber = 0
  }

  private let queue: DispatchQueue
  private let monitor = _Monitor()
  private var state = State()

  private init(_ queue: DispatchQueue?) { self.queue = queue ?? .global() }

  public var _source: DispatchSource { self }

  public static func makeTimerSource(
    flags: TimerFlags = [], queue: DispatchQueue? = nil
  ) -> any DispatchSourceTimer {
    DispatchSource(queue)
  }

  public static func makeUserDataAddSource(
    queue: DispatchQueue? = nil
  ) -> any DispatchSourceUserDataAdd {
    DispatchSource(queue)
  }

  public static func makeUserDataOrSource(
    queue: DispatchQueue? = nil
  ) -> any DispatchSourceUserDataOr {
    DispatchSource(queue)
  }

  public static func makeUserDataReplaceSource(
    queue: DispatchQueue? = nil
  ) -> any DispatchSourceUserDataReplace {
    DispatchSource(queue)
  }

  /// Makes a change, and queues the handler that is due after it.
  @discardableResult
  fileprivate func change<T>(_ body: (inout State) -> T) -> T {
    let (result, isDue) = monitor.withLock {
      let result = body(&state)
      let hasNews = state.isCancelled ? state.onCancel != nil : state.pending != 0
      let isDue = hasNews && state.isActive && state.suspensionCount == 0 && !state.isDelivering
      if isDue { state.isDelivering = true }
      return (result, isDue)
    }
    if isDue { queue.async { self.deliver() } }
    return result
  }

  private func deliver() {
    let handler: DispatchSourceHandler? = change { state in
      if state.isCancelled { return state.onCancel.take() }
      if state.suspensionCount > 0 { return nil }
      state.delivered = exchange(&state.pending, with: 0)
      return state.onEvent
    }
    handler?()
    change { $0.isDelivering = false }
  }

  /// Ticks at `deadline`, and then every `interval` nanoseconds unless that is nil.
  fileprivate func tick(at deadline: UInt64, every interval: UInt64?, schedule number: Int) {
    _schedule(at: Int64(clamping: deadline)) { [weak self] in
      guard let self else { return }
      let count = interval.map { 1 + (_monotonicTime - deadline) / $0 } ?? 1
      let isCurrent = change { state in
        guard state.scheduleNumber == number, !state.isCancelled else { return false }
        state.pending += UInt(count)
        return true
      }
      guard isCurrent, let interval else { return }
      tick(at: deadline + count * interval, every: interval, schedule: number)
    }
  }
}

extension DispatchSourceProtocol {
  public func setEventHandler(
    qos: DispatchQoS = .unspecified, flags: DispatchWorkItemFlags = [],
    handler: DispatchSourceHandler?
  ) {
    _source.change { exchange(&$0.onEvent, with: handler) }
  }

  public func setEventHandler(handler: DispatchWorkItem) { setEventHandler { handler.perform() } }

  public func setCancelHandler(
    qos: DispatchQoS = .unspecified, flags: DispatchWorkItemFlags = [],
    handler: DispatchSourceHandler?
  ) {
    _source.change { exchange(&$0.onCancel, with: handler) }
  }

  public func setCancelHandler(handler: DispatchWorkItem) { setCancelHandler { handler.perform() } }

  public func activate() { _source.change { $0.isActive = true } }

  public func suspend() { _source.change { $0.suspensionCount += 1 } }

  public func resume() {
    _source.change { state in
      if state.suspensionCount > 0 { state.suspensionCount -= 1 } else { state.isActive = true }
    }
  }

  public func cancel() {
    _source.change { state in
      state.isCancelled = true
      return state.onEvent.take()
    }
  }

  public var isCancelled: Bool { _source.change { $0.isCancelled } }

  /// In the event handler: the merged value of the events, or the number of a timer's ticks.
  public var data: UInt { _source.change { $0.delivered } }
}

extension DispatchSourceUserDataAdd {
  public func add(data: UInt) { _source.change { $0.pending &+= data } }
}

extension DispatchSourceUserDataOr {
  public func or(data: UInt) { _source.change { $0.pending |= data } }
}

extension DispatchSourceUserDataReplace {
  public func replace(data: UInt) { _source.change { $0.pending = data } }
}

extension DispatchSourceTimer {
  /// Replaces the earlier schedule, if there is one.
  public func schedule(
    deadline: DispatchTime, repeating interval: DispatchTimeInterval = .never,
    leeway: DispatchTimeInterval = .nanoseconds(0)
  ) {
    let number = _source.change { state in
      state.pending = 0
      state.scheduleNumber += 1
      return state.scheduleNumber
    }
    let period = Int64(exactly: interval._nanoseconds).map { UInt64(max(1, $0)) }
    _source.tick(at: deadline.rawValue, every: period, schedule: number)
  }

  public func schedule(
    deadline: DispatchTime, repeating seconds: Double,
    leeway: DispatchTimeInterval = .nanoseconds(0)
  ) {
    let interval = Int(exactly: (seconds * 1e9).rounded()).map(DispatchTimeInterval.nanoseconds)
    schedule(deadline: deadline, repeating: interval ?? .never)
  }

  public func schedule(
    wallDeadline: DispatchWallTime, repeating interval: DispatchTimeInterval = .never,
    leeway: DispatchTimeInterval = .nanoseconds(0)
  ) {
    schedule(deadline: wallDeadline.monotonic, repeating: interval)
  }
}
