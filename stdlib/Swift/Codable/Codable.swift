/// A type that can write itself to an external form.
public protocol Encodable {
  func encode(to encoder: any Encoder) throws
}

/// A type that can read itself from an external form.
public protocol Decodable {
  init(from decoder: any Decoder) throws
}

public typealias Codable = Encodable & Decodable

/// The writing end of an external form. A value asks it for exactly one container.
public protocol Encoder {
  /// The keys that lead to the value being written.
  var codingPath: [any CodingKey] { get }
  var userInfo: [CodingUserInfoKey: Any] { get }

  func container<Key: CodingKey>(keyedBy type: Key.Type) -> KeyedEncodingContainer<Key>
  func unkeyedContainer() -> any UnkeyedEncodingContainer
  func singleValueContainer() -> any SingleValueEncodingContainer
}

/// The reading end of an external form.
public protocol Decoder {
  /// The keys that lead to the value being read.
  var codingPath: [any CodingKey] { get }
  var userInfo: [CodingUserInfoKey: Any] { get }

  func container<Key: CodingKey>(keyedBy type: Key.Type) throws -> KeyedDecodingContainer<Key>
  func unkeyedContainer() throws -> any UnkeyedDecodingContainer
  func singleValueContainer() throws -> any SingleValueDecodingContainer
}

/// A name for a value in a keyed container.
public protocol CodingKey: Sendable, CustomStringConvertible, CustomDebugStringConvertible {
  var stringValue: String { get }
  init?(stringValue: String)

  var intValue: Int? { get }
  init?(intValue: Int)
}

extension CodingKey {
  public var description: String {
    let number: String = intValue?.description ?? "nil"
    return "\(type(of: self))(stringValue: \"\(stringValue)\", intValue: \(number))"
  }

  public var debugDescription: String { return description }
}

extension CodingKey where Self: RawRepresentable, RawValue == String {
  public var stringValue: String { return rawValue }

  public init?(stringValue: String) {
    self.init(rawValue: stringValue)
  }

  public var intValue: Int? { return nil }

  public init?(intValue: Int) {
    return nil
  }
}

/// A key for what a program passes to its types through an encoder or a decoder.
public struct CodingUserInfoKey: RawRepresentable, Hashable, Sendable {
  public typealias RawValue = String

  public let rawValue: String

  public init?(rawValue: String) {
    self.rawValue = rawValue
  }
}

/// A type whose values, as dictionary keys, are coded as the keys of a keyed container.
public protocol CodingKeyRepresentable {
  var codingKey: any CodingKey { get }
  init?<T: CodingKey>(codingKey: T)
}

/// The key for any string or integer.
internal struct _DictionaryCodingKey: CodingKey {
  let stringValue: String
  let intValue: Int?

  init(stringValue: String) {
    self.stringValue = stringValue
    self.intValue = Int(stringValue)
  }

  init(intValue: Int) {
    self.stringValue = intValue.description
    self.intValue = intValue
  }
}

extension String: CodingKeyRepresentable {
  public var codingKey: any CodingKey { return _DictionaryCodingKey(stringValue: self) }

  public init?<T: CodingKey>(codingKey: T) {
    self = codingKey.stringValue
  }
}

extension Int: CodingKeyRepresentable {
  public var codingKey: any CodingKey { return _DictionaryCodingKey(intValue: self) }

  public init?<T: CodingKey>(codingKey: T) {
    guard let value = codingKey.intValue else { return nil }
    self = value
  }
}

extension RawRepresentable where Self: CodingKeyRepresentable, RawValue: CodingKeyRepresentable {
  public var codingKey: any CodingKey { return rawValue.codingKey }

  public init?<T: CodingKey>(codingKey: T) {
    guard let raw = RawValue(codingKey: codingKey) else { return nil }
    self.init(rawValue: raw)
  }
}
