/// A truth value.
@_scalar(bool)
public struct Bool: Sendable, BitwiseCopyable {
  @_transparent
  public init() {
    self = false
  }

  @_transparent
  public init(_ value: Bool) {
    self = value
  }

  @_builtin(not) public static prefix func ! (a: Bool) -> Bool

  /// Whether both are true; `rhs` is evaluated only if `lhs` is true.
  @_transparent
  public static func && (lhs: Bool, rhs: @autoclosure () throws -> Bool) rethrows -> Bool {
    if lhs { return try rhs() }
    return false
  }

  /// Whether either is true; `rhs` is evaluated only if `lhs` is false.
  @_transparent
  public static func || (lhs: Bool, rhs: @autoclosure () throws -> Bool) rethrows -> Bool {
    if lhs { return true }
    return try rhs()
  }

  /// Replaces the value with its opposite.
  @_transparent
  public mutating func toggle() {
    self = !self
  }
}

extension Bool: _ExpressibleByBuiltinBooleanLiteral, ExpressibleByBooleanLiteral {
  public typealias BooleanLiteralType = Bool

  @_transparent
  public init(_builtinBooleanLiteral value: Bool) {
    self = value
  }

  @_transparent
  public init(booleanLiteral value: Bool) {
    self = value
  }
}

extension Bool: Hashable {
  @_builtin(equal) public static func == (lhs: Bool, rhs: Bool) -> Bool
  @_builtin(notEqual) public static func != (lhs: Bool, rhs: Bool) -> Bool

  public func hash(into hasher: inout Hasher) {
    hasher._combine(Builtin.convert(self))
  }
}
