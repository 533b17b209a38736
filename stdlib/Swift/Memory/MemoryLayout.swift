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
