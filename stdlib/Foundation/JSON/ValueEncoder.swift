// The encoder and the containers through which `JSONEncoder` builds a tree.

/// Writes one value at a `place` of `list`.
internal struct _ValueEncoder: Encoder, SingleValueEncodingContainer {
  let options: JSONEncoder
  let path: _CodingPath?
  let list: _JSONList
  let place: Int
  var keyStrategyApplies = true

  var codingPath: [any CodingKey] { path?.keys ?? [] }
  var userInfo: [CodingUserInfoKey: Any] { options.userInfo }

  fileprivate func child(_ key: any CodingKey, in list: _JSONList, at place: Int) -> _ValueEncoder {
    _ValueEncoder(options: options, path: _CodingPath(path, key), list: list, place: place)
  }

  private func store(_ value: _JSON) { list.elements[place] = value }

  // Asking twice for a container gives the same one.

  func container<Key: CodingKey>(keyedBy type: Key.Type) -> KeyedEncodingContainer<Key> {
    let members = if case .object(let old) = list.elements[place] { old } else { _JSONList() }
    store(.object(members))
    return KeyedEncodingContainer(_ObjectEncoder<Key>(encoder: self, members: members))
  }

  func unkeyedContainer() -> any UnkeyedEncodingContainer {
    let elements = if case .array(let old) = list.elements[place] { old } else { _JSONList() }
    store(.array(elements))
    return _ArrayEncoder(encoder: self, list: elements)
  }

  func singleValueContainer() -> any SingleValueEncodingContainer { self }

  func encodeNil() { store(.null) }

  /// This encoder, for a value that is an empty object unless it writes something else.
  fileprivate func startingEmpty() -> _ValueEncoder {
    store(.object(_JSONList()))
    return self
  }

  /// Also serves as the requirement for each primitive type.
  func encode<T: Encodable>(_ value: T) throws {
    if let primitive = _JSON(primitive: value) { return store(primitive) }
    if let number = _specialize(value, for: Double.self) { return try encode(nonFinite: number) }
    if let number = _specialize(value, for: Float.self) { return try encode(nonFinite: number) }
    if let date = _specialize(value, for: Date.self) { return try encode(date: date) }
    if let data = _specialize(value, for: Data.self) { return try encode(data: data) }
    var encoder = startingEmpty()
    if case .useDefaultKeys = options.keyEncodingStrategy {
    } else {
      encoder.keyStrategyApplies = !(T.self is any _StringKeyed.Type)
    }
    try value.encode(to: encoder)
  }

  private func encode<T: BinaryFloatingPoint>(nonFinite value: T) throws {
    guard
      case .convertToString(let positive, let negative, let nan) = options
        .nonConformingFloatEncodingStrategy
    else {
      let problem = "Unable to encode \(T.self).\(value) directly in JSON."
      throw EncodingError.invalidValue(
        value, .init(codingPath: codingPath, debugDescription: problem))
    }
    store(.string(value.isNaN ? nan : value.sign == .minus ? negative : positive))
  }

  private func encode(date: Date) throws {
    switch options.dateEncodingStrategy {
    case .deferredToDate: try date.encode(to: self)
    case .secondsSince1970: try encode(date.timeIntervalSince1970)
    case .millisecondsSince1970: try encode(date.timeIntervalSince1970 * 1000)
    case .iso8601: store(.string(date.ISO8601Format()))
    case .formatted(let formatter): store(.string(formatter.string(from: date)))
    case .custom(let body): try body(date, startingEmpty())
    }
  }

  private func encode(data: Data) throws {
    switch options.dataEncodingStrategy {
    case .deferredToData: try data.encode(to: self)
    case .base64: store(.string(data.base64EncodedString()))
    case .custom(let body): try body(data, startingEmpty())
    }
  }
}

private struct _ArrayEncoder: UnkeyedEncodingContainer {
  let encoder: _ValueEncoder
  let list: _JSONList

  var codingPath: [any CodingKey] { encoder.codingPath }
  var count: Int { list.elements.count }

  private func next() -> _ValueEncoder {
    encodeNil()
    return encoder.child(_CodingKey(intValue: count - 1), in: list, at: count - 1)
  }

  func encodeNil() { list.elements.append(.null) }

  func encode<T: Encodable>(_ value: T) throws {
    guard let primitive = _JSON(primitive: value) else { return try next().encode(value) }
    list.elements.append(primitive)
  }

  func nestedContainer<Key: CodingKey>(keyedBy keyType: Key.Type) -> KeyedEncodingContainer<Key> {
    next().container(keyedBy: keyType)
  }

  func nestedUnkeyedContainer() -> any UnkeyedEncodingContainer { next().unkeyedContainer() }
  func superEncoder() -> any Encoder { next().startingEmpty() }
}

private struct _ObjectEncoder<Key: CodingKey>: KeyedEncodingContainerProtocol {
  let encoder: _ValueEncoder
  let members: _JSONList

  var codingPath: [any CodingKey] { encoder.codingPath }

  /// Where the value for `key` is, which is null if the key is new.
  private func place(of key: some CodingKey) -> Int {
    let name =
      switch encoder.keyStrategyApplies ? encoder.options.keyEncodingStrategy : .useDefaultKeys {
      case .useDefaultKeys: key.stringValue
      case .convertToSnakeCase: _snakeCase(key.stringValue)
      case .custom(let convert): convert(codingPath + [key]).stringValue
      }
    if let place = members.place(of: name) { return place }
    members.keys.append(name)
    members.elements.append(.null)
    return members.keys.count - 1
  }

  private func member(_ key: some CodingKey) -> _ValueEncoder {
    encoder.child(key, in: members, at: place(of: key))
  }

  func encodeNil(forKey key: Key) { member(key).encodeNil() }

  func encode<T: Encodable>(_ value: T, forKey key: Key) throws {
    guard let primitive = _JSON(primitive: value) else { return try member(key).encode(value) }
    let place = place(of: key)
    members.elements[place] = primitive
  }

  func nestedContainer<NestedKey: CodingKey>(
    keyedBy keyType: NestedKey.Type, forKey key: Key
  ) -> KeyedEncodingContainer<NestedKey> {
    member(key).container(keyedBy: keyType)
  }

  func nestedUnkeyedContainer(forKey key: Key) -> any UnkeyedEncodingContainer {
    member(key).unkeyedContainer()
  }
  func superEncoder() -> any Encoder { member(_CodingKey(stringValue: "super")).startingEmpty() }
  func superEncoder(forKey key: Key) -> any Encoder { member(key).startingEmpty() }
}
