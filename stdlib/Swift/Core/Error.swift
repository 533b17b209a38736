/// A type whose values can be thrown.
public protocol Error: Sendable {
  /// With `_code`, what identifies the error outside Swift.
  var _domain: String { get }
  var _code: Int { get }
}

extension Error {
  public var _domain: String { return String(reflecting: type(of: self)) }

  public var _code: Int {
    return _runtimeKind(Self.self) == _ReflectedKind.enum ? _enumTag(self) : 1
  }
}

extension Error where Self: RawRepresentable, RawValue: FixedWidthInteger {
  public var _code: Int { return Int(truncatingIfNeeded: rawValue) }
}

/// The type with no values: the result of a function that does not return.
public enum Never {}

extension Never: Error {}

extension Never: Hashable, Comparable {
  public static func == (lhs: Never, rhs: Never) -> Bool {
    return true
  }

  public static func < (lhs: Never, rhs: Never) -> Bool {
    return false
  }

  public func hash(into hasher: inout Hasher) {}
}

extension Never: Identifiable {
  public typealias ID = Never

  public var id: Never { return self }
}

/// Ends the program because top-level code threw `error`.
@inline(never)
public func _errorInMain(_ error: any Error) -> Never {
  _fail("Fatal error", "Error raised at top level: " + String(reflecting: error))
}

/// Ends the program because the operand of `try!` threw `error`.
@inline(never)
public func _unexpectedError(_ error: any Error) -> Never {
  _fail(
    "Fatal error", "'try!' expression unexpectedly raised an error: " + String(reflecting: error))
}
