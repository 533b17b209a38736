/// Reads decodable values from JSON.
open class JSONDecoder: @unchecked Sendable {
  public enum DateDecodingStrategy {
    case deferredToDate, secondsSince1970, millisecondsSince1970, iso8601
    case formatted(DateFormatter)
    case custom((any Decoder) throws -> Date)
  }

  public enum DataDecodingStrategy {
    case deferredToData, base64
    case custom((any Decoder) throws -> Data)
  }

  public enum NonConformingFloatDecodingStrategy {
    case `throw`
    case convertFromString(positiveInfinity: String, negativeInfinity: String, nan: String)
  }

  public enum KeyDecodingStrategy {
    case useDefaultKeys, convertFromSnakeCase
    case custom(([any CodingKey]) -> any CodingKey)
  }

  open var dateDecodingStrategy: DateDecodingStrategy = .deferredToDate
  open var dataDecodingStrategy: DataDecodingStrategy = .base64
  open var nonConformingFloatDecodingStrategy: NonConformingFloatDecodingStrategy = .throw
  open var keyDecodingStrategy: KeyDecodingStrategy = .useDefaultKeys
  open var userInfo: [CodingUserInfoKey: Any] = [:]

  public init() {}

  open func decode<T: Decodable>(_ type: T.Type, from data: Data) throws -> T {
    let root: _JSON = try _JSONParser.parse(data)
    return try _ValueDecoder(options: self, path: nil, source: root).decode(type)
  }
}

/// `_my_url_value` as `_myUrlValue`. Underscores at either end stay.
internal func _camelCase(_ name: String) -> String {
  let words: [Substring] = name.split(separator: "_")
  guard words.count > 1, let first = words.first, let last = words.last else { return name }
  var result: String = String(name[..<first.startIndex]) + first.lowercased()
  for word in words.dropFirst() { result += word.capitalized }
  return result + String(name[last.endIndex...])
}
