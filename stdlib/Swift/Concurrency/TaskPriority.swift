public struct TaskPriority: RawRepresentable, Hashable, Comparable, Codable, Sendable {
  public var rawValue: UInt8

  public init(rawValue: UInt8) { self.rawValue = rawValue }

  public init?(_ priority: JobPriority) {
    guard priority.rawValue != 0 else { return nil }
    rawValue = priority.rawValue
  }

  public static var high: TaskPriority { TaskPriority(rawValue: 25) }
  public static var medium: TaskPriority { TaskPriority(rawValue: 21) }
  public static var low: TaskPriority { TaskPriority(rawValue: 17) }
  public static var background: TaskPriority { TaskPriority(rawValue: 9) }
  public static var userInitiated: TaskPriority { high }
  public static var utility: TaskPriority { low }

  public static func < (a: TaskPriority, b: TaskPriority) -> Bool { a.rawValue < b.rawValue }
}

extension TaskPriority: CustomStringConvertible {
  public var description: String {
    switch self {
    case .high: "TaskPriority.high"
    case .medium: "TaskPriority.medium"
    case .low: "TaskPriority.low"
    case .background: "TaskPriority.background"
    default: "TaskPriority(rawValue: \(rawValue))"
    }
  }
}
