/// How values of a type lie in memory.
public enum MemoryLayout<T: ~Copyable> {
  /// The bytes that a value takes, without padding at its end.
  @_transparent public static var size: Int { return Builtin.sizeOf(T.self) }

  /// The bytes from one value to the next in an array; at least 1.
  @_transparent public static var stride: Int { return Builtin.strideOf(T.self) }

  /// The number that a value's address is a multiple of.
  @_transparent public static var alignment: Int { return Builtin.alignmentOf(T.self) }

  public static func size(ofValue value: borrowing T) -> Int {
    return Builtin.sizeOf(T.self)
  }

  public static func stride(ofValue value: borrowing T) -> Int {
    return Builtin.strideOf(T.self)
  }

  public static func alignment(ofValue value: borrowing T) -> Int {
    return Builtin.alignmentOf(T.self)
  }
}

extension MemoryLayout {
  /// Where in a `T` the part that `key` names lies; `nil` unless it is stored directly in the value.
  public static func offset(of key: PartialKeyPath<T>) -> Int? {
    var container: Any.Type = T.self
    var total: Int = 0
    for name in key._components.split(separator: ".") {
      guard let field = _fieldIndex(named: String(name), in: container) else { return nil }
      total += _runtimeFieldOffset(container, field)
      container = _runtimeFieldType(container, field)
    }
    return total
  }
}

private func _fieldIndex(named name: String, in type: Any.Type) -> Int? {
  let kind: _ReflectedKind = _runtimeKind(type)
  if kind == _ReflectedKind.tuple, let position = Int(name) { return position }
  if kind != _ReflectedKind.tuple && kind != _ReflectedKind.struct { return nil }
  var index: Int = 0
  while let label = _runtimeFieldName(type, index) {
    if String(cString: label) == name { return index }
    index += 1
  }
  return nil
}
