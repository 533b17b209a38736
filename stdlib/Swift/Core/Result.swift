/// Either a success or a failure, each with a value.
public enum Result<Success: ~Copyable, Failure: Error>: ~Copyable {
  case success(Success)
  case failure(Failure)
}

extension Result: Copyable where Success: Copyable {}

extension Result {
  /// The result with a success value passed through `transform`.
  public func map<NewSuccess>(_ transform: (Success) -> NewSuccess) -> Result<NewSuccess, Failure> {
    switch self {
    case .success(let value): return .success(transform(value))
    case .failure(let error): return .failure(error)
    }
  }

  /// The result with a failure value passed through `transform`.
  public func mapError<NewFailure: Error>(
    _ transform: (Failure) -> NewFailure
  ) -> Result<Success, NewFailure> {
    switch self {
    case .success(let value): return .success(value)
    case .failure(let error): return .failure(transform(error))
    }
  }

  /// The result that `transform` makes from a success value, or else this failure.
  public func flatMap<NewSuccess>(
    _ transform: (Success) -> Result<NewSuccess, Failure>
  ) -> Result<NewSuccess, Failure> {
    switch self {
    case .success(let value): return transform(value)
    case .failure(let error): return .failure(error)
    }
  }

  /// The result that `transform` makes from a failure value, or else this success.
  public func flatMapError<NewFailure: Error>(
    _ transform: (Failure) -> Result<Success, NewFailure>
  ) -> Result<Success, NewFailure> {
    switch self {
    case .success(let value): return .success(value)
    case .failure(let error): return transform(error)
    }
  }
}

extension Result where Success: ~Copyable {
  /// Returns the success value, or throws the failure value.
  public consuming func get() throws(Failure) -> Success {
    switch consume self {
    case .success(let value): return value
    case .failure(let error): throw error
    }
  }

  /// Captures what `body` returns as a success, or what it throws as a failure.
  public init(catching body: () throws(Failure) -> Success) {
    do {
      self = .success(try body())
    } catch {
      self = .failure(error)
    }
  }
}

extension Result: Sendable where Success: Sendable {}

extension Result: Equatable where Success: Equatable, Failure: Equatable {
  public static func == (lhs: Result<Success, Failure>, rhs: Result<Success, Failure>) -> Bool {
    switch (lhs, rhs) {
    case (.success(let left), .success(let right)): return left == right
    case (.failure(let left), .failure(let right)): return left == right
    default: return false
    }
  }
}

extension Result: Hashable where Success: Hashable, Failure: Hashable {
  public func hash(into hasher: inout Hasher) {
    switch self {
    case .success(let value):
      hasher._combine(0)
      hasher.combine(value)
    case .failure(let error):
      hasher._combine(1)
      hasher.combine(error)
    }
  }
}
