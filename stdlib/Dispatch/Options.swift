/// How urgent work is. It is only recorded: all work runs at one priority.
public struct DispatchQoS: Equatable, Sendable {
  public enum QoSClass: Sendable, CaseIterable {
    case background, utility, `default`, userInitiated, userInteractive, unspecified
  }

  public let qosClass: QoSClass
  public let relativePriority: Int

  public init(qosClass: QoSClass, relativePriority: Int) {
    self.qosClass = qosClass
    self.relativePriority = relativePriority
  }

  init(_ qosClass: QoSClass) { self.init(qosClass: qosClass, relativePriority: 0) }

  public static var background: DispatchQoS { DispatchQoS(.background) }
  public static var utility: DispatchQoS { DispatchQoS(.utility) }
  public static var `default`: DispatchQoS { DispatchQoS(.default) }
  public static var userInitiated: DispatchQoS { DispatchQoS(.userInitiated) }
  public static var userInteractive: DispatchQoS { DispatchQoS(.userInteractive) }
  public static var unspecified: DispatchQoS { DispatchQoS(.unspecified) }
}

public struct DispatchWorkItemFlags: OptionSet, Sendable {
  public let rawValue: UInt

  public init(rawValue: UInt) { self.rawValue = rawValue }

  /// The work runs alone: after all that was queued before it, and before all that follows.
  public static var barrier: Self { Self(rawValue: 1) }

  // These concern priorities, and so change nothing.
  public static var detached: Self { Self(rawValue: 2) }
  public static var assignCurrentContext: Self { Self(rawValue: 4) }
  public static var noQoS: Self { Self(rawValue: 8) }
  public static var inheritQoS: Self { Self(rawValue: 16) }
  public static var enforceQoS: Self { Self(rawValue: 32) }
}

extension DispatchQueue {
  public struct Attributes: OptionSet, Sendable {
    public let rawValue: UInt64

    public init(rawValue: UInt64) { self.rawValue = rawValue }

    public static var concurrent: Self { Self(rawValue: 2) }
    /// The queue starts nothing before `activate()`.
    public static var initiallyInactive: Self { Self(rawValue: 4) }
  }

  public enum AutoreleaseFrequency: Sendable {
    case inherit, workItem, never
  }
}
