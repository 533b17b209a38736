// The part of Foundation that command-line programs use.

@_exported import Dispatch
@_exported import Glibc

/// How two values are ordered.
public enum ComparisonResult: Int, Sendable {
  case orderedAscending = -1
  case orderedSame
  case orderedDescending

  internal init<T: Comparable>(comparing left: T, with right: T) {
    if left == right {
      self = .orderedSame
    } else {
      self = left < right ? .orderedAscending : .orderedDescending
    }
  }
}

public typealias CGFloat = Double

/// A base class whose instances are equal only to themselves.
open class NSObject: Hashable, CustomStringConvertible {
  public init() {}

  open func isEqual(_ object: Any?) -> Bool {
    guard let other = object as? NSObject else { return false }
    return other === self
  }

  open var hash: Int { return ObjectIdentifier(self).hashValue }

  open var description: String {
    return "<\(type(of: self)): 0x\(String(UInt(bitPattern: ObjectIdentifier(self)), radix: 16))>"
  }

  public static func == (lhs: NSObject, rhs: NSObject) -> Bool {
    return lhs.isEqual(rhs)
  }

  public final func hash(into hasher: inout Hasher) {
    hasher.combine(hash)
  }
}

/// Names a language and region. Every locale formats and compares as the POSIX one does.
public struct Locale: Hashable, Sendable {
  public let identifier: String

  public init(identifier: String) {
    self.identifier = identifier
  }

  public static var current: Locale { return Locale(identifier: "en_US_POSIX") }
}
