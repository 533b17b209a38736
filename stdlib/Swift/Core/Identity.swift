// The identity of objects and types.

/// What tells one object, or one type, from all others.
public struct ObjectIdentifier: Hashable, Comparable, Sendable {
  internal let _address: UInt

  public init(_ object: AnyObject) {
    _address = Builtin.bitCast(object)
  }

  public init(_ type: Any.Type) {
    _address = Builtin.bitCast(type)
  }

  public static func == (lhs: ObjectIdentifier, rhs: ObjectIdentifier) -> Bool {
    return lhs._address == rhs._address
  }

  public static func < (lhs: ObjectIdentifier, rhs: ObjectIdentifier) -> Bool {
    return lhs._address < rhs._address
  }

  public func hash(into hasher: inout Hasher) {
    hasher._combine(UInt64(_address))
  }
}

extension UInt {
  public init(bitPattern objectID: ObjectIdentifier) {
    self = objectID._address
  }
}

extension Int {
  public init(bitPattern objectID: ObjectIdentifier) {
    self.init(bitPattern: objectID._address)
  }
}

/// Whether both refer to the same object, or both are `nil`.
@_transparent
public func === (lhs: AnyObject?, rhs: AnyObject?) -> Bool {
  let left: UInt = Builtin.bitCast(lhs)
  let right: UInt = Builtin.bitCast(rhs)
  return left == right
}

/// Whether the two refer to different objects.
@_transparent
public func !== (lhs: AnyObject?, rhs: AnyObject?) -> Bool {
  return !(lhs === rhs)
}

/// Whether both are the same type, or both are `nil`.
public func == (lhs: Any.Type?, rhs: Any.Type?) -> Bool {
  let left: UInt = Builtin.bitCast(lhs)
  let right: UInt = Builtin.bitCast(rhs)
  return left == right
}

/// Whether the two are different types.
public func != (lhs: Any.Type?, rhs: Any.Type?) -> Bool {
  let left: UInt = Builtin.bitCast(lhs)
  let right: UInt = Builtin.bitCast(rhs)
  return left != right
}

/// Whether `object` is the only strong reference to its instance.
@_builtin(isUnique) public func isKnownUniquelyReferenced<T: AnyObject>(_ object: inout T) -> Bool

/// Whether `object` is not `nil`, and the only strong reference to its instance.
@_builtin(isUnique) public func isKnownUniquelyReferenced<T: AnyObject>(_ object: inout T?) -> Bool
