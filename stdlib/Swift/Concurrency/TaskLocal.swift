/// One bound value, in front of those that were bound before. Child tasks share the list.
final class _TaskLocalBinding {
  let key: AnyObject
  let value: Any
  let outer: _TaskLocalBinding?

  init(key: AnyObject, value: Any, outer: _TaskLocalBinding?) {
    self.key = key
    self.value = value
    self.outer = outer
  }

  static var current: _TaskLocalBinding? { _Job.current?.bindings }
}

/// A value that is bound for a scope, and that the tasks started in that scope inherit.
@propertyWrapper
public final class TaskLocal<Value: Sendable>: Sendable, CustomStringConvertible {
  private struct Bound { let value: Value }

  private let defaultValue: Value

  public init(wrappedValue defaultValue: Value) { self.defaultValue = defaultValue }

  public var wrappedValue: Value { self.get() }

  public var projectedValue: TaskLocal<Value> { self }

  public func get() -> Value {
    var cursor = _TaskLocalBinding.current
    while let binding = cursor {
      if binding.key === self { return (binding.value as! Bound).value }
      cursor = binding.outer
    }
    return defaultValue
  }

  /// Binds `value` in `job`, and gives the bindings to restore.
  private func bind(_ value: Value, in job: _Job) -> _TaskLocalBinding? {
    let outer = job.bindings
    job.bindings = _TaskLocalBinding(key: self, value: Bound(value: value), outer: outer)
    return outer
  }

  @discardableResult
  public func withValue<R>(
    _ valueDuringOperation: Value, operation: () async throws -> R, isolation: (any Actor)? = nil,
    file: String = #fileID, line: UInt = #line
  ) async rethrows -> R {
    await _enter(isolation)
    let job = _Job.current!
    let outer = bind(valueDuringOperation, in: job)
    defer { job.bindings = outer }
    return try await operation()
  }

  @discardableResult
  public func withValue<R>(
    _ valueDuringOperation: Value, operation: () throws -> R, file: String = #fileID,
    line: UInt = #line
  ) rethrows -> R {
    // Outside any task, a job that never starts holds the bindings.
    let job = _Job.current ?? _Job(priority: .medium, bindings: nil)
    let outer = bind(valueDuringOperation, in: job)
    defer { job.bindings = outer }
    return try job.whileCurrent(operation)
  }

  public var description: String { "TaskLocal<\(Value.self)>(defaultValue: \(defaultValue))" }
}
