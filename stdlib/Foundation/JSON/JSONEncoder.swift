/// Writes encodable values as JSON.
open class JSONEncoder: @unchecked Sendable {
  public struct OutputFormatting: OptionSet, Sendable {
    public let rawValue: UInt

    public init(rawValue: UInt) {
      self.rawValue = rawValue
    }

    public static var prettyPrinted: OutputFormatting { return OutputFormatting(rawValue: 1) }
    public static var sortedKeys: OutputFormatting { return OutputFormatting(rawValue: 2) }
    public static var withoutEscapingSlashes: OutputFormatting {
      return OutputFormatting(rawValue: 8)
    }
  }

  public enum DateEncodingStrategy {
    case deferredToDate, secondsSince1970, millisecondsSince1970, iso8601
    case formatted(DateFormatter)
    case custom((Date, any Encoder) throws -> Void)
  }

  public enum DataEncodingStrategy {
    case deferredToData, base64
    case custom((Data, any Encoder) throws -> Void)
  }

  public enum NonConformingFloatEncodingStrategy {
    case `throw`
    case convertToString(positiveInfinity: String, negativeInfinity: String, nan: String)
  }

  public enum KeyEncodingStrategy {
    case useDefaultKeys, convertToSnakeCase
    case custom(([any CodingKey]) -> any CodingKey)
  }

  open var outputFormatting: OutputFormatting = []
  open var dateEncodingStrategy: DateEncodingStrategy = .deferredToDate
  open var dataEncodingStrategy: DataEncodingStrategy = .base64
  open var nonConformingFloatEncodingStrategy: NonConformingFloatEncodingStrategy = .throw
  open var keyEncodingStrategy: KeyEncodingStrategy = .useDefaultKeys
  open var userInfo: [CodingUserInfoKey: Any] = [:]

  public init() {}

  open func encode<T: Encodable>(_ value: T) throws -> Data {
    let root = _JSONList()
    root.elements = [.null]
    try _ValueEncoder(options: self, path: nil, list: root, place: 0).encode(value)
    return _JSONWriter.data(for: root.elements[0], outputFormatting)
  }
}

/// `myURLValue` as `my_url_value`.
internal func _snakeCase(_ name: String) -> String {
  let characters = Array<Character>(name)
  var result: String = ""
  for (place, character) in characters.enumerated() {
    if character.isUppercase && place > 0 {
      let endsAcronym: Bool = place + 1 < characters.count && characters[place + 1].isLowercase
      if !characters[place - 1].isUppercase || endsAcronym { result += "_" }
    }
    result += character.lowercased()
  }
  return result
}
