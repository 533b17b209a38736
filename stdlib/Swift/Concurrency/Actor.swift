/// What all actors conform to.
public protocol Actor: AnyObject, Sendable {
  nonisolated var unownedExecutor: UnownedSerialExecutor { get }
}

extension Actor {
  public nonisolated func preconditionIsolated(
    _ message: @autoclosure () -> String = "", file: StaticString = #fileID, line: UInt = #line
  ) {
    unownedExecutor.requireCurrent(message, file: file, line: line)
  }

  public nonisolated func assertIsolated(
    _ message: @autoclosure () -> String = "", file: StaticString = #fileID, line: UInt = #line
  ) {
    if Builtin.isDebugBuild() { unownedExecutor.requireCurrent(message, file: file, line: line) }
  }

  /// Calls `operation` at once, or traps if the caller is not on this actor.
  public nonisolated func assumeIsolated<T>(
    _ operation: (isolated Self) throws -> T, file: StaticString = #fileID, line: UInt = #line
  ) rethrows -> T {
    preconditionIsolated(file: file, line: line)
    return try operation(self)
  }
}

/// A type whose name, as an attribute, isolates declarations to one shared actor.
public protocol GlobalActor {
  associatedtype ActorType: Actor
  static var shared: ActorType { get }
  static var sharedUnownedExecutor: UnownedSerialExecutor { get }
}

extension GlobalActor {
  public static var sharedUnownedExecutor: UnownedSerialExecutor { shared.unownedExecutor }

  public static func preconditionIsolated(
    _ message: @autoclosure () -> String = "", file: StaticString = #fileID, line: UInt = #line
  ) {
    shared.preconditionIsolated(message(), file: file, line: line)
  }

  public static func assertIsolated(
    _ message: @autoclosure () -> String = "", file: StaticString = #fileID, line: UInt = #line
  ) {
    shared.assertIsolated(message(), file: file, line: line)
  }
}

/// The actor whose jobs run on the main thread.
@globalActor
public final actor MainActor: GlobalActor {
  public static let shared = MainActor()

  public static var sharedUnownedExecutor: UnownedSerialExecutor { UnownedSerialExecutor(.main) }

  public nonisolated var unownedExecutor: UnownedSerialExecutor { Self.sharedUnownedExecutor }

  public nonisolated func enqueue(_ job: UnownedJob) { _MainQueue.shared.enqueue(job.job) }

  public static func run<T>(
    resultType: T.Type = T.self, body: @MainActor @Sendable () throws -> T
  ) async rethrows -> T {
    await _hop(to: sharedUnownedExecutor)
    return try await body()
  }

  /// Calls `operation` at once, or traps if the caller is not on the main actor.
  public static func assumeIsolated<T>(
    _ operation: @MainActor () throws -> T, file: StaticString = #fileID, line: UInt = #line
  ) rethrows -> T {
    preconditionIsolated(file: file, line: line)
    return try operation()
  }
}
