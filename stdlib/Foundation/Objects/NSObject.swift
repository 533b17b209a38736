public protocol NSObjectProtocol: AnyObject {
  func isEqual(_ object: Any?) -> Bool
  var hash: Int { get }
  var description: String { get }
}

public struct NSZone {}

public protocol NSCopying {
  func copy(with zone: NSZone?) -> Any
}

extension NSCopying {
  public func copy() -> Any { copy(with: nil) }
}

/// A base class whose instances are equal only to themselves.
open class NSObject: NSObjectProtocol, Hashable, CustomStringConvertible,
  CustomDebugStringConvertible
{
  public init() {}

  open func isEqual(_ object: Any?) -> Bool { (object as? NSObject) === self }
  open var hash: Int { ObjectIdentifier(self).hashValue }

  open var description: String {
    "<\(type(of: self)): 0x\(String(UInt(bitPattern: ObjectIdentifier(self)), radix: 16))>"
  }

  open var debugDescription: String { description }

  public final func isMember(of other: AnyClass) -> Bool { type(of: self) == other }

  /// A copy if the class is `NSCopying`, and otherwise the object itself.
  open func copy() -> Any { (self as? any NSCopying)?.copy(with: nil) ?? self }

  public static func == (lhs: NSObject, rhs: NSObject) -> Bool { lhs.isEqual(rhs) }
  public final func hash(into hasher: inout Hasher) { hasher.combine(hash) }
}

public func NSStringFromClass(_ type: AnyClass) -> String { String(reflecting: type) }

/// The object that stands for no value.
open class NSNull: NSObject, @unchecked Sendable {
  public override init() {}

  open override func isEqual(_ object: Any?) -> Bool { object is NSNull }
  open override var hash: Int { 0 }
  open override var description: String { "<null>" }
}

/// A class that stands for a value type. Casts go both ways between the two, and so does `as`,
/// through the initializers labeled `_bridging`.
public protocol _BridgedClass: AnyObject, _CustomCastSource, _CustomCastTarget {
  /// The object for `value`, if it is of a type that the class stands for.
  static func _object(for value: Any) -> AnyObject?
}

extension _BridgedClass {
  public static func _convert<Source>(
    _ source: Source, into result: UnsafeMutablePointer<Self>
  ) -> Bool {
    guard !(Source.self is AnyClass), let object = _object(for: source),
      type(of: object) is Self.Type
    else { return false }
    result.initialize(to: unsafeDowncast(object, to: Self.self))
    return true
  }
}

/// Keeps objects for reuse. The oldest go once there are too many, or they cost too much.
open class NSCache<KeyType: AnyObject, ObjectType: AnyObject>: NSObject {
  private struct Entry {
    let key: KeyType
    let object: ObjectType
    let cost: Int
    let age: Int
  }

  open var name = ""
  open var countLimit = 0
  open var totalCostLimit = 0

  private let _lock = NSLock()
  private var _entries: [AnyHashable: Entry] = [:]
  private var _totalCost = 0
  private var _clock = 0

  public override init() {}

  private func _identity(of key: KeyType) -> AnyHashable {
    (key as? NSObject).map { AnyHashable($0) } ?? AnyHashable(ObjectIdentifier(key))
  }

  private func _remove(_ identity: AnyHashable) {
    _totalCost -= _entries.removeValue(forKey: identity)?.cost ?? 0
  }

  private var _isOverfull: Bool {
    countLimit > 0 && _entries.count > countLimit
      || totalCostLimit > 0 && _totalCost > totalCostLimit
  }

  open func object(forKey key: KeyType) -> ObjectType? {
    _lock.withLock { _entries[_identity(of: key)]?.object }
  }

  open func setObject(_ object: ObjectType, forKey key: KeyType, cost: Int = 0) {
    _lock.withLock {
      let identity = _identity(of: key)
      _remove(identity)
      _clock += 1
      _entries[identity] = Entry(key: key, object: object, cost: cost, age: _clock)
      _totalCost += cost
      while _isOverfull, let oldest = _entries.min(by: { $0.value.age < $1.value.age }) {
        _remove(oldest.key)
      }
    }
  }

  open func removeObject(forKey key: KeyType) {
    _lock.withLock { _remove(_identity(of: key)) }
  }

  open func removeAllObjects() {
    _lock.withLock { (_entries, _totalCost) = ([:], 0) }
  }
}
