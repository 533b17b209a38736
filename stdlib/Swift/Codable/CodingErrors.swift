/// Why a value could not be encoded.
public enum EncodingError: Error {
  /// Where the error happened, and what went wrong.
  public struct Context: Sendable {
    public let codingPath: [any CodingKey]
    public let debugDescription: String
    public let underlyingError: (any Error)?

    public init(
      codingPath: [any CodingKey], debugDescription: String, underlyingError: (any Error)? = nil
    ) {
      self.codingPath = codingPath
      self.debugDescription = debugDescription
      self.underlyingError = underlyingError
    }
  }

  case invalidValue(Any, Context)
}

/// Why a value could not be decoded.
public enum DecodingError: Error {
  /// Where the error happened, and what went wrong.
  public struct Context: Sendable {
    public let codingPath: [any CodingKey]
    public let debugDescription: String
    public let underlyingError: (any Error)?

    public init(
      codingPath: [any CodingKey], debugDescription: String, underlyingError: (any Error)? = nil
    ) {
      self.codingPath = codingPath
      self.debugDescription = debugDescription
      self.underlyingError = underlyingError
    }
  }

  case typeMismatch(Any.Type, Context)
  case valueNotFound(Any.Type, Context)
  case keyNotFound(any CodingKey, Context)
  case dataCorrupted(Context)

  internal static func _corrupted(at path: [any CodingKey], _ description: String) -> DecodingError
  {
    return DecodingError.dataCorrupted(Context(codingPath: path, debugDescription: description))
  }

  public static func dataCorruptedError<C: KeyedDecodingContainerProtocol>(
    forKey key: C.Key, in container: C, debugDescription: String
  ) -> DecodingError {
    var path: [any CodingKey] = container.codingPath
    path.append(key)
    return _corrupted(at: path, debugDescription)
  }

  public static func dataCorruptedError(
    in container: any UnkeyedDecodingContainer, debugDescription: String
  ) -> DecodingError {
    return _corrupted(at: container.codingPath + [_GenericIndexKey(intValue: container.currentIndex)], debugDescription)
  }

  public static func dataCorruptedError(
    in container: any SingleValueDecodingContainer, debugDescription: String
  ) -> DecodingError {
    return _corrupted(at: container.codingPath, debugDescription)
  }
}

private struct _GenericIndexKey: CodingKey {
  let intValue: Int?

  var stringValue: String { return "Index \(intValue!)" }

  init(intValue: Int) { self.intValue = intValue }
  init?(stringValue: String) { return nil }
}
