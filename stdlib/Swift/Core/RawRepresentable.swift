/// A type that converts to and from a raw value.
public protocol RawRepresentable<RawValue> {
  associatedtype RawValue
  init?(rawValue: RawValue)
  var rawValue: RawValue { get }
}

public func == <T: RawRepresentable>(lhs: T, rhs: T) -> Bool where T.RawValue: Equatable {
  return lhs.rawValue == rhs.rawValue
}

public func != <T: RawRepresentable>(lhs: T, rhs: T) -> Bool where T.RawValue: Equatable {
  return !(lhs.rawValue == rhs.rawValue)
}

// Settles the choice between the operator above and that of `Equatable`.
public func != <T: RawRepresentable & Equatable>(lhs: T, rhs: T) -> Bool
where T.RawValue: Equatable {
  return !_areEqual(lhs, rhs)
}

/// Compares through the `Equatable` conformance, whatever other `==` the caller's type may have.
@inline(__always)
internal func _areEqual<T: Equatable>(_ lhs: T, _ rhs: T) -> Bool {
  return lhs == rhs
}

extension RawRepresentable where RawValue: Hashable, Self: Hashable {
  public func hash(into hasher: inout Hasher) {
    hasher.combine(rawValue)
  }
}

/// A type that can list all of its values.
public protocol CaseIterable {
  associatedtype AllCases: Collection = [Self] where AllCases.Element == Self
  static var allCases: AllCases { get }
}

/// A type whose values have a stable identity.
public protocol Identifiable<ID> {
  associatedtype ID: Hashable
  var id: ID { get }
}

extension Identifiable where Self: AnyObject {
  public var id: ObjectIdentifier { return ObjectIdentifier(self) }
}
