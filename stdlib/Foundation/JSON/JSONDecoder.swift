/// Reads decodable values from JSON.
open class JSONDecoder {
  public enum DateDecodingStrategy {
    case deferredToDate, secondsSince1970, millisecondsSince1970, iso8601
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
    return try _ValueDecoder(options: self, codingPath: [], source: root).decode(type)
  }
}

/// The types that are JSON numbers without a fraction.
internal protocol _JSONInteger {
  init?(_json text: String)
}

extension _JSONInteger where Self: FixedWidthInteger {
  init?(_json text: String) {
    guard let value = Self(text, radix: 10) ?? Double(text).flatMap({ Self(exactly: $0) }) else {
      return nil
    }
    self = value
  }
}

extension Int: _JSONInteger {}
extension Int8: _JSONInteger {}
extension Int16: _JSONInteger {}
extension Int32: _JSONInteger {}
extension Int64: _JSONInteger {}
extension UInt: _JSONInteger {}
extension UInt8: _JSONInteger {}
extension UInt16: _JSONInteger {}
extension UInt32: _JSONInteger {}
extension UInt64: _JSONInteger {}

/// Reads the one value in `source`.
private struct _ValueDecoder: Decoder, SingleValueDecodingContainer {
  let options: JSONDecoder
  let codingPath: [any CodingKey]
  let source: _JSON
  var keyStrategyApplies: Bool = true

  var userInfo: [CodingUserInfoKey: Any] { return options.userInfo }

  func child(_ key: any CodingKey, source: _JSON) -> _ValueDecoder {
    return _ValueDecoder(options: options, codingPath: codingPath + [key], source: source)
  }

  func context(_ problem: String) -> DecodingError.Context {
    return DecodingError.Context(codingPath: codingPath, debugDescription: problem)
  }

  private func require(_ kind: _JSON.Kind, for type: Any.Type) throws {
    if source.kind == kind { return }
    if source.kind != .null {
      throw DecodingError.typeMismatch(
        type, context("Expected to decode \(type) but found \(source.kind.rawValue) instead."))
    }
    var wanted: String = "value of type \(type)"
    if kind == .object { wanted = "keyed decoding container" }
    if kind == .array { wanted = "unkeyed decoding container" }
    throw DecodingError.valueNotFound(
      type, context("Cannot get \(wanted) -- found null value instead"))
  }

  func container<Key: CodingKey>(keyedBy type: Key.Type) throws -> KeyedDecodingContainer<Key> {
    try require(.object, for: Dictionary<String, Any>.self)
    return KeyedDecodingContainer<Key>(_ObjectDecoder<Key>(decoder: self, object: renamedSource()))
  }

  private func renamedSource() -> _JSON {
    let rename: (String) -> String
    switch keyStrategyApplies ? options.keyDecodingStrategy : .useDefaultKeys {
    case .useDefaultKeys: return source
    case .convertFromSnakeCase: rename = _camelCase
    case .custom(let convert):
      rename = { convert(self.codingPath + [_CodingKey(stringValue: $0)]).stringValue }
    }
    let renamed = _JSON(.object)
    for (key, value) in zip(source.keys, source.elements) {
      renamed.setMember(rename(key), to: value)
    }
    return renamed
  }

  func unkeyedContainer() throws -> any UnkeyedDecodingContainer {
    try require(.array, for: Array<Any>.self)
    return _ArrayDecoder(decoder: self)
  }

  func singleValueContainer() -> any SingleValueDecodingContainer {
    return self
  }

  func decodeNil() -> Bool {
    return source.kind == .null
  }

  private func text(of kind: _JSON.Kind, for type: Any.Type) throws -> String {
    try require(kind, for: type)
    return source.text
  }

  /// Also serves as the requirement for each primitive type.
  func decode<T: Decodable>(_ type: T.Type) throws -> T {
    if type == String.self { return try text(of: .string, for: type) as! T }
    if type == Bool.self { return (try text(of: .bool, for: type) == "true") as! T }
    if type == Double.self { return try decodeFloat(Double.self) as! T }
    if type == Float.self { return try decodeFloat(Float.self) as! T }
    if type == Date.self { return try decodeDate() as! T }
    if type == Data.self { return try decodeData() as! T }
    if let integer = type as? any _JSONInteger.Type {
      guard let value = integer.init(_json: try text(of: .number, for: type)) else {
        throw unrepresentableNumber()
      }
      return value as! T
    }
    var decoder: _ValueDecoder = self
    decoder.keyStrategyApplies = !(type is any _StringKeyed.Type)
    return try T(from: decoder)
  }

  private func unrepresentableNumber() -> DecodingError {
    let problem: String = "Number \(source.text) is not representable in Swift."
    let cause = NSError(
      domain: "NSCocoaErrorDomain", code: 3840, userInfo: [NSLocalizedDescriptionKey: problem])
    return DecodingError.dataCorrupted(
      DecodingError.Context(
        codingPath: [], debugDescription: "The given data was not valid JSON.",
        underlyingError: cause))
  }

