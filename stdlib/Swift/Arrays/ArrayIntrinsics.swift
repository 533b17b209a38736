// Functions that the compiler calls for array literals and for implicit conversions of arrays.

/// An array of `count` elements, which the caller must initialize through the pointer.
@inline(__always)
public func _allocateUninitializedArray<T>(_ count: Int) -> ([T], UnsafeMutablePointer<T>) {
  let array = Array<T>(_uninitializedCount: count)
  let elements: UnsafeMutablePointer<T> = array._elements
  return (array, elements)
}

/// Converts each element by a cast that must succeed.
public func _arrayForceCast<Source, Target>(_ source: [Source]) -> [Target] {
  return source.map({ (element: Source) -> Target in element as! Target })
}

/// The address of the elements, valid while the caller keeps `array` alive.
public func _arrayPointer<T>(_ array: [T]) -> UnsafeRawPointer {
  return UnsafeRawPointer(_raw: array._elements._raw)
}

/// The address of the elements, through which the caller may change them.
public func _mutableArrayPointer<T>(_ array: inout [T]) -> UnsafeMutableRawPointer {
  array._makeUnique()
  return array._elements._raw
}
