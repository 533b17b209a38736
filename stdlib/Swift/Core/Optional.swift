/// A value that may be absent.
public enum Optional<Wrapped: ~Copyable>: ~Copyable, ExpressibleByNilLiteral {
  case none
  case some(Wrapped)

  public init(_ value: consuming Wrapped) {
    self = .some(value)
  }

  @_transparent
  public init(nilLiteral: ()) {
    self = .none
  }

  /// Returns the current value and leaves `nil` in its place.
  public mutating func take() -> Wrapped? {
    return exchange(&self, with: Optional<Wrapped>.none)
  }
}

extension Optional: Copyable where Wrapped: Copyable {}

extension Optional {
  /// The result of `transform` on the wrapped value, or `nil` if there is none.
  public func map<U, E: Error>(_ transform: (Wrapped) throws(E) -> U) throws(E) -> U? {
    switch self {
    case .some(let value): return Optional<U>.some(try transform(value))
    case .none: return Optional<U>.none
    }
  }

  /// The optional result of `transform` on the wrapped value, or `nil` if there is none.
  public func flatMap<U, E: Error>(_ transform: (Wrapped) throws(E) -> U?) throws(E) -> U? {
    switch self {
    case .some(let value): return try transform(value)
    case .none: return Optional<U>.none
    }
  }

  /// The wrapped value, which must be present.
  @unsafe
  public var unsafelyUnwrapped: Wrapped {
    switch self {
    case .some(let value): return value
    case .none: _preconditionFailure("unsafelyUnwrapped of nil optional")
    }
  }
}

extension Optional: Sendable where Wrapped: Sendable {}

extension Optional: Equatable where Wrapped: Equatable {
  public static func == (lhs: Wrapped?, rhs: Wrapped?) -> Bool {
    switch lhs {
    case .some(let left):
      switch rhs {
      case .some(let right): return left == right
      case .none: return false
      }
    case .none:
      return rhs._isNone
    }
  }
}

extension Optional: Hashable where Wrapped: Hashable {
  public func hash(into hasher: inout Hasher) {
    switch self {
    case .none:
      hasher._combine(0)
    case .some(let value):
      hasher._combine(1)
      hasher.combine(value)
    }
  }
}

/// The type of `nil` when it is compared with an optional whose wrapped type is not `Equatable`.
public struct _OptionalNilComparisonType: ExpressibleByNilLiteral {
  @_transparent
  public init(nilLiteral: ()) {}
}

extension Optional where Wrapped: ~Copyable {
  @_transparent
  internal var _isNone: Bool {
    switch self {
    case .some: return false
    case .none: return true
    }
  }

  @_transparent
  public static func ~= (lhs: _OptionalNilComparisonType, rhs: borrowing Wrapped?) -> Bool {
    return rhs._isNone
  }

  @_transparent
  public static func == (lhs: borrowing Wrapped?, rhs: _OptionalNilComparisonType) -> Bool {
    return lhs._isNone
  }

  @_transparent
  public static func != (lhs: borrowing Wrapped?, rhs: _OptionalNilComparisonType) -> Bool {
    return !lhs._isNone
  }

  @_transparent
  public static func == (lhs: _OptionalNilComparisonType, rhs: borrowing Wrapped?) -> Bool {
    return rhs._isNone
  }

  @_transparent
  public static func != (lhs: _OptionalNilComparisonType, rhs: borrowing Wrapped?) -> Bool {
    return !rhs._isNone
  }
}

/// The wrapped value of `optional`, or else `defaultValue`, which is evaluated only when needed.
@_transparent
public func ?? <T>(optional: T?, defaultValue: @autoclosure () throws -> T) rethrows -> T {
  switch optional {
  case .some(let value): return value
  case .none: return try defaultValue()
  }
}

/// `optional` if it holds a value, or else `defaultValue`, which is evaluated only when needed.
@_transparent
public func ?? <T>(optional: T?, defaultValue: @autoclosure () throws -> T?) rethrows -> T? {
  switch optional {
  case .some(let value): return Optional<T>.some(value)
  case .none: return try defaultValue()
  }
}
