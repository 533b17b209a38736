// The part of dynamic casting that knows library types. runtime-c/casts.c calls the single
// requirement of these two protocols when its own rules find no way from one type to the other.

/// A type that values of other types can be cast to.
public protocol _CustomCastTarget {
  /// Initializes `result` and answers true if `source` converts.
  static func _convert<Source>(_ source: Source, into result: UnsafeMutablePointer<Self>) -> Bool
}

/// A box that casts look through.
public protocol _CustomCastSource {
  /// What to try instead, in a cast to `target`.
  func _unboxedForCast(to target: Any.Type) -> Any
}

protocol _ArrayCastSource {
  func _castElements<Target>(into result: UnsafeMutablePointer<[Target]>) -> Bool
}

protocol _SetCastSource {
  func _castElements<Target: Hashable>(into result: UnsafeMutablePointer<Set<Target>>) -> Bool
}

protocol _DictionaryCastSource {
  func _castElements<TargetKey: Hashable, TargetValue>(
    into result: UnsafeMutablePointer<[TargetKey: TargetValue]>
  ) -> Bool
}

extension Array: _CustomCastTarget, _ArrayCastSource {
  public static func _convert<Source>(
    _ source: Source, into result: UnsafeMutablePointer<Self>
  ) -> Bool {
    guard let array = source as? any _ArrayCastSource else { return false }
    return array._castElements(into: result)
  }

  func _castElements<Target>(into result: UnsafeMutablePointer<[Target]>) -> Bool {
    var converted = [Target]()
    converted.reserveCapacity(count)
    for element in self {
      guard let target = element as? Target else { return false }
      converted.append(target)
    }
    result.initialize(to: converted)
    return true
  }
}

extension Set: _CustomCastTarget, _SetCastSource {
  public static func _convert<Source>(
    _ source: Source, into result: UnsafeMutablePointer<Self>
  ) -> Bool {
    guard let set = source as? any _SetCastSource else { return false }
    return set._castElements(into: result)
  }

  func _castElements<Target: Hashable>(into result: UnsafeMutablePointer<Set<Target>>) -> Bool {
    var converted = Set<Target>()
    for element in self {
      guard let target = element as? Target else { return false }
      _ = converted.insert(target)
    }
    result.initialize(to: converted)
    return true
  }
}

extension Dictionary: _CustomCastTarget, _DictionaryCastSource {
  public static func _convert<Source>(
    _ source: Source, into result: UnsafeMutablePointer<Self>
  ) -> Bool {
    guard let dictionary = source as? any _DictionaryCastSource else { return false }
    return dictionary._castElements(into: result)
  }

  func _castElements<TargetKey: Hashable, TargetValue>(
    into result: UnsafeMutablePointer<[TargetKey: TargetValue]>
  ) -> Bool {
    var converted = [TargetKey: TargetValue]()
    for entry in self {
      guard let key = entry.key as? TargetKey, let value = entry.value as? TargetValue else {
        return false
      }
      _ = converted.updateValue(value, forKey: key)
    }
    result.initialize(to: converted)
    return true
  }
}

extension AnyHashable: _CustomCastTarget, _CustomCastSource {
  public static func _convert<Source>(
    _ source: Source, into result: UnsafeMutablePointer<Self>
  ) -> Bool {
    guard let hashable = source as? any Hashable else { return false }
    result.initialize(to: _convertToAnyHashable(hashable))
    return true
  }

  public func _unboxedForCast(to target: Any.Type) -> Any { base }
}

/// What a value that is no object becomes when it is cast to `AnyObject`.
final class __SwiftValue: _CustomCastSource {
  let value: Any

  init(_ value: Any) { self.value = value }

  func _unboxedForCast(to target: Any.Type) -> Any { value }
}

@_silgen_name("swift_boxAsObject")
func _boxAsObject(_ value: UnsafeRawPointer) -> AnyObject {
  return __SwiftValue(value.load(as: Any.self))
}
