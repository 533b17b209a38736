/// A reference to an object that does not keep it alive.
@unsafe
public struct Unmanaged<Instance: AnyObject> {
  internal let _address: UnsafeMutableRawPointer

  public static func fromOpaque(_ value: UnsafeRawPointer) -> Unmanaged<Instance> {
    return Unmanaged<Instance>(_address: value._raw)
  }

  /// Refers to `value` without changing its count of references.
  public static func passUnretained(_ value: Instance) -> Unmanaged<Instance> {
    return Unmanaged<Instance>(_address: Builtin.bitCast(value))
  }

  /// Refers to `value` with a retain that someone must balance.
  public static func passRetained(_ value: Instance) -> Unmanaged<Instance> {
    Builtin.retain(value)
    return passUnretained(value)
  }

  public func toOpaque() -> UnsafeMutableRawPointer {
    return _address
  }

  public func takeUnretainedValue() -> Instance {
    return Builtin.bitCast(_address)
  }

  /// The object, balancing one earlier retain.
  public func takeRetainedValue() -> Instance {
    let value: Instance = takeUnretainedValue()
    Builtin.release(value)
    return value
  }

  @discardableResult
  public func retain() -> Unmanaged<Instance> {
    return Unmanaged<Instance>.passRetained(takeUnretainedValue())
  }

  /// Calls `body` with the object, which the caller keeps alive.
  public func _withUnsafeGuaranteedRef<Result>(_ body: (Instance) throws -> Result) rethrows
    -> Result
  {
    return try body(takeUnretainedValue())
  }

  public func release() {
    _ = takeRetainedValue()
  }
}
