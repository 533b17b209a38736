/// A type with the operations of mathematical sets.
public protocol SetAlgebra<Element>: Equatable, ExpressibleByArrayLiteral {
  associatedtype Element

  /// Makes an empty set.
  init()
  init<S: Sequence>(_ sequence: S) where S.Element == Element

  var isEmpty: Bool { get }
  func contains(_ member: Element) -> Bool

  func union(_ other: Self) -> Self
  func intersection(_ other: Self) -> Self
  func symmetricDifference(_ other: Self) -> Self
  func subtracting(_ other: Self) -> Self

  @discardableResult
  mutating func insert(_ newMember: Element) -> (inserted: Bool, memberAfterInsert: Element)
  @discardableResult
  mutating func remove(_ member: Element) -> Element?
  @discardableResult
  mutating func update(with newMember: Element) -> Element?

  mutating func formUnion(_ other: Self)
  mutating func formIntersection(_ other: Self)
  mutating func formSymmetricDifference(_ other: Self)
  mutating func subtract(_ other: Self)

  func isSubset(of other: Self) -> Bool
  func isSuperset(of other: Self) -> Bool
  func isDisjoint(with other: Self) -> Bool
}

extension SetAlgebra {
  public init<S: Sequence>(_ sequence: S) where S.Element == Element {
    self.init()
    for element in sequence { insert(element) }
  }

  public var isEmpty: Bool { return self == Self() }

  public func subtracting(_ other: Self) -> Self {
    return intersection(symmetricDifference(other))
  }

  public mutating func subtract(_ other: Self) {
    formIntersection(symmetricDifference(other))
  }

  public func isSubset(of other: Self) -> Bool {
    return intersection(other) == self
  }

  public func isSuperset(of other: Self) -> Bool {
    return other.isSubset(of: self)
  }

  public func isStrictSubset(of other: Self) -> Bool {
    return isSubset(of: other) && self != other
  }

  public func isStrictSuperset(of other: Self) -> Bool {
    return isSuperset(of: other) && self != other
  }

  public func isDisjoint(with other: Self) -> Bool {
    return intersection(other).isEmpty
  }
}

extension SetAlgebra where Element == ArrayLiteralElement {
  public init(arrayLiteral elements: Element...) {
    self.init()
    for element in elements { insert(element) }
  }
}

/// A set of flags, stored as the bits of a raw value.
public protocol OptionSet: SetAlgebra, RawRepresentable {
  associatedtype Element = Self
  associatedtype ArrayLiteralElement = Element

  init(rawValue: RawValue)
}

extension OptionSet {
  public func union(_ other: Self) -> Self {
    var result: Self = self
    result.formUnion(other)
    return result
  }

  public func intersection(_ other: Self) -> Self {
    var result: Self = self
    result.formIntersection(other)
    return result
  }

  public func symmetricDifference(_ other: Self) -> Self {
    var result: Self = self
    result.formSymmetricDifference(other)
    return result
  }
}

extension OptionSet where Element == Self {
  public func contains(_ member: Self) -> Bool {
    return isSuperset(of: member)
  }

  @discardableResult
  public mutating func insert(_ newMember: Self) -> (inserted: Bool, memberAfterInsert: Self) {
    let isNew: Bool = !isSuperset(of: newMember)
    formUnion(newMember)
    return (inserted: isNew, memberAfterInsert: newMember)
  }

  @discardableResult
  public mutating func remove(_ member: Self) -> Self? {
    let present: Self = intersection(member)
    subtract(member)
    return present.isEmpty ? Optional<Self>.none : Optional<Self>.some(present)
  }

  @discardableResult
  public mutating func update(with newMember: Self) -> Self? {
    let present: Self = intersection(newMember)
    formUnion(newMember)
    return present.isEmpty ? Optional<Self>.none : Optional<Self>.some(present)
  }
}

extension OptionSet where RawValue: FixedWidthInteger {
  public init() {
    self.init(rawValue: RawValue.zero)
  }

  public mutating func formUnion(_ other: Self) {
    self = Self(rawValue: rawValue | other.rawValue)
  }

  public mutating func formIntersection(_ other: Self) {
    self = Self(rawValue: rawValue & other.rawValue)
  }

  public mutating func formSymmetricDifference(_ other: Self) {
    self = Self(rawValue: rawValue ^ other.rawValue)
  }
}