  private func decodeFloat<T: BinaryFloatingPoint & LosslessStringConvertible>(
    _ type: T.Type
  ) throws -> T {
    if source.kind == .string,
      case .convertFromString(let positive, let negative, let nan) =
        options.nonConformingFloatDecodingStrategy
    {
      if source.text == positive { return T.infinity }
      if source.text == negative { return -T.infinity }
      if source.text == nan { return T.nan }
    }
    guard let value = T(try text(of: .number, for: type)), value.isFinite else {
      throw unrepresentableNumber()
    }
    return value
  }

  private func decodeDate() throws -> Date {
    switch options.dateDecodingStrategy {
    case .deferredToDate: return try Date(from: self)
    case .secondsSince1970: return Date(timeIntervalSince1970: try decodeFloat(Double.self))
    case .millisecondsSince1970:
      return Date(timeIntervalSince1970: try decodeFloat(Double.self) / 1000)
    case .custom(let body): return try body(self)
    case .iso8601:
      if let date = ISO8601DateFormatter().date(from: try decode(String.self)) { return date }
      throw DecodingError.dataCorrupted(context("Expected date string to be ISO8601-formatted."))
    }
  }

  private func decodeData() throws -> Data {
    switch options.dataDecodingStrategy {
    case .deferredToData: return try Data(from: self)
    case .custom(let body): return try body(self)
    case .base64:
      if let data = Data(base64Encoded: try decode(String.self)) { return data }
      throw DecodingError.dataCorrupted(context("Encountered Data is not valid Base64."))
    }
  }
}

private struct _ArrayDecoder: UnkeyedDecodingContainer {
  let decoder: _ValueDecoder
  var currentIndex: Int = 0

  var codingPath: [any CodingKey] { return decoder.codingPath }

  var count: Int? { return decoder.source.elements.count }

  var isAtEnd: Bool { return currentIndex >= decoder.source.elements.count }

  /// Moves on only if `body` succeeds, so that the caller may try the element as another type.
  private mutating func withNext<R>(_ body: (_ValueDecoder) throws -> R) throws -> R {
    let key = _CodingKey(intValue: currentIndex)
    if isAtEnd {
      let missing: _ValueDecoder = decoder.child(key, source: decoder.source)
      throw DecodingError.valueNotFound(R.self, missing.context("Unkeyed container is at end."))
    }
    let result: R = try body(decoder.child(key, source: decoder.source.elements[currentIndex]))
    currentIndex += 1
    return result
  }

  mutating func decodeNil() throws -> Bool {
    let isNull: Bool = try withNext({ $0.decodeNil() })
    if !isNull { currentIndex -= 1 }
    return isNull
  }

  mutating func decode<T: Decodable>(_ type: T.Type) throws -> T {
    return try withNext({ try $0.decode(type) })
  }

  mutating func nestedContainer<Key: CodingKey>(
    keyedBy type: Key.Type
  ) throws -> KeyedDecodingContainer<Key> {
    return try withNext({ try $0.container(keyedBy: type) })
  }

  mutating func nestedUnkeyedContainer() throws -> any UnkeyedDecodingContainer {
    return try withNext({ try $0.unkeyedContainer() })
  }

  mutating func superDecoder() throws -> any Decoder {
    return try withNext({ $0 })
  }
}

private struct _ObjectDecoder<Key: CodingKey>: KeyedDecodingContainerProtocol {
  let decoder: _ValueDecoder
  let object: _JSON

  var codingPath: [any CodingKey] { return decoder.codingPath }

  var allKeys: [Key] { return object.keys.compactMap({ Key(stringValue: $0) }) }

  func contains(_ key: Key) -> Bool {
    return object.member(key.stringValue) != nil
  }

  private func member(_ key: Key) throws -> _ValueDecoder {
    guard let value = object.member(key.stringValue) else {
      throw DecodingError.keyNotFound(
        key, decoder.context("No value associated with key \(key) (\"\(key.stringValue)\")."))
    }
    return decoder.child(key, source: value)
  }

  private func memberOrNull(_ key: any CodingKey) -> _ValueDecoder {
    return decoder.child(key, source: object.member(key.stringValue) ?? _JSON(.null))
  }

  func decodeNil(forKey key: Key) throws -> Bool {
    return try member(key).decodeNil()
  }

  func decode<T: Decodable>(_ type: T.Type, forKey key: Key) throws -> T {
    return try member(key).decode(type)
  }

  func nestedContainer<NestedKey: CodingKey>(
    keyedBy type: NestedKey.Type, forKey key: Key
  ) throws -> KeyedDecodingContainer<NestedKey> {
    return try member(key).container(keyedBy: type)
  }

  func nestedUnkeyedContainer(forKey key: Key) throws -> any UnkeyedDecodingContainer {
    return try member(key).unkeyedContainer()
  }

  func superDecoder() -> any Decoder {
    return memberOrNull(_CodingKey(stringValue: "super"))
  }

  func superDecoder(forKey key: Key) -> any Decoder {
    return memberOrNull(key)
  }
}

/// `_my_url_value` as `_myUrlValue`. Underscores at either end stay.
private func _camelCase(_ name: String) -> String {
  let words: [Substring] = name.split(separator: "_")
  guard words.count > 1, let first = words.first, let last = words.last else { return name }
  var result: String = String(name[..<first.startIndex]) + first.lowercased()
  for word in words.dropFirst() { result += word.capitalized }
  return result + String(name[last.endIndex...])
}
