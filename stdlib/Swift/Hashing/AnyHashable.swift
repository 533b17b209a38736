/// A value of any hashable type.
///
/// Values of different types are unequal, except that the standard numbers compare by value.
public struct AnyHashable: Hashable {
  internal let _base: any Hashable
  /// What is compared and hashed: the base, or for a number its form in a common type.
  internal let _canonical: any Hashable

  public init<H: Hashable>(_ base: H) {
    let value: any Hashable = base
    if type(of: value as Any) == AnyHashable.self {
      self = value as! AnyHashable
      return
    }
    _base = value
    if let number = value as? any _StandardNumber {
      _canonical = number._canonicalNumber
    } else {
      _canonical = value
    }
  }

  /// The wrapped value.
  public var base: Any { return _base }

  public static func == (lhs: AnyHashable, rhs: AnyHashable) -> Bool {
    // Either may be of a subclass of the other's class.
    return lhs._canonical._isEqual(to: rhs._canonical) ?? rhs._canonical._isEqual(
      to: lhs._canonical)
      ?? false
  }

  public var hashValue: Int { return _canonical.hashValue }

  public func hash(into hasher: inout Hasher) {
    _canonical.hash(into: &hasher)
  }
}

extension Hashable {
  /// `nil` if `other` is not of this type.
  internal func _isEqual(to other: any Hashable) -> Bool? {
    guard let counterpart = other as? Self else { return nil }
    return self == counterpart
  }
}

/// The compiler calls this to convert a value implicitly.
public func _convertToAnyHashable<H: Hashable>(_ value: H) -> AnyHashable {
  return AnyHashable(value)
}

internal protocol _StandardNumber {
  var _canonicalNumber: any Hashable { get }
}

extension _StandardNumber where Self: BinaryInteger {
  var _canonicalNumber: any Hashable { return Int128(self) }
}

extension _StandardNumber where Self: BinaryFloatingPoint {
  var _canonicalNumber: any Hashable {
    if let whole = Int128(exactly: self) { return whole }
    return _asDouble
  }
}

extension Int: _StandardNumber {}
extension Int8: _StandardNumber {}
extension Int16: _StandardNumber {}
extension Int32: _StandardNumber {}
extension Int64: _StandardNumber {}
extension UInt: _StandardNumber {}
extension UInt8: _StandardNumber {}
extension UInt16: _StandardNumber {}
extension UInt32: _StandardNumber {}
extension UInt64: _StandardNumber {}
extension Double: _StandardNumber {}
extension Float: _StandardNumber {}
