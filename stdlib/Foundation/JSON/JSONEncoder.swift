/// Writes encodable values as JSON.
open class JSONEncoder {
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
    let root = _JSON(.object)
    try _ValueEncoder(options: self, codingPath: [], target: root).encode(value)
    var writer = _JSONWriter(formatting: outputFormatting)
    writer.write(root, depth: 0)
    return Data(writer.output)
  }
}

/// Writes one value into `target`, which is an empty object until then.
private struct _ValueEncoder: Encoder, SingleValueEncodingContainer {
  let options: JSONEncoder
  let codingPath: [any CodingKey]
  let target: _JSON
  var keyStrategyApplies: Bool = true

  var userInfo: [CodingUserInfoKey: Any] { return options.userInfo }

  func child(_ key: any CodingKey, target: _JSON) -> _ValueEncoder {
    return _ValueEncoder(options: options, codingPath: codingPath + [key], target: target)
  }

  func container<Key: CodingKey>(keyedBy type: Key.Type) -> KeyedEncodingContainer<Key> {
    return KeyedEncodingContainer<Key>(_ObjectEncoder<Key>(encoder: self))
  }

  func unkeyedContainer() -> any UnkeyedEncodingContainer {
    target.kind = .array
    return _ArrayEncoder(encoder: self)
  }

  func singleValueContainer() -> any SingleValueEncodingContainer {
    return self
  }

  private func store(_ kind: _JSON.Kind, _ text: String) {
    target.kind = kind
    target.text = text
  }

  func encodeNil() {
    target.kind = .null
  }

  /// Also serves as the requirement for each primitive type.
  func encode<T: Encodable>(_ value: T) throws {
    let type: Any.Type = T.self
    if type == String.self { return store(.string, value as! String) }
    if type == Bool.self { return store(.bool, String(describing: value)) }
    if type == Double.self { return try encode(float: value as! Double) }
    if type == Float.self { return try encode(float: value as! Float) }
    if type == Date.self { return try encode(date: value as! Date) }
    if type == Data.self { return try encode(data: value as! Data) }
    if type is any _JSONInteger.Type { return store(.number, String(describing: value)) }
    var encoder: _ValueEncoder = self
    encoder.keyStrategyApplies = !(type is any _StringKeyed.Type)
    try value.encode(to: encoder)
  }

  private func encode<T: BinaryFloatingPoint>(float value: T) throws {
    let text = String(describing: value)
    if value.isFinite {
      return store(.number, text.hasSuffix(".0") ? String(text.dropLast(2)) : text)
    }
    guard
      case .convertToString(let positive, let negative, let nan) =
        options.nonConformingFloatEncodingStrategy
    else {
      let problem: String = "Unable to encode \(T.self).\(text) directly in JSON."
      throw EncodingError.invalidValue(
        value, EncodingError.Context(codingPath: codingPath, debugDescription: problem))
    }
    store(.string, value.isNaN ? nan : value.sign == .minus ? negative : positive)
  }

  private func encode(date: Date) throws {
    switch options.dateEncodingStrategy {
    case .deferredToDate: try date.encode(to: self)
    case .secondsSince1970: try encode(float: date.timeIntervalSince1970)
    case .millisecondsSince1970: try encode(float: date.timeIntervalSince1970 * 1000)
    case .iso8601: store(.string, date.ISO8601Format())
    case .custom(let body): try body(date, self)
    }
  }

  private func encode(data: Data) throws {
    switch options.dataEncodingStrategy {
    case .deferredToData: try data.encode(to: self)
    case .base64: store(.string, data.base64EncodedString())
    case .custom(let body): try body(data, self)
    }
  }
}

private struct _ArrayEncoder: UnkeyedEncodingContainer {
  let encoder: _ValueEncoder

  var codingPath: [any CodingKey] { return encoder.codingPath }

  var count: Int { return encoder.target.elements.count }

  private func next() -> _ValueEncoder {
    let child: _ValueEncoder = encoder.child(_CodingKey(intValue: count), target: _JSON(.object))
    encoder.target.elements.append(child.target)
    return child
  }

  func encodeNil() {
    next().encodeNil()
  }

  func encode<T: Encodable>(_ value: T) throws {
    try next().encode(value)
  }

  func nestedContainer<Key: CodingKey>(keyedBy keyType: Key.Type) -> KeyedEncodingContainer<Key> {
    return next().container(keyedBy: keyType)
  }

  func nestedUnkeyedContainer() -> any UnkeyedEncodingContainer {
    return next().unkeyedContainer()
  }

  func superEncoder() -> any Encoder {
    return next()
  }
}

private struct _ObjectEncoder<Key: CodingKey>: KeyedEncodingContainerProtocol {
  let encoder: _ValueEncoder

  var codingPath: [any CodingKey] { return encoder.codingPath }

  private func name(for key: any CodingKey) -> String {
    if !encoder.keyStrategyApplies { return key.stringValue }
    switch encoder.options.keyEncodingStrategy {
    case .useDefaultKeys: return key.stringValue
    case .convertToSnakeCase: return _snakeCase(key.stringValue)
    case .custom(let convert): return convert(codingPath + [key]).stringValue
    }
  }

  private func replacing(_ key: any CodingKey) -> _ValueEncoder {
    let member = _JSON(.object)
    encoder.target.setMember(name(for: key), to: member)
    return encoder.child(key, target: member)
  }

  /// Asking twice for the nested container under a key gives the same one.
  private func continuing(_ key: Key) -> _ValueEncoder {
    guard let member = encoder.target.member(name(for: key)) else { return replacing(key) }
    return encoder.child(key, target: member)
  }

  func encodeNil(forKey key: Key) {
    replacing(key).encodeNil()
  }

  func encode<T: Encodable>(_ value: T, forKey key: Key) throws {
    try replacing(key).encode(value)
  }

  func nestedContainer<NestedKey: CodingKey>(
    keyedBy keyType: NestedKey.Type, forKey key: Key
  ) -> KeyedEncodingContainer<NestedKey> {
    return continuing(key).container(keyedBy: keyType)
  }

  func nestedUnkeyedContainer(forKey key: Key) -> any UnkeyedEncodingContainer {
    return continuing(key).unkeyedContainer()
  }

  func superEncoder() -> any Encoder {
    return replacing(_CodingKey(stringValue: "super"))
  }

  func superEncoder(forKey key: Key) -> any Encoder {
    return replacing(key)
  }
}

/// `myURLValue` as `my_url_value`.
private func _snakeCase(_ name: String) -> String {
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
